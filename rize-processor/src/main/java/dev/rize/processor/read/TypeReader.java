package dev.rize.processor.read;

import dev.rize.processor.compiler.Constructors;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Kind;
import dev.rize.processor.model.Roles;
import dev.rize.processor.model.StoredType;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Works out how the type of a field is stored, or why it cannot be. */
final class TypeReader {
    /** What a field says about its value, which passes down through containers to their elements. */
    private record Hints(Optional<TypeElement> converter, boolean embeds, Overrides overrides) {
        static Hints of(Overrides overrides) {
            return new Hints(Conversion.namedIn(overrides), false, overrides);
        }

        Hints forMapValues() {
            Overrides inner = overrides.within("value").over(overrides);
            return new Hints(Conversion.namedIn(inner).or(() -> converter), embeds, inner);
        }
    }

    private static final Map<String, StoredType.Shape> SEQUENCES = Map.of(
            List.class.getName(), StoredType.Shape.LIST,
            Set.class.getName(), StoredType.Shape.SET,
            Collection.class.getName(), StoredType.Shape.COLLECTION);

    private final Types types;
    private final Constructors constructors;
    private final ValueReader values;
    private final Set<TypeElement> beingRead = new HashSet<>();

    TypeReader(Types types, Constructors constructors, ValueReader values) {
        this.types = types;
        this.constructors = constructors;
        this.values = values;
    }

    static Optional<StoredType.Shape> shapeOf(TypeMirror type) {
        return Lineage.classOf(type)
                .filter(unused -> ((DeclaredType) type).getTypeArguments().size() == 1)
                .map(declared -> SEQUENCES.get(declared.getQualifiedName().toString()));
    }

    StoredType read(VariableElement field, TypeMirror type, Overrides overrides) {
        Optional<TypeElement> converter = Conversion.namedOn(field).or(() -> Conversion.namedIn(overrides));
        StoredType stored = read(type, new Hints(converter, Roles.embeds(field), overrides));
        return faultIn(stored).map(StoredType.class::cast).orElse(stored);
    }

    private StoredType read(TypeMirror declared, Hints hints) {
        TypeMirror type = declared.getKind().isPrimitive()
                ? types.boxedClass((PrimitiveType) declared).asType()
                : declared;
        Optional<TypeElement> converter =
                hints.converter().or(() -> Lineage.classOf(type).flatMap(Conversion::namedOn));
        if (converter.isEmpty()) {
            return container(type, hints).orElseGet(() -> leaf(type, hints));
        }
        Optional<Conversion> conversion = Conversion.of(converter.get(), types);
        if (conversion.isEmpty()) {
            return new StoredType.Unsupported(type, Remedies.forOpenConverter(converter.get()));
        }
        if (types.isSameType(conversion.get().value(), type)) {
            return converted(type, conversion.get());
        }
        return container(type, hints)
                .orElseGet(() -> new StoredType.Unsupported(type, Remedies.forMisfit(conversion.get())));
    }

    private StoredType converted(TypeMirror type, Conversion conversion) {
        return once(type, conversion.converter(), () -> {
            StoredType stored = read(conversion.stored(), Hints.of(Overrides.NONE));
            return faultIn(stored)
                    .<StoredType>map(
                            fault -> new StoredType.Unsupported(type, Remedies.forStoredForm(conversion, fault)))
                    .orElse(new StoredType.Converted(type, stored, conversion.converter(), conversion.adapted()));
        });
    }

    private static Optional<StoredType.Unsupported> faultIn(StoredType type) {
        return type.layers().stream()
                .filter(StoredType.Unsupported.class::isInstance)
                .map(StoredType.Unsupported.class::cast)
                .findFirst();
    }

    private Optional<StoredType> container(TypeMirror type, Hints hints) {
        if (type.getKind() == TypeKind.ARRAY && !isBytes(type)) {
            TypeMirror component = ((ArrayType) type).getComponentType();
            return Optional.of(new StoredType.Sequence(type, StoredType.Shape.ARRAY, read(component, hints)));
        }
        if (type.getKind() != TypeKind.DECLARED) {
            return Optional.empty();
        }
        List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
        if (arguments.size() == 2 && Lineage.isClass(type, Map.class)) {
            StoredType key = read(arguments.get(0), Hints.of(hints.overrides().within("key")));
            return Optional.of(
                    key.isSingle() || key instanceof StoredType.Unsupported
                            ? new StoredType.MapOf(type, key, read(arguments.get(1), hints.forMapValues()))
                            : new StoredType.Unsupported(type, Remedies.MAP_KEY));
        }
        return shapeOf(type).map(shape -> new StoredType.Sequence(type, shape, read(arguments.get(0), hints)));
    }

    private StoredType leaf(TypeMirror type, Hints hints) {
        Optional<TypeElement> declared = Lineage.classOf(type);
        Optional<Kind> kind = isBytes(type) ? Optional.of(Kind.BYTES) : declared.flatMap(Kind::of);
        if (kind.isPresent()) {
            return hints.embeds()
                    ? new StoredType.Unsupported(type, Remedies.SINGLE_EMBEDDED)
                    : new StoredType.Single(type, kind.get());
        }
        return declared.filter(named -> !Roles.isEntity(named) && (hints.embeds() || Roles.isEmbeddable(named)))
                .map(named -> embedded(named, hints.overrides()))
                .orElseGet(() -> new StoredType.Unsupported(type, Remedies.forUnknown(type)));
    }

    private StoredType embedded(TypeElement type, Overrides overrides) {
        return Remedies.forEmbedded(type, constructors)
                .<StoredType>map(remedy -> new StoredType.Unsupported(type.asType(), remedy))
                .orElseGet(() -> once(
                        type.asType(), type, () -> new StoredType.Embedded(type, values.partsOf(type, overrides))));
    }

    /** Reads the inside of an embedded class or a converter, unless that is where this reading came from. */
    private StoredType once(TypeMirror type, TypeElement opened, Supplier<StoredType> inside) {
        if (!beingRead.add(opened)) {
            return new StoredType.Unsupported(type, Remedies.forCycle(type));
        }
        try {
            return inside.get();
        } finally {
            beingRead.remove(opened);
        }
    }

    private static boolean isBytes(TypeMirror type) {
        return type.getKind() == TypeKind.ARRAY
                && ((ArrayType) type).getComponentType().getKind() == TypeKind.BYTE;
    }
}
