package dev.rize.query.run;

import dev.rize.error.QueryException;
import dev.rize.query.plan.Operand;
import dev.rize.query.plan.Plan;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.Sorter;
import dev.rize.query.plan.Step;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Order;
import dev.rize.query.tree.Output;
import dev.rize.query.tree.Page;
import dev.rize.query.tree.Request;
import dev.rize.query.tree.Term;
import dev.rize.query.tree.Term.Summary;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Row;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a request whose results are values: rows, then groups, then distinct values, then a page. */
public final class Projector {
    private final Execution<?> execution;
    private final Plan plan;
    private final List<Bound> values = new ArrayList<>();
    private final StringBuilder steps = new StringBuilder();
    private final Page page;
    private Binder binder;

    /** The means to read the rows of the last stage as often as needed. */
    private Supplier<Supplier<@Nullable Row>> rows;

    private boolean grouped;

    public Projector(Source<?> source, View view, Request request, Output output) {
        execution = new Execution<>(source, view, request);
        binder = execution.binder;
        Output.Groups groups = output.groups();
        if (groups == null && output.terms().stream().anyMatch(Term::isAggregate)) {
            groups = new Output.Groups(List.of(), Conditions.ALWAYS, List.of());
        } else if (groups != null
                && !request.order().isEmpty()
                && request.page().isAll()) {
            throw new QueryException(
                    "orderBy comes before groupBy, where it would sort rows that are then grouped. Call it after groupBy.");
        }
        boolean plain = groups == null && !output.distinct();
        page = plain ? Page.ALL : output.page();
        plan = plain
                ? execution.plan(request.order(), request.page().then(output.page()))
                : planForGroups(source, view, request, output);
        Table table = execution.binder.table;
        rows = () -> {
            Cursor cursor = execution.checked(plan).open();
            var row = new StoredRow(table);
            return () -> cursor.next() ? row.at(cursor) : null;
        };
        if (groups != null) {
            group(
                    groups.keys(),
                    groups.having(),
                    output.distinct() ? List.of() : groups.order(),
                    output.distinct() ? Long.MAX_VALUE : page.end());
            steps.insert(
                    0,
                    groups.keys().isEmpty()
                            ? ", work out " + listed(output.terms())
                            : ", group them by " + listed(groups.keys()));
        }
        if (output.distinct()) {
            steps.append(", keep distinct values");
            group(
                    output.terms(),
                    Conditions.ALWAYS,
                    orderOfDistinct(groups == null ? request.order() : groups.order(), request, output),
                    page.end());
        }
        for (Term term : output.terms()) {
            values.add(binder.bind(term));
        }
    }

    public <R> Results<R> open(Function<@Nullable Object[], R> maker) {
        execution.checked(plan);
        Supplier<@Nullable Row> input = rows.get();
        return new Results<>() {
            private @Nullable Row row;
            private long read;

            @Override
            public boolean next() {
                do {
                    row = read < page.end() ? input.get() : null;
                } while (row != null && read++ < page.skip());
                return row != null;
            }

            @Override
            public R get() {
                @Nullable Object[] results = new Object[values.size()];
                for (int i = 0; i < results.length; i++) {
                    results[i] = values.get(i).result(Objects.requireNonNull(row));
                }
                return maker.apply(results);
            }
        };
    }

    public long count() {
        if (!grouped) {
            return execution.checked(plan).count();
        }
        long count = 0;
        for (Results<Object> results = open(row -> row); results.next(); ) {
            count++;
        }
        return count;
    }

    public String explain() {
        return execution.sentence(plan.describe() + steps + page.describe());
    }

    /** The least or greatest value alone is that of the first row in its order, which an index may have at hand. */
    private Plan planForGroups(Source<?> source, View view, Request request, Output output) {
        if (output.groups() == null
                && request.page().isAll()
                && output.terms().size() == 1
                && output.terms().get(0) instanceof Term.Aggregate only
                && (only.summary() == Summary.MIN || only.summary() == Summary.MAX)
                && binder.bind(only.of()).operand() instanceof Operand.Stored) {
            Request present = request.where(Conditions.not(Conditions.equal(only.of(), null)));
            return new Execution<>(source, view, present)
                    .plan(List.of(new Order(only.of(), only.summary() == Summary.MAX)), Page.ALL.limitedTo(1));
        }
        return execution.planInAnyOrder();
    }

    /** Adds a stage. The terms that later stages bind tell it which aggregates to work out. */
    private void group(List<Term> keys, Condition having, List<Order> order, long wanted) {
        var groups = new GroupBinder(binder, keys);
        RowTest test = groups.test(having);
        List<Step> sort = groups.order(order);
        Supplier<Supplier<@Nullable Row>> members = rows;
        Supplier<Sorter.Input<Row>> pass = () -> new Groups(groups, test, members);
        rows = () -> sort.isEmpty() ? pass.get()::next : new Sorter<>(sort, wanted, pass)::next;
        steps.append(having == Conditions.ALWAYS ? "" : ", filter the groups")
                .append(sort.isEmpty() ? "" : Step.describe(sort, wanted));
        binder = groups;
        grouped = true;
    }

    /** An order of rows that only chose their page says nothing about the order of their values. */
    private static List<Order> orderOfDistinct(List<Order> order, Request request, Output output) {
        for (Order step : order) {
            if (!output.terms()
                    .contains(
                            step.term() instanceof Term.Folded folded
                                            && !output.terms().contains(folded)
                                    ? folded.text()
                                    : step.term())) {
                if (output.groups() == null && !request.page().isAll()) {
                    return List.of();
                }
                throw new QueryException("Distinct values cannot be sorted by " + step.term()
                        + ", which is not among them. Select it too, or leave it out of the order.");
            }
        }
        return order;
    }

    private static String listed(List<Term> terms) {
        return terms.stream().map(Term::toString).collect(Collectors.joining(" and "));
    }
}
