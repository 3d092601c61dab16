package dev.rize.processor.read;

import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Member;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.VariableElement;

/** Translates the join columns of one JPA reference, written or implied, into the fields on both of its sides. */
final class JoinColumns {
    private final VariableElement field;
    private final List<AnnotationUse> joins;
    private final List<Member.Value> own;
    private final List<Member.Value> target;

    JoinColumns(VariableElement field, List<Member.Value> own, List<Member.Value> target) {
        this.field = field;
        this.joins = Jpa.JOIN_COLUMN.usesOn(field);
        this.own = own;
        this.target = target;
    }

    /** By default a column is named after the reference and the column that it refers to. */
    List<String> names() {
        List<String> key = List.copyOf(Columns.ofKey(target).values());
        if (joins.isEmpty()) {
            return key.stream().map(this::defaultName).toList();
        }
        String first = key.isEmpty() ? "" : key.get(0);
        return joins.stream()
                .map(join -> Jpa.nameIn(join)
                        .orElseGet(() -> defaultName(referenced(join).orElse(first))))
                .toList();
    }

    private String defaultName(String referencedColumn) {
        return field.getSimpleName() + "_" + referencedColumn;
    }

    /** The name of the only column, unless a basic field is stored under it. */
    Optional<String> storedName() {
        return joins.size() == 1
                ? Jpa.nameIn(joins.get(0)).filter(name -> fieldOn(name).isEmpty())
                : Optional.empty();
    }

    /** Whether neither the reference nor a basic field on the same columns may update them. */
    boolean areFixed() {
        return joins.stream().anyMatch(join -> join.isFalse("updatable"))
                && names().stream()
                        .flatMap(name -> fieldOn(name).stream())
                        .allMatch(value -> value.column().stream().anyMatch(column -> column.isFalse("updatable")));
    }

    List<Member.Reference.Part> parts() {
        List<String> foreignKey = names().stream()
                .map(name -> fieldOn(name).map(Member::name).orElse(""))
                .toList();
        List<String> references = IntStream.range(0, foreignKey.size())
                .mapToObj(i -> joins.isEmpty() ? "" : referencedField(joins.get(i)))
                .toList();
        Set<String> key = Columns.ofKey(target).keySet();
        boolean toKey = references.stream().allMatch(String::isEmpty) || key.equals(Set.copyOf(references));
        if (toKey && foreignKey.stream().allMatch(String::isEmpty)) {
            return wholeKey();
        }
        return IntStream.range(0, foreignKey.size())
                .mapToObj(i -> new Member.Reference.Part(foreignKey.get(i), references.get(i), onDelete()))
                .toList();
    }

    /** The one part of a reference whose foreign key Rize keeps, and matches with the target's key. */
    List<Member.Reference.Part> wholeKey() {
        return List.of(new Member.Reference.Part("", "", onDelete()));
    }

    private Optional<String> onDelete() {
        return Jpa.ON_DELETE
                .useOn(field)
                .flatMap(use -> use.constant("action"))
                .filter(action -> action.equals("CASCADE") || action.equals("SET_NULL"));
    }

    private Optional<Member.Value> fieldOn(String column) {
        return Columns.pathOf(column, own).flatMap(path -> Member.named(path, own));
    }

    /** A column that the target lacks is passed on as it is written, for the checks to report. */
    private String referencedField(AnnotationUse join) {
        return referenced(join)
                .map(column -> Columns.pathOf(column, target).orElse(column))
                .orElse("");
    }

    private static Optional<String> referenced(AnnotationUse join) {
        return join.text("referencedColumnName").map(Jpa::unquoted).filter(name -> !name.isEmpty());
    }
}
