package dev.rize.document.search;

import dev.rize.document.store.DocumentRows;
import dev.rize.encoding.Instances;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.query.plan.Cover;
import dev.rize.query.plan.KeyRange;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Term.Path;
import dev.rize.spi.Kind;
import dev.rize.spi.Spaces;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out which ranges of a collection's index hold every document that meets a condition. A field for which a document
 * has no fitting value reads as its default, so where that default would pass, the documents that may show it are added.
 */
record Covers(Spaces spaces, Table table, ObjectShape root) {
    /** The start of the paths of a condition: the top of a document, or an element of a collection in it. */
    private record Origin(List<String> names, Scope scope) {}

    /** Any one of them will do. */
    List<Cover> of(Condition condition) {
        return of(condition, new Origin(List.of(), new Scope(root)));
    }

    private List<Cover> of(Condition condition, Origin origin) {
        if (condition instanceof Condition.Junction any && !any.all()) {
            return union(any.operands(), origin);
        }
        List<Cover> covers = new ArrayList<>(1);
        Map<List<String>, List<Condition>> byPath = new LinkedHashMap<>();
        for (Condition part : condition instanceof Condition.Junction all ? all.operands() : List.of(condition)) {
            Path path = Leaf.pathOf(part);
            if (path != null) {
                byPath.computeIfAbsent(path.names(), names -> new ArrayList<>(1))
                        .add(part);
            } else if (part instanceof Condition.Any any) {
                Member collection = PathEnd.of(Objects.requireNonNull(origin.scope.shape()), any.path())
                        .last();
                covers.addAll(of(
                        any.condition(),
                        new Origin(joined(origin.names, any.path().names()), collection.inside())));
            } else if (part instanceof Condition.Junction) {
                covers.addAll(of(part, origin));
            }
        }
        byPath.forEach((names, comparisons) -> addLeaf(origin, names, comparisons, covers));
        return covers;
    }

    private List<Cover> union(List<Condition> alternatives, Origin origin) {
        List<KeyRange> ranges = new ArrayList<>();
        Set<String> paths = new LinkedHashSet<>();
        for (Condition alternative : alternatives) {
            List<Cover> covers = of(alternative, origin);
            if (covers.isEmpty()) {
                return List.of();
            }
            Cover least = covers.size() == 1
                    ? covers.get(0)
                    : Collections.min(covers, Comparator.comparingDouble(cover -> cover.entries(spaces)));
            ranges.addAll(least.ranges());
            paths.add(least.what());
        }
        return List.of(new Cover(
                DocumentRows.indexOf(table), ranges, paths.isEmpty() ? "nothing" : String.join(" and ", paths)));
    }

    private void addLeaf(Origin origin, List<String> names, List<Condition> comparisons, List<Cover> covers) {
        List<String> whole = joined(origin.names, names);
        Shape shape = origin.scope.shape();
        PathEnd target = shape == null ? null : PathEnd.of(shape, new Path(names));
        if (isUnindexed(whole)) {
            return;
        }
        if (target == null || !target.isOpen()) {
            ValueType<?> type = target == null
                    ? origin.scope.type()
                    : target.last() instanceof Member.Value value ? value.type() : null;
            if (type != null && StoredType.isSingle(type.kind())) {
                add(new Leaf(whole, type, comparisons), origin.names.isEmpty(), covers);
            }
            return;
        }
        // An open path may hold several values, each of which may pass one of the comparisons.
        for (Condition comparison : comparisons) {
            List<ValueType<?>> types = Leaf.constantsOf(comparison).stream()
                    .<ValueType<?>>map(value -> OpenValues.typeFor(Objects.requireNonNull(value)))
                    .toList();
            if (types.stream().map(ValueType::kind).distinct().count() == 1) {
                add(new Leaf(whole, types.get(0), List.of(comparison)), false, covers);
            }
        }
    }

    private void add(Leaf leaf, boolean hasOutline, List<Cover> covers) {
        if (leaf.type().kind() == Kind.BYTES) {
            return;
        }
        List<KeyRange> ranges = leaf.ranges();
        if (defaultsAt(leaf.names()).stream().anyMatch(leaf::passes)) {
            List<KeyRange> doubtful = hasOutline
                    ? new Outlines(spaces, table)
                            .lacking(leaf.names(), leaf.type().kind())
                    : null;
            if (doubtful == null) {
                return;
            }
            ranges.addAll(doubtful);
        }
        covers.add(new Cover(DocumentRows.indexOf(table), ranges, String.join(".", leaf.names())));
    }

    /** What the classes on a path may put at its end by themselves: their initial values, and the zero of a primitive. */
    private List<Object> defaultsAt(List<String> names) {
        List<@Nullable Object> values = new ArrayList<>();
        ObjectShape shape = root;
        for (int i = 0; i < names.size() && !shape.isOpen(); i++) {
            String name = names.get(i);
            values.addAll(Walks.flattened(Walks.valuesAt(shape.defaultOf(name), names.subList(i + 1, names.size()))));
            Class<?> declared = shape.field(name).getType();
            values.add(Instances.Access.orZero(declared.isArray() ? declared.getComponentType() : declared, null));
            if (!(shape.members().get(name) instanceof Member.Link link)) {
                break;
            }
            shape = (ObjectShape) link.target();
        }
        return values.stream()
                .filter(Objects::nonNull)
                .map(Objects::requireNonNull)
                .toList();
    }

    private boolean isUnindexed(List<String> names) {
        List<String> unindexed = DocumentRows.unindexedIn(table);
        String path = unindexed.isEmpty() ? "" : Tagged.loose(String.join(".", names)) + ".";
        return unindexed.stream().anyMatch(excluded -> path.startsWith(excluded + "."));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return first.isEmpty()
                ? second
                : Stream.concat(first.stream(), second.stream()).toList();
    }
}
