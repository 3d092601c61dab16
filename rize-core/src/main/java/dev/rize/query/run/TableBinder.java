package dev.rize.query.run;

import dev.rize.error.QueryException;
import dev.rize.query.plan.Join;
import dev.rize.query.plan.Operand;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.RowTests;
import dev.rize.query.shape.Arguments;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Term;
import dev.rize.query.tree.Term.Path;
import dev.rize.table.schema.Place;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Binds to the rows of one table, and through its navigations to those of others. */
final class TableBinder extends RowBinder {

    /** A step to another table. Each use of a navigation shares one, so that tests of one target are tested together. */
    private record Followed(Join join, TableBinder there) {}

    private record Name(Shape shape, Term term) {
        @Override
        public String toString() {
            return shape.name() + "." + term;
        }
    }

    private final IdentityHashMap<Member.Hop, Followed> followed = new IdentityHashMap<>(2);

    private boolean joined;

    TableBinder(Source<?> source, View view, Shape shape) {
        super(source, view, shape);
    }

    @Override
    protected Bound leaf(Term term) {
        if (!(term instanceof Path path)) {
            throw needsGroups(term);
        }
        Member member = first(path);
        if (member instanceof Member.Value value) {
            int column = table.position(value.column());
            Bound bound = within(
                    new Place(column),
                    table.type(column),
                    value.type(),
                    rest(path).names());
            return value.zeroIsNone() ? new Bound(new Operand.OrZero(bound.operand()), bound.type()) : bound;
        }
        var link = (Member.Link) member;
        if (link.isMany() || path.names().size() == 1) {
            throw new QueryException(
                    nameOf(new Path(List.of(link.name())))
                            + " is a navigation, not a value. Name a field of one related row, or use any, all or none on a collection.");
        }
        Followed step = follow(link, 0);
        Bound there = step.there.leaf(rest(path));
        return new Bound(new Operand.Joined(step.join, there.operand()), there.type());
    }

    @Override
    protected @Nullable RowTest onNavigation(Path path, Condition condition) {
        if (!(first(path) instanceof Member.Link link)) {
            return null;
        }
        if (path.names().size() > 1) {
            Followed step = follow(link, 0);
            RowTest there = link.isMany() ? null : step.there.onNavigation(rest(path), condition);
            boolean ifAbsent =
                    condition instanceof Condition.In in && in.values().stream().anyMatch(Objects::isNull);
            return there == null ? null : RowTests.across(step.join, there, ifAbsent);
        }
        if (condition instanceof Condition.Any any) {
            return related(link, 0, target -> target.test(any.condition()));
        }
        List<RowTest> alternatives = new ArrayList<>();
        for (Object entity : ((Condition.In) condition).values()) {
            alternatives.add(leadsTo(link, entity));
        }
        return RowTests.join(false, alternatives);
    }

    @Override
    protected Object nameOf(Term term) {
        return new Name(shape, term);
    }

    /** The stored values that an entity has in some columns of its table. */
    List<@Nullable Object> valuesOf(Object entity, List<String> columns) {
        if (!shape.javaClass().isInstance(entity)) {
            throw new QueryException("A " + entity.getClass().getSimpleName() + " stands where a " + shape.name()
                    + " is needed. Pass an entity of that class.");
        }
        List<@Nullable Object> values = new ArrayList<>();
        for (String column : columns) {
            for (Member member : shape.members().values()) {
                if (member instanceof Member.Value field && field.column().equals(column)) {
                    values.add(Arguments.toCompare(
                            column,
                            field.type(),
                            table.type(table.position(column)),
                            shape.read(entity, field.name())));
                }
            }
        }
        return values;
    }

    /** A primitive foreign key that is never none is what its index holds, which can then give the order. */
    @Override
    protected Operand toSortBy(Term term) {
        Bound bound = bind(term);
        return bound.stored() instanceof Operand.Stored stored
                        && table.isNeverNull(stored.place().column())
                ? stored
                : bound.operand();
    }

    /** The binder of the table that a reference leads to. */
    TableBinder targetOf(Member.Link reference) {
        return follow(reference, 0).there;
    }

    private RowTest leadsTo(Member.Link link, @Nullable Object entity) {
        if (!link.holdsKey()) {
            return entity == null
                    ? RowTests.not(related(link, 0, target -> RowTests.ALWAYS))
                    : related(link, 0, target -> target.is(entity));
        }
        Member.Hop hop = link.hops().get(0);
        if (entity != null) {
            return equalIn(hop.columns(), targetOf(link).valuesOf(entity, hop.toColumns()));
        }
        return RowTests.join(
                false,
                hop.columns().stream()
                        .map(column -> RowTests.equalTo(new Operand.Stored(table, table.position(column)), null))
                        .toList());
    }

    private RowTest is(Object entity) {
        List<String> key = shape.key().stream()
                .map(name -> ((Member.Value) new Scope(shape).member(name)).column())
                .toList();
        return equalIn(key, valuesOf(entity, key));
    }

    private RowTest equalIn(List<String> columns, List<@Nullable Object> values) {
        List<RowTest> parts = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            parts.add(
                    values.get(i) == null
                            ? RowTests.NEVER
                            : RowTests.equalTo(
                                    new Operand.Stored(table, table.position(columns.get(i))), values.get(i)));
        }
        return RowTests.join(true, parts);
    }

    private RowTest related(Member.Link link, int hop, Function<TableBinder, RowTest> onTarget) {
        if (hop == link.hops().size()) {
            return RowTests.join(true, List.of(onTarget.apply(this), link.holdsKey() ? RowTests.ALWAYS : membership()));
        }
        Followed step = follow(link, hop);
        return RowTests.across(step.join, step.there.related(link, hop + 1, onTarget), false);
    }

    private Followed follow(Member.Link link, int position) {
        return followed.computeIfAbsent(link.hops().get(position), hop -> {
            var there = new TableBinder(source, view, hop.to());
            there.joined = true;
            boolean single = !link.isMany() || position > 0;
            var join = new Join(
                    view.spaces(),
                    table,
                    table.positions(hop.columns()),
                    there.table,
                    there.table.positions(hop.toColumns()),
                    single,
                    hop.firstOnly());
            return new Followed(joined ? join.behindAnother() : join, there);
        });
    }

    private Member first(Path path) {
        return new Scope(shape).member(path.names().get(0));
    }

    private static Path rest(Path path) {
        return new Path(path.names().subList(1, path.names().size()));
    }
}
