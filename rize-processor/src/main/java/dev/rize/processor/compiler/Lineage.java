package dev.rize.processor.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Walks from a type to its classes, and from a class up to its superclasses, those around it and its package. */
public final class Lineage {
    private Lineage() {}

    /** The class and its superclasses short of {@code Object}, the topmost first. */
    public static List<TypeElement> of(TypeElement type) {
        List<TypeElement> lineage =
                Stream.concat(superclassesOf(type).stream(), Stream.of(type)).toList();
        if (lineage.get(0).getSuperclass().getKind() == TypeKind.ERROR) {
            throw new UnresolvedException();
        }
        return lineage;
    }

    /** The superclasses short of {@code Object}, as far as they are resolved, the topmost first. */
    public static List<TypeElement> superclassesOf(TypeElement type) {
        Deque<TypeElement> found = new ArrayDeque<>();
        TypeMirror next = type.getSuperclass();
        while (next.getKind() == TypeKind.DECLARED) {
            TypeElement base = (TypeElement) ((DeclaredType) next).asElement();
            if (base.getQualifiedName().contentEquals(Object.class.getName())) {
                break;
            }
            found.addFirst(base);
            next = base.getSuperclass();
        }
        return List.copyOf(found);
    }

    /** The class and those that it is nested in, the outermost first. */
    public static List<TypeElement> nestingOf(TypeElement type) {
        Deque<TypeElement> found = new ArrayDeque<>();
        for (Element next = type; next instanceof TypeElement outer; next = outer.getEnclosingElement()) {
            found.addFirst(outer);
        }
        return List.copyOf(found);
    }

    /** The class that declares a field, method or constructor. */
    public static TypeElement ownerOf(Element member) {
        return (TypeElement) requireNonNull(member.getEnclosingElement());
    }

    public static PackageElement packageOf(TypeElement type) {
        return (PackageElement) requireNonNull(nestingOf(type).get(0).getEnclosingElement());
    }

    public static boolean inSamePackage(TypeElement one, TypeElement other) {
        return packageOf(one).getQualifiedName().contentEquals(packageOf(other).getQualifiedName());
    }

    /** Whether a new top-level class beside {@code neighbour} can name the type. */
    public static boolean isVisibleBeside(TypeElement type, TypeElement neighbour) {
        return inSamePackage(type, neighbour)
                ? nestingOf(type).stream().noneMatch(part -> part.getModifiers().contains(Modifier.PRIVATE))
                : isPublic(type);
    }

    public static boolean isPublic(TypeElement type) {
        return nestingOf(type).stream().allMatch(part -> part.getModifiers().contains(Modifier.PUBLIC));
    }

    /** Whether an instance needs an enclosing object. */
    public static boolean isInner(TypeElement type) {
        return type.getKind() == ElementKind.CLASS
                && type.getNestingKind().isNested()
                && !type.getModifiers().contains(Modifier.STATIC);
    }

    /** The class of a type, unless it is a primitive, array, wildcard or variable. */
    public static Optional<TypeElement> classOf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                ? Optional.of((TypeElement) ((DeclaredType) type).asElement())
                : Optional.empty();
    }

    public static boolean isClass(TypeMirror type, Class<?> expected) {
        return classOf(type).stream().anyMatch(found -> found.getQualifiedName().contentEquals(expected.getName()));
    }

    /** The classes that are named when the type is written out. */
    public static List<TypeElement> classesIn(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> classesIn(((ArrayType) type).getComponentType());
            case DECLARED, ERROR ->
                Stream.concat(
                                Stream.of((TypeElement) ((DeclaredType) type).asElement()),
                                ((DeclaredType) type)
                                        .getTypeArguments().stream().flatMap(it -> classesIn(it).stream()))
                        .toList();
            default -> List.of();
        };
    }

    public static void requireResolved(TypeMirror type) {
        if (classesIn(type).stream().anyMatch(named -> named.asType().getKind() == TypeKind.ERROR)) {
            throw new UnresolvedException();
        }
    }
}
