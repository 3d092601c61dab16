package dev.rize.processor;

import dev.rize.annotation.OnDelete;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.spi.ValueType;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The parts of a model as short texts, which leave out whatever has its default. */
final class Described {
    private Described() {}

    static List<String> fields(EntityModel model) {
        return model.fields().stream().map(Described::field).toList();
    }

    static List<String> references(EntityModel model) {
        return model.references().stream()
                .map(reference -> name(reference.name(), reference.storedName())
                        + (reference.inverse().isEmpty()
                                ? " " + reference.foreignKey() + ">" + reference.references()
                                : " by " + reference.inverse())
                        + (reference.onDelete() == OnDelete.RESTRICT ? "" : " " + reference.onDelete())
                        + traits(reference.traits()))
                .toList();
    }

    static List<String> collections(EntityModel model) {
        return model.collections().stream()
                .map(children -> name(children.name(), children.storedName())
                        + (children.inverse().isEmpty() ? "" : " by " + children.inverse())
                        + (children.orderBy().isEmpty() ? "" : " order " + String.join(",", children.orderBy()))
                        + traits(children.traits()))
                .toList();
    }

    static List<String> indexes(EntityModel model) {
        return model.indexes().stream()
                .map(index -> String.join(",", index.parts()) + (index.unique() ? " unique" : ""))
                .toList();
    }

    private static String field(EntityModel.Field field) {
        return name(field.name(), field.storedName()) + " " + type(field.type())
                + (field.maxSize() == 0 ? "" : " max " + field.maxSize()) + traits(field.traits());
    }

    private static String type(ValueType<?> type) {
        if (type.converter() != null) {
            return type.javaType().getSimpleName() + ">" + type(type.element());
        }
        return switch (type.kind()) {
            case RECORD -> type.fields().stream().map(Described::field).collect(Collectors.joining(", ", "{", "}"));
            case MAP -> "MAP(" + type(type.key()) + ", " + type(type.element()) + ")";
            case ARRAY, LIST, SET -> type.kind() + "(" + type(type.element()) + ")";
            default -> type.kind().name();
        };
    }

    private static String name(String name, String storedName) {
        return name.equals(storedName) ? name : name + " as " + storedName;
    }

    private static String traits(Set<Trait> traits) {
        return traits.isEmpty() ? "" : " " + new TreeSet<>(traits);
    }
}
