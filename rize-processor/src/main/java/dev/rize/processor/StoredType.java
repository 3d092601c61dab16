package dev.rize.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** How a Java type is stored. */
sealed interface StoredType {
    /** A single value. A primitive is described by its box. */
    record Single(Kind kind, TypeName javaType) implements StoredType {}

    record ArrayOf(TypeName erasedArray, StoredType element) implements StoredType {}

    record ListOf(StoredType element) implements StoredType {}

    record SetOf(StoredType element) implements StoredType {}

    /** A type that cannot be stored, with the innermost part of it that is to blame. */
    record Unsupported(TypeMirror culprit) implements StoredType {}

    default boolean isOneOf(Kind... kinds) {
        return this instanceof Single single && List.of(kinds).contains(single.kind());
    }

    default boolean isContainer() {
        return this instanceof ArrayOf || this instanceof ListOf || this instanceof SetOf;
    }

    static StoredType of(TypeMirror type, Types types) {
        if (type.getKind().isPrimitive()) {
            return of(types.boxedClass((PrimitiveType) type).asType(), types);
        }
        if (type.getKind() == TypeKind.ARRAY) {
            TypeMirror component = ((ArrayType) type).getComponentType();
            TypeName erased = TypeName.get(types.erasure(type));
            return component.getKind() == TypeKind.BYTE
                    ? new Single(Kind.BYTES, erased)
                    : around(of(component, types), element -> new ArrayOf(erased, element));
        }
        if (type.getKind() != TypeKind.DECLARED) {
            return new Unsupported(type);
        }
        TypeElement declared = (TypeElement) types.asElement(type);
        List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
        if (arguments.size() == 1 && declared.getQualifiedName().contentEquals(List.class.getName())) {
            return around(of(arguments.get(0), types), ListOf::new);
        }
        if (arguments.size() == 1 && declared.getQualifiedName().contentEquals(Set.class.getName())) {
            return around(of(arguments.get(0), types), SetOf::new);
        }
        return Kind.of(declared)
                .<StoredType>map(kind -> new Single(kind, ClassName.get(declared)))
                .orElse(new Unsupported(type));
    }

    private static StoredType around(StoredType element, Function<StoredType, StoredType> container) {
        return element instanceof Unsupported ? element : container.apply(element);
    }
}
