package dev.rize.document.search;

import dev.rize.document.store.DocumentId;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.StoredType;
import dev.rize.error.QueryException;
import dev.rize.plain.Conversions;
import dev.rize.plain.Generics;
import dev.rize.query.plan.Cover;
import dev.rize.query.plan.Operand;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.RowTests;
import dev.rize.query.run.Bound;
import dev.rize.query.run.RowBinder;
import dev.rize.query.run.Source;
import dev.rize.query.shape.Member;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Term;
import dev.rize.query.tree.Term.Path;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.Place;
import dev.rize.table.schema.Row;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Binds to stored documents, or to the objects in one of their collections, as a class reads them. */
final class DocumentBinder extends RowBinder {
    private static final StoredType BYTES = StoredType.of(Kind.BYTES);
    private static final StoredType OBJECTS = StoredType.of(Kind.LIST, StoredType.of(Kind.ANY));

    /** Null for an element, which is the only column of its row. */
    private final @Nullable TopFields stored;

    DocumentBinder(Source<?> source, View view, ObjectShape shape, @Nullable Conversions ofStored) {
        super(source, view, shape);
        stored = ofStored == null ? null : new TopFields(shape, ofStored);
    }

    @Override
    protected RowTest filter(Condition condition) {
        RowTest test = test(condition);
        List<Cover> covers = new Covers(view.spaces(), table, (ObjectShape) shape).of(condition);
        return covers.isEmpty() ? test : new RowTest.Covered(test, covers);
    }

    @Override
    protected RowTest test(Condition condition) {
        if (condition instanceof Condition.InResults in && isOpen(in.term())) {
            return test(new Condition.In(in.term(), in.query().values(source.store(), view)));
        } else if (condition instanceof Condition.In in && isOpen(in.term())) {
            return among(in.term(), in.values());
        } else if (condition instanceof Condition.Matches matches && isOpen(matches.term())) {
            return anyAs(OpenValues.TEXT, matches.term(), each -> RowTests.matches(each, matches.regex()));
        } else if (condition instanceof Condition.Compare compare
                && compare.right() instanceof Term.Constant constant
                && isOpen(compare.left())) {
            Object value = constant.value();
            ValueType<?> type = value == null ? OpenValues.TEXT : OpenValues.typeFor(value);
            return anyAs(
                    type,
                    compare.left(),
                    each -> RowTests.bound(
                            each, compare.operator(), value instanceof Number ? value : OpenValues.as(type, value)));
        }
        return super.test(condition);
    }

    @Override
    protected Bound leaf(Term term) {
        if (!(term instanceof Path path)) {
            throw needsGroups(term);
        }
        PathEnd target = PathEnd.of(shape, path);
        if (target.isOpen() || !(target.last() instanceof Member.Value value)) {
            throw new QueryException(
                    nameOf(term)
                            + " has no declared single type, so it can only be filtered by a value and sorted. Read the documents as a class that declares it.");
        }
        Function<Row, @Nullable Object> reader = valueAt(path);
        return new Bound(
                new Operand.Computed(
                        JavaValues.storedType(value.type()),
                        row -> JavaValues.toStored(value.type(), reader.apply(row))),
                value.type());
    }

    @Override
    protected @Nullable RowTest onNavigation(Path path, Condition condition) {
        if (!(PathEnd.of(shape, path).last() instanceof Member.Link link)) {
            return null;
        }
        Function<Row, @Nullable Object> reader = valueAt(path);
        if (condition instanceof Condition.Any any) {
            var elements = new Operand.Computed(OBJECTS, row -> {
                Object value = reader.apply(row);
                return value == null ? null : link.isMany() ? Generics.elementsOf(value) : List.of(value);
            });
            return RowTests.anyElement(
                    elements,
                    new DocumentBinder(source, view, (ObjectShape) link.target(), null).test(any.condition()));
        }
        List<? extends @Nullable Object> wanted = ((Condition.In) condition).values();
        return RowTests.equalTo(
                new Operand.Computed(StoredType.of(Kind.BOOLEAN), row -> {
                    List<@Nullable Object> held = Walks.flattened(Collections.singletonList(reader.apply(row)));
                    return wanted.stream().anyMatch(held::contains);
                }),
                true);
    }

