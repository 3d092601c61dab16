package dev.rize.processor.model;

import java.util.Set;

/** What the annotations or the declaration say about a member. The names are those of {@code EntityModel.Trait}. */
public enum Trait {
    PRIMITIVE,
    KEY,
    GENERATED,
    VERSION,
    REQUIRED,
    FIXED,
    EAGER,
    CASCADE_REMOVE,
    ORPHAN_REMOVAL,
    SET,
    MANY_TO_MANY;

    public void addTo(Set<Trait> traits, boolean applies) {
        if (applies) {
            traits.add(this);
        }
    }
}
