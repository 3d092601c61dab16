package dev.rize.query.run;

import dev.rize.encoding.Column;
import dev.rize.encoding.Nearest;
import dev.rize.encoding.StoredType;
import dev.rize.error.QueryException;
import dev.rize.query.plan.Operand;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.RowTests;
import dev.rize.query.plan.Step;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.query.tree.Order;
import dev.rize.query.tree.Term;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.Place;
import dev.rize.table.store.View;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns terms and conditions into operands and tests. What a path stands for depends on the kind of row. */
public abstract class Binder {
    protected final Source<?> source;
    protected final View view;

    Binder(Source<?> source, View view) {
        this.source = source;
        this.view = view;
    }

    /** What a path or an aggregate stands for. */
    protected abstract Bound leaf(Term term);

    /** The test for a condition on a navigation, or null if the condition is on a value. */
    protected abstract @Nullable RowTest onNavigation(Term.Path path, Condition condition);

    /** How messages call a term. */
    protected abstract Object nameOf(Term term);

    Bound bind(Term term) {
        if (term instanceof Term.Folded folded) {
            Operand text = bind(folded.text()).operand();
            return Bound.of(folded(text), String.class);
        } else if (term instanceof Term.Arithmetic sum) {
            return Bound.of(
                    new Operand.Arithmetic(
                            bind(sum.left()).operand(),
                            sum.operator(),
                            bind(sum.right()).operand()),
                    BigDecimal.class);
        } else if (term instanceof Term.Constant constant) {
            return Bound.of(decimal((Number) constant.value()), BigDecimal.class);
        }
        return leaf(term);
    }

    final List<Step> order(List<Order> order) {
        List<Step> steps = new ArrayList<>(order.size());
        for (Order step : order) {
            steps.add(new Step(step, toSortBy(step.term())));
        }
        return steps;
    }

    protected RowTest test(Condition condition) {
        if (condition instanceof Condition.In in) {
            RowTest onNavigation = in.term() instanceof Term.Path path ? onNavigation(path, in) : null;
            return onNavigation != null ? onNavigation : oneOf(in.term(), in.values());
        } else if (condition instanceof Condition.Compare compare) {
            return compare(compare.left(), compare.operator(), compare.right());
        } else if (condition instanceof Condition.InResults in) {
            return oneOf(in.term(), in.query().values(source.store(), view));
        } else if (condition instanceof Condition.Matches matches) {
            return RowTests.matches(bind(matches.term()).operand(), matches.regex());
        } else if (condition instanceof Condition.Any any) {
            RowTest onNavigation = onNavigation(any.path(), any);
            return onNavigation != null ? onNavigation : anyElement(bind(any.path()), any.condition());
        } else if (condition instanceof Condition.Not not) {
            return RowTests.not(test(not.operand()));
        }
        var junction = (Condition.Junction) condition;
        List<RowTest> operands = new ArrayList<>(junction.operands().size());
        for (Condition operand : junction.operands()) {
            operands.add(test(operand));
        }
        return RowTests.join(junction.all(), operands);
    }

    protected Operand toSortBy(Term term) {
        return bind(term).operand();
    }

    private static Operand decimal(@Nullable Number number) {
        var type = StoredType.of(Kind.BIG_DECIMAL);
        return new Operand.Constant(
                type, number == null ? null : Nearest.to(number, type).value());
    }

    private RowTest oneOf(Term term, List<? extends @Nullable Object> arguments) {
        Bound field = bind(term);
        Object name = nameOf(term);
        List<@Nullable Object> values = new ArrayList<>(arguments.size());
        for (Object argument : arguments) {
            values.add(field.argument(name, inCase(term, argument)));
        }
        for (Operand step = field.operand(); step instanceof Operand.Joined joined; step = joined.there()) {
            joined.join().consult(view.catalog());
        }
        return RowTests.oneOf(field.operand(), values);
    }

    private RowTest compare(Term term, Operator operator, Term other) {
        Bound left = bind(term);
        if (other instanceof Term.Constant constant) {
            boolean partial =
                    operator == Operator.STARTS_WITH || operator == Operator.ENDS_WITH || operator == Operator.CONTAINS;
            return RowTests.bound(
                    left.operand(),
                    operator,
                    partial ? constant.value() : left.argument(nameOf(term), inCase(term, constant.value())));
        }
        Operand right = bind(other).operand();
        if (!left.operand().type().comparesWith(right.type())) {
            throw new QueryException(
                    nameOf(term) + " is of type " + left.operand().type() + " and cannot be compared with "
                            + nameOf(other) + ", of type " + right.type() + ". Compare values of one kind.");
        }
        boolean ignoreCase = term instanceof Term.Folded || other instanceof Term.Folded;
        return new RowTest.Pair(
                ignoreCase ? folded(left.operand()) : left.operand(), operator, ignoreCase ? folded(right) : right);
    }

    private RowTest anyElement(Bound collection, Condition condition) {
        var element = new ElementBinder(
                source,
                view,
                Scope.elementOf(collection.type()),
                collection.operand().type().elements());
        return RowTests.anyElement(collection.operand(), element.test(condition));
    }

    /** A value within an embedded one, by the names of the fields on the way. */
    static Bound within(Place start, StoredType stored, ValueType<?> type, List<String> names) {
        Bound bound = new Bound(new Operand.Stored(start, stored), type);
        Place place = start;
        for (String name : names) {
            var field = (Member.Value) new Scope(null, bound.type()).member(name);
            List<Column> fields = bound.operand().type().fields();
            int position = Column.position(fields, field.column());
            place = place.then(position);
            bound = new Bound(new Operand.Stored(place, fields.get(position).type()), field.type());
        }
        return bound;
    }

    /** An enum whose case is ignored is its name. */
    private static @Nullable Object inCase(Term term, @Nullable Object argument) {
        return term instanceof Term.Folded && argument instanceof Enum<?> constant ? constant.name() : argument;
    }

    private static Operand folded(Operand text) {
        if (text instanceof Operand.Joined joined) {
            return new Operand.Joined(joined.join(), folded(joined.there()));
        }
        return text instanceof Operand.Folded ? text : new Operand.Folded(text);
    }

    protected static QueryException needsGroups(Term aggregate) {
        return new QueryException(
                aggregate
                        + " has a value for a group of rows, not for one. Select it, or use it in having or orderBy after groupBy.");
    }
}