    @Override
    protected Operand toSortBy(Term term) {
        if (isKey(term)) {
            return new Operand.Computed(
                    BYTES,
                    row -> new DocumentId((Long) Objects.requireNonNull(row.value(0)), (String)
                                    Objects.requireNonNull(row.value(1)))
                            .encoded());
        } else if (!isOpen(term)) {
            return super.toSortBy(term);
        }
        Function<Row, @Nullable Object> reader = valueAt(pathOf(term));
        return new Operand.Computed(BYTES, row -> OpenValues.sortKey(reader.apply(row), term instanceof Term.Folded));
    }

    @Override
    protected @Nullable Object positionIn(Term step, Term given) {
        if (!isKey(step) && !isOpen(step)) {
            return super.positionIn(step, given);
        }
        Object value = ((Term.Constant) (given instanceof Term.Folded folded ? folded.text() : given)).value();
        return isKey(step)
                ? DocumentId.of(Objects.requireNonNull(value, "id")).encoded()
                : OpenValues.sortKey(value, step instanceof Term.Folded);
    }

    @Override
    protected Object nameOf(Term term) {
        return shape.name() + "." + term;
    }

    private RowTest among(Term term, List<? extends @Nullable Object> values) {
        Map<Kind, List<Object>> byKind = new EnumMap<>(Kind.class);
        List<RowTest> alternatives = new ArrayList<>();
        for (Object value : values) {
            if (value != null) {
                byKind.computeIfAbsent(OpenValues.typeFor(value).kind(), kind -> new ArrayList<>())
                        .add(value);
            } else if (alternatives.isEmpty()) {
                Function<Row, List<@Nullable Object>> reader = valuesAt(pathOf(term));
                alternatives.add(RowTests.equalTo(
                        new Operand.Computed(StoredType.of(Kind.BOOLEAN), row -> {
                            List<@Nullable Object> found = reader.apply(row);
                            return found.isEmpty() || found.contains(null);
                        }),
                        true));
            }
        }
        for (List<Object> group : byKind.values()) {
            ValueType<?> type = OpenValues.typeFor(group.get(0));
            alternatives.add(anyAs(
                    type,
                    term,
                    each -> RowTests.oneOf(
                            each,
                            group.stream()
                                    .map(value -> OpenValues.as(type, value))
                                    .filter(Objects::nonNull)
                                    .toList())));
        }
        return RowTests.join(false, alternatives);
    }

    /** Some value at an open path converts to a type, and then passes a test. */
    private RowTest anyAs(ValueType<?> type, Term term, Function<Operand, RowTest> test) {
        Function<Row, List<@Nullable Object>> reader = valuesAt(pathOf(term));
        var values = new Operand.Computed(OBJECTS, row -> {
            List<@Nullable Object> found = Walks.flattened(reader.apply(row));
            found.replaceAll(value -> OpenValues.as(type, value));
            return found;
        });
        Operand each = new Operand.Stored(new Place(0), StoredType.of(type.kind()));
        return RowTests.anyElement(
                values,
                test.apply(
                        term instanceof Term.Folded && type.kind() == Kind.STRING ? new Operand.Folded(each) : each));
    }

    private Function<Row, @Nullable Object> valueAt(Path path) {
        Function<Row, @Nullable Object> start = startOf(path);
        List<String> rest = restOf(path);
        return row -> Walks.valueAt(start.apply(row), rest);
    }

    private Function<Row, List<@Nullable Object>> valuesAt(Path path) {
        Function<Row, @Nullable Object> start = startOf(path);
        List<String> rest = restOf(path);
        return row -> Walks.valuesAt(start.apply(row), rest);
    }

    private Function<Row, @Nullable Object> startOf(Path path) {
        return stored == null ? row -> row.value(0) : stored.reader(path.names().get(0));
    }

    private List<String> restOf(Path path) {
        return path.names().subList(stored == null ? 0 : 1, path.names().size());
    }

    private boolean isOpen(Term term) {
        return (term instanceof Term.Folded folded ? folded.text() : term) instanceof Path path
                && PathEnd.of(shape, path).isOpen();
    }

    private static boolean isKey(Term term) {
        return term instanceof Path path && path.names().equals(List.of(ObjectShape.KEY));
    }

    private static Path pathOf(Term term) {
        return (Path) (term instanceof Term.Folded folded ? folded.text() : term);
    }
}
