package dev.rize.processor.read;

import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Constructors;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Kind;
import dev.rize.processor.model.Mapping;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Roles;
import dev.rize.processor.model.StoredType;
import dev.rize.processor.model.Trait;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Reads the stored fields of entities and embedded classes. It follows no navigation, so it can read any target. */
final class ValueReader {
    private final Types types;
    private final TypeReader storedTypes;
    private final Map<TypeElement, List<Member.Value>> read = new HashMap<>();

    ValueReader(Types types, Constructors constructors) {
        this.types = types;
        this.storedTypes = new TypeReader(types, constructors, this);
    }

    List<Member.Value> of(TypeElement entity) {
        return read.computeIfAbsent(
                entity,
                holder -> Roles.mappedFieldsOf(holder).stream()
                        .filter(Roles::isValue)
                        .map(field -> value(holder, field, Overrides.NONE))
                        .toList());
    }

    /** The same for the target of a navigation, which has none if it is no entity. */
    List<Member.Value> ofTarget(Optional<TypeElement> target) {
        return target.filter(Roles::isEntity).map(this::of).orElse(List.of());
    }

    List<Member.Value> partsOf(TypeElement embedded, Overrides outer) {
        return Roles.mappedFieldsOf(embedded).stream()
                .map(field -> value(embedded, field, outer))
                .toList();
    }

    /** The type of a field as seen from a class that declares or inherits it. */
    TypeMirror typeOf(TypeElement holder, VariableElement field) {
        TypeMirror type = types.asMemberOf((DeclaredType) holder.asType(), field);
        Lineage.requireResolved(type);
        return type;
    }

    private Member.Value value(TypeElement holder, VariableElement field, Overrides outer) {
        TypeMirror type = typeOf(holder, field);
        Overrides overrides = outer.over(Overrides.inherited(field, holder))
                .within(field.getSimpleName().toString())
                .over(Overrides.on(field));
        StoredType stored = Roles.isValue(field)
                ? storedTypes.read(field, type, overrides)
                : new StoredType.Unsupported(
                        type, "An embedded value cannot hold a navigation. Move the field to the entity.");
        Optional<AnnotationUse> column = overrides.column();
        return new Member.Value(
                field,
                type,
                storedName(field),
                traits(field, type, column),
                stored,
                maxSize(field, stored, column),
                column);
    }

    /** The column of an element collection lies in another table, so its name need not be unique in this one. */
    private static String storedName(VariableElement field) {
        return Mapping.storedAs(field)
                .or(() -> Jpa.COLUMN
                        .useOn(field)
                        .filter(unused -> !Jpa.ELEMENT_COLLECTION.isOn(field))
                        .flatMap(Jpa::nameIn))
                .orElse(field.getSimpleName().toString());
    }

    private static Set<Trait> traits(VariableElement field, TypeMirror type, Optional<AnnotationUse> column) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        boolean key = Mapping.KEY.isOn(field) || Jpa.marksKey(field);
        Trait.PRIMITIVE.addTo(traits, type.getKind().isPrimitive());
        Trait.KEY.addTo(traits, key);
        Trait.GENERATED.addTo(
                traits,
                Mapping.AUTO_GENERATED.isOn(field)
                        || Jpa.GENERATED_VALUE.isOn(field)
                        || Jpa.UUID_GENERATOR.isOn(field));
        Trait.VERSION.addTo(traits, Mapping.VERSION.isOn(field) || Jpa.VERSION.isOn(field));
        Trait.REQUIRED.addTo(
                traits,
                Mapping.REQUIRED.isOn(field)
                        || column.stream().anyMatch(use -> use.isFalse("nullable"))
                        || Jpa.BASIC.useOn(field).stream().anyMatch(use -> use.isFalse("optional")));
        Trait.FIXED.addTo(traits, !key && column.stream().anyMatch(use -> use.isFalse("updatable")));
        return traits;
    }

    /** On an enum or a number, a length only chooses the type of a column. */
    private static Optional<Integer> maxSize(VariableElement field, StoredType stored, Optional<AnnotationUse> column) {
        return Mapping.SIZE
                .useOn(field)
                .flatMap(use -> use.number("value"))
                .or(() -> column.filter(unused -> stored.storedForm().isOneOf(Kind.STRING, Kind.BYTES))
                        .flatMap(use -> use.number("length")));
    }
}
