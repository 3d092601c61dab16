package dev.rize.processor.jpa;

import dev.rize.processor.model.Member;

/** Where an annotation of JPA or Hibernate stands. */
enum Place {
    ENTITY("an entity class"),
    SUPERCLASS("a mapped superclass"),
    EMBEDDABLE("an embedded class"),
    VALUE("a stored field"),
    REFERENCE("a reference"),
    INVERSE_REFERENCE("the inverse side of a one-to-one"),
    COLLECTION("a collection of entities"),
    INVERSE_COLLECTION("the inverse side of a relationship"),
    UNMAPPED("not stored"),
    /** Inside another annotation, whose declaration limits what can stand there. */
    NESTED("another annotation");

    private final String description;

    Place(String description) {
        this.description = description;
    }

    static Place of(Member member) {
        if (member instanceof Member.Reference reference) {
            return reference.inverse().isEmpty() ? REFERENCE : INVERSE_REFERENCE;
        }
        if (member instanceof Member.Children children) {
            return children.inverse().isEmpty() ? COLLECTION : INVERSE_COLLECTION;
        }
        return VALUE;
    }

    @Override
    public String toString() {
        return description;
    }
}
