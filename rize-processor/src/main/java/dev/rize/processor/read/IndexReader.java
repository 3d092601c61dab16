package dev.rize.processor.read;

import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Spelling;
import dev.rize.processor.model.Index;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Mapping;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Roles;
import dev.rize.processor.model.Sort;
import dev.rize.processor.model.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Gathers the indexes of an entity, class by class from the top, so that those of its parent come first. */
final class IndexReader {
    private final TypeElement entity;
    private final List<Member.Value> values;
    private final List<Member.Reference> references;

    IndexReader(TypeElement entity, List<Member.Value> values, List<Member.Reference> references) {
        this.entity = entity;
        this.values = values;
        this.references = references;
    }

    List<Index> read() {
        List<Index> all = new ArrayList<>();
        for (TypeElement owner : Roles.mappedLineageOf(entity)) {
            List<Index> declared = declaredBy(owner);
            for (Index index : declared) {
                boolean outdone = !index.unique() && declared.stream().anyMatch(it -> it.unique() && it.covers(index));
                if (!outdone && all.stream().noneMatch(earlier -> earlier.covers(index))) {
                    all.add(index);
                }
            }
        }
        return List.copyOf(all);
    }

    private List<Index> declaredBy(TypeElement owner) {
        List<Index> found = new ArrayList<>();
        values.stream().filter(value -> value.owner().equals(owner)).forEach(value -> found.addAll(on(value)));
        references.stream().filter(it -> it.owner().equals(owner)).forEach(reference -> found.addAll(on(reference)));
        found.addAll(onClass(owner));
        for (AnnotationUse table : Jpa.TABLE.usesOn(owner)) {
            for (AnnotationUse index : table.annotations("indexes")) {
                found.add(
                        onColumns(owner, Sort.parseSql(index.text("columnList").orElse("")), index.isTrue("unique")));
            }
            for (AnnotationUse constraint : table.annotations("uniqueConstraints")) {
                found.add(onColumns(owner, Sort.parseSql(String.join(",", constraint.texts("columnNames"))), true));
            }
        }
        return found;
    }

    private List<Index> on(Member.Value value) {
        boolean wholeKey = values.stream().allMatch(other -> other.is(Trait.KEY) == other.equals(value));
        List<Index> found = onField(value, !wholeKey && value.column().stream().anyMatch(use -> use.isTrue("unique")));
        value.stored()
                .embedded()
                .ifPresent(embedded -> Stream.concat(
                                embedded.parts().stream().flatMap(part -> on(part).stream()),
                                Roles.mappedLineageOf(embedded.declaration()).stream()
                                        .flatMap(it -> onClass(it).stream()))
                        .forEach(inner -> found.add(inner.under(value.name()))));
        return found;
    }

    private static List<Index> on(Member.Reference reference) {
        return onField(
                reference,
                (Jpa.ONE_TO_ONE.isOn(reference.field()) && reference.inverse().isEmpty())
                        || Jpa.JOIN_COLUMN.usesOn(reference.field()).stream().anyMatch(use -> use.isTrue("unique")));
    }

    private static List<Index> onField(Member member, boolean uniqueInJpa) {
        List<Index> found = new ArrayList<>();
        for (AnnotationUse use : Mapping.INDEX.usesOn(member.field())) {
            Sort part = new Sort(member.name(), use.isTrue("descending"), use.isTrue("ignoreCase"));
            found.add(
                    use.texts("fields").isEmpty()
                            ? Index.of(member.field(), List.of(part), use.isTrue("unique"))
                            : Index.faulty(member.field(), "lists fields, but stands on one. Move it to the class."));
        }
        if (uniqueInJpa) {
            found.add(Index.of(member.field(), List.of(Sort.ascending(member.name())), true));
        }
        return found;
    }

    private static List<Index> onClass(TypeElement owner) {
        return Mapping.INDEX.usesOn(owner).stream()
                .map(use -> onClass(owner, use))
                .toList();
    }

    private static Index onClass(TypeElement owner, AnnotationUse use) {
        List<Sort> parts = use.texts("fields").stream().map(Sort::parse).toList();
        if (parts.isEmpty()) {
            return Index.faulty(owner, "names no fields. List them in fields, or move it to a field.");
        }
        if (use.isTrue("descending") || use.isTrue("ignoreCase")) {
            return Index.faulty(
                    owner, "sets descending or ignoreCase, which are for a field. Write ! or ~ before a name.");
        }
        return Index.of(owner, parts, use.isTrue("unique"));
    }

    /** A reference stands for all of its join columns, so it can take their place only if all are named. */
    private Index onColumns(TypeElement owner, List<Sort> columns, boolean unique) {
        Map<String, Sort> parts = new LinkedHashMap<>();
        for (Sort column : columns) {
            Optional<Member.Reference> joined = references.stream()
                    .filter(reference -> reference.columns().stream().anyMatch(it -> Columns.same(it, column.path())))
                    .findFirst();
            Optional<String> path = Columns.pathOf(column.path(), values)
                    .or(() -> joined.filter(reference -> isWhollyIn(columns, reference))
                            .map(Member::name));
            if (path.isEmpty()) {
                return Index.faulty(
                        owner,
                        joined.map(it -> "names only some join columns of " + it.label() + ". Name them all.")
                                .orElseGet(() -> "names the column \"" + column.path() + "\", which no field of "
                                        + entity.getSimpleName() + " has. "
                                        + Spelling.suggest(column.path(), columnNames())));
            }
            parts.putIfAbsent(path.get(), column.at(path.get()));
        }
        return Index.of(owner, List.copyOf(parts.values()), unique);
    }

    private static boolean isWhollyIn(List<Sort> columns, Member.Reference reference) {
        return reference.columns().stream()
                .allMatch(name -> columns.stream().anyMatch(column -> Columns.same(name, column.path())));
    }

    private List<String> columnNames() {
        return Stream.concat(
                        Columns.byPath(values).values().stream(),
                        references.stream().flatMap(reference -> reference.columns().stream()))
                .toList();
    }
}
