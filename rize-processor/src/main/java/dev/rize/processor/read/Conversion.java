package dev.rize.processor.read;

import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Mapping;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * A converter class, with the types between which it converts.
 *
 * @param adapted whether it is an {@code AttributeConverter} of JPA
 */
record Conversion(TypeElement converter, TypeMirror value, TypeMirror stored, boolean adapted) {
    private static final String RIZE = Mapping.PACKAGE + ".Converter";
    private static final String JPA = Jpa.PACKAGE + ".AttributeConverter";

    /** The class that Rize's {@code @Convert} names on a field or class. */
    static Optional<TypeElement> namedOn(Element element) {
        return Mapping.CONVERT.useOn(element).flatMap(use -> use.type("value"));
    }

    /** The class that JPA's {@code @Convert} names, unless it turns conversion off. */
    static Optional<TypeElement> namedIn(Overrides overrides) {
        return overrides
                .conversion()
                .filter(use -> !use.isTrue("disableConversion"))
                .flatMap(use -> use.type("converter"));
    }

    /** Nothing, if the class leaves the two types open. */
    static Optional<Conversion> of(TypeElement converter, Types types) {
        return converter.getTypeParameters().isEmpty()
                ? search(converter, converter.asType(), types)
                : Optional.empty();
    }

    private static Optional<Conversion> search(TypeElement converter, TypeMirror supertype, Types types) {
        Lineage.requireResolved(supertype);
        String name =
                ((TypeElement) types.asElement(supertype)).getQualifiedName().toString();
        List<? extends TypeMirror> arguments = ((DeclaredType) supertype).getTypeArguments();
        if ((name.equals(RIZE) || name.equals(JPA)) && arguments.size() == 2) {
            return Optional.of(new Conversion(converter, arguments.get(0), arguments.get(1), name.equals(JPA)));
        }
        return types.directSupertypes(supertype).stream()
                .flatMap(next -> search(converter, next, types).stream())
                .findFirst();
    }
}
