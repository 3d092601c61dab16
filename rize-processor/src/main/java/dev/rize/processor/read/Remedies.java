package dev.rize.processor.read;

import dev.rize.processor.compiler.Construction;
import dev.rize.processor.compiler.Constructors;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Roles;
import dev.rize.processor.model.StoredType;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Why a type cannot be stored and what to do, as the sentences that follow "Rize cannot store it". */
final class Remedies {
    static final String MAP_KEY = "The key of a map must be a single value. Use a list of embedded values instead.";
    static final String SINGLE_EMBEDDED = "A single value has no fields to embed. Remove @Embedded.";

    private Remedies() {}

    static String forUnknown(TypeMirror type) {
        if (Lineage.classOf(type).filter(Roles::isEntity).isPresent()) {
            return "It holds an entity. Mark it @Relationship to refer to one, or declare a List, Set or Collection and"
                    + " mark it @NavigationCollection. In JPA, those are @ManyToOne and @OneToMany.";
        }
        if (type.getKind() == TypeKind.WILDCARD) {
            return "Name the element type without a wildcard.";
        }
        if (isContainer(type)) {
            return "Declare it as a List or Set with an element type, or as a Map with both of its types.";
        }
        return "Use a primitive, box, String, BigDecimal, BigInteger, UUID, enum, Date, java.time type or record, or an"
                + " array, List, Set or Map of them; add @Embedded or @Convert; or mark the field @NotMapped.";
    }

    private static boolean isContainer(TypeMirror type) {
        return Lineage.isClass(type, Collection.class)
                || Lineage.isClass(type, Map.class)
                || Lineage.classOf(type).stream()
                        .flatMap(declared -> declared.getInterfaces().stream())
                        .anyMatch(Remedies::isContainer);
    }

    /** Nothing, if the class can be embedded. */
    static Optional<String> forEmbedded(TypeElement type, Constructors constructors) {
        String fault = null;
        if (type.getQualifiedName().toString().startsWith("java.")) {
            fault = "it belongs to the JDK, whose fields are closed. Store it with @Convert.";
        } else if (type.getModifiers().contains(Modifier.ABSTRACT)) {
            fault = "it is abstract, so Rize cannot create it. Name a concrete class, or store it with @Convert.";
        } else if (!type.getTypeParameters().isEmpty()) {
            fault = "it has type parameters. Embed a class that has none, or store it with @Convert.";
        } else if (Lineage.isInner(type)) {
            fault = "it is an inner class, which needs an enclosing object. Declare it static.";
        } else if (Roles.parentOf(type).isPresent()) {
            fault = "it extends an entity. Put @Entity on it, and refer to it with @Relationship.";
        } else if (type.getKind() != ElementKind.RECORD && constructors.of(type) == Construction.MISSING) {
            fault = "it has no constructor without parameters. Add one, or make it a record.";
        }
        return Optional.ofNullable(fault).map(text -> type.getSimpleName() + " cannot be embedded: " + text);
    }

    static String forCycle(TypeMirror type) {
        return Report.nameOf(type) + " would be stored inside itself. Make it an entity, or mark the field @NotMapped.";
    }

    static String forOpenConverter(TypeElement converter) {
        return converter.getSimpleName() + " does not say which two types it converts. Name a class without type"
                + " parameters that implements the converter interface with both.";
    }

    static String forMisfit(Conversion conversion) {
        return conversion.converter().getSimpleName() + " converts " + Report.nameOf(conversion.value())
                + ", which is neither that type nor that of its elements. Name a converter that fits.";
    }

    static String forStoredForm(Conversion conversion, StoredType.Unsupported fault) {
        return conversion.converter().getSimpleName() + " converts to " + Report.nameOf(conversion.stored())
                + ", which cannot be stored either. " + fault.remedy();
    }
}
