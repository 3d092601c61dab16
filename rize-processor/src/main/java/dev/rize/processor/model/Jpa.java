package dev.rize.processor.model;

import dev.rize.processor.compiler.Accessors;
import dev.rize.processor.compiler.AnnotationUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** The annotations of Jakarta Persistence, and two of Hibernate, that mean something in Rize. */
public enum Jpa {
    ACCESS("Access"),
    ATTRIBUTE_OVERRIDE("AttributeOverride"),
    BASIC("Basic"),
    COLUMN("Column"),
    CONVERT("Convert"),
    CONVERTER("Converter"),
    ELEMENT_COLLECTION("ElementCollection"),
    EMBEDDABLE("Embeddable"),
    EMBEDDED("Embedded"),
    EMBEDDED_ID("EmbeddedId"),
    ENTITY("Entity"),
    ENTITY_LISTENERS("EntityListeners"),
    EXCLUDE_SUPERCLASS_LISTENERS("ExcludeSuperclassListeners"),
    GENERATED_VALUE("GeneratedValue"),
    ID("Id"),
    ID_CLASS("IdClass"),
    JOIN_COLUMN("JoinColumn"),
    MANY_TO_MANY("ManyToMany"),
    MANY_TO_ONE("ManyToOne"),
    MAPPED_SUPERCLASS("MappedSuperclass"),
    ONE_TO_MANY("OneToMany"),
    ONE_TO_ONE("OneToOne"),
    ORDER_BY("OrderBy"),
    ORDER_COLUMN("OrderColumn"),
    TABLE("Table"),
    TRANSIENT("Transient"),
    VERSION("Version"),
    ON_DELETE(Jpa.HIBERNATE, "OnDelete"),
    UUID_GENERATOR(Jpa.HIBERNATE, "UuidGenerator");

    public static final String PACKAGE = "jakarta.persistence";
    public static final String HIBERNATE = "org.hibernate.annotations";

    private final String qualifiedName;

    Jpa(String simpleName) {
        this(PACKAGE, simpleName);
    }

    Jpa(String packageName, String simpleName) {
        this.qualifiedName = packageName + "." + simpleName;
    }

    /** Every annotation of the two packages that is written on the element, whether or not it is listed here. */
    public static List<AnnotationUse> writtenOn(Element element) {
        return element.getAnnotationMirrors().stream()
                .map(AnnotationUse::new)
                .filter(use -> use.isIn(PACKAGE) || use.isIn(HIBERNATE))
                .toList();
    }

    /** The same, where those on the getter of a field count for the field. */
    static List<AnnotationUse> on(Element element) {
        Optional<ExecutableElement> getter =
                element instanceof VariableElement field ? Accessors.getterOf(field) : Optional.empty();
        return Stream.<Element>concat(Stream.of(element), getter.stream())
                .flatMap(place -> writtenOn(place).stream())
                .toList();
    }

    public static Optional<AnnotationUse> toOne(VariableElement field) {
        return MANY_TO_ONE.useOn(field).or(() -> ONE_TO_ONE.useOn(field));
    }

    public static Optional<AnnotationUse> toMany(VariableElement field) {
        return ONE_TO_MANY.useOn(field).or(() -> MANY_TO_MANY.useOn(field));
    }

    public static boolean marksKey(Element element) {
        return ID.isOn(element) || EMBEDDED_ID.isOn(element);
    }

    /** The name that an annotation gives to a table or column. */
    public static Optional<String> nameIn(AnnotationUse use) {
        return use.text("name").map(Jpa::unquoted).filter(name -> !name.isEmpty());
    }

    public static String unquoted(String sqlName) {
        return sqlName.strip().replaceAll("^[\"`\\[](.*)[\"`\\]]$", "$1");
    }

    public boolean isOn(Element element) {
        return !usesOn(element).isEmpty();
    }

    public Optional<AnnotationUse> useOn(Element element) {
        return usesOn(element).stream().findFirst();
    }

    /** Each use of the annotation, with those in the container that is named as its plural. */
    public List<AnnotationUse> usesOn(Element element) {
        List<AnnotationUse> uses = new ArrayList<>();
        for (AnnotationUse use : on(element)) {
            if (use.qualifiedName().equals(qualifiedName)) {
                uses.add(use);
            } else if (use.qualifiedName().equals(qualifiedName + "s")) {
                uses.addAll(use.annotations("value"));
            }
        }
        return uses;
    }
}
