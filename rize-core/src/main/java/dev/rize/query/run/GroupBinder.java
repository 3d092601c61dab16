package dev.rize.query.run;

import dev.rize.encoding.StoredType;
import dev.rize.error.QueryException;
import dev.rize.query.plan.Operand;
import dev.rize.query.plan.RowTest;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Term;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Binds to groups, each of which is a row of its keys and then of the aggregates that have been asked for. */
final class GroupBinder extends Binder {
    /** An aggregate, and what it takes from each member of a group. */
    record Summed(Term.Summary summary, Operand of) {}

    final List<Operand> keys = new ArrayList<>();
    final List<Summed> aggregates = new ArrayList<>();

    private final Binder members;
    private final Map<Term, Bound> columns = new HashMap<>();

    GroupBinder(Binder members, List<Term> terms) {
        super(members.source, members.view);
        this.members = members;
        for (Term term : terms) {
            Bound key = members.bind(term);
            columns.put(term, column(keys.size(), key.operand().type(), key.type()));
            keys.add(key.operand());
        }
    }

    @Override
    Bound bind(Term term) {
        Bound known = columns.get(term);
        return known != null ? known : super.bind(term);
    }

    @Override
    protected Bound leaf(Term term) {
        if (!(term instanceof Term.Aggregate aggregate)) {
            throw new QueryException(
                    nameOf(term)
                            + " may differ between the rows of a group. Group by it too, or take an aggregate of it, such as min().");
        }
        Bound each = members.bind(aggregate.of());
        ValueType<?> type = Accumulator.resultOf(
                aggregate.summary(), each.type(), each.operand().type());
        Bound bound = column(
                keys.size() + aggregates.size(),
                type == each.type() ? each.operand().type() : StoredType.of(type.kind()),
                type);
        aggregates.add(new Summed(aggregate.summary(), each.operand()));
        columns.put(term, bound);
        return bound;
    }

    @Override
    protected @Nullable RowTest onNavigation(Term.Path path, Condition condition) {
        return null;
    }

    @Override
    protected Object nameOf(Term term) {
        return members.nameOf(term);
    }

    private static Bound column(int position, StoredType stored, ValueType<?> type) {
        return new Bound(new Operand.Stored(new Place(position), stored), type);
    }
}
