package dev.rize.query.run;

import dev.rize.error.QueryException;
import dev.rize.query.plan.Operand;
import dev.rize.query.plan.Plan;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Order;
import dev.rize.query.tree.Output;
import dev.rize.query.tree.Page;
import dev.rize.query.tree.Request;
import dev.rize.query.tree.Term;
import dev.rize.query.tree.Term.Summary;
import dev.rize.table.schema.Row;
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
    private static final Term ROWS = new Term.Aggregate(Summary.COUNT, new Term.Constant(1));

    private final Execution<?> execution;
    private final Plan plan;
    private final boolean onlyCounts;
    private final Stage last;
    private final List<Bound> values = new ArrayList<>();

    /** The page of the last stage. Where the values come straight from the rows, the plan takes it instead. */
    private final Page page;

    public Projector(Source<?> source, View view, Request request, Output output) {
        execution = new Execution<>(source, view, request);
        Output.Groups groups = groupsOf(request, output);
        onlyCounts = output.groups() == null && output.terms().equals(List.of(ROWS));
        if (onlyCounts) {
            plan = execution.plan(null, request.page());
            page = output.page();
            last = Stage.ofCount(execution);
        } else if (groups == null && !output.distinct()) {
            plan = execution.plan(request.order(), request.page().then(output.page()));
            page = Page.ALL;
            last = Stage.of(execution.binder, plan);
        } else {
            plan = planForGroups(source, view, request, output);
            page = output.page();
            Stage rows = Stage.of(execution.binder, plan);
            Stage grouped = groups == null ? rows : group(rows, groups, output);
            last = output.distinct() ? distinct(grouped, request, output) : grouped;
        }
        for (Term term : output.terms()) {
            values.add(last.binder().bind(term));
        }
    }

    public <R> Results<R> open(Function<@Nullable Object[], R> maker) {
        if (!onlyCounts) {
            execution.checked(plan);
        }
        Supplier<@Nullable Row> input = last.rows().get();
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
        if (!last.isGrouped()) {
            return execution.checked(plan).count();
        }
        long count = 0;
        for (Results<Object> results = open(row -> row); results.next(); ) {
            count++;
        }
        return count;
    }

    public String explain() {
        return execution.sentence(
                (onlyCounts ? plan.describeCount() : plan.describe()) + last.clauses() + page.describe());
    }

    /** The least or greatest value alone is that of the first row in its order, which an index may have at hand. */
    private Plan planForGroups(Source<?> source, View view, Request request, Output output) {
        if (output.groups() == null
                && request.page().isAll()
                && output.terms().size() == 1
                && output.terms().get(0) instanceof Term.Aggregate only
                && (only.summary() == Summary.MIN || only.summary() == Summary.MAX)
                && execution.binder.bind(only.of()).operand() instanceof Operand.Stored) {
            Request present = request.where(Conditions.not(Conditions.equal(only.of(), null)));
            return new Execution<>(source, view, present)
                    .plan(List.of(new Order(only.of(), only.summary() == Summary.MAX)), Page.ALL.limitedTo(1));
        }
        return execution.planInAnyOrder();
    }

    /** Distinct values are sorted and paged later, so all of their groups are needed, in any order. */
    private static Stage group(Stage rows, Output.Groups groups, Output output) {
        String clause = groups.keys().isEmpty()
                ? ", work out " + listed(output.terms())
                : ", group them by " + listed(groups.keys());
        if (output.distinct()) {
            return rows.grouped(clause, new Output.Groups(groups.keys(), groups.having(), List.of()), Page.ALL);
        }
        return rows.grouped(clause, groups, output.page());
    }

    private static Stage distinct(Stage rows, Request request, Output output) {
        var equal = new Output.Groups(output.terms(), Conditions.ALWAYS, orderOfDistinct(request, output));
        return rows.grouped(", keep distinct values", equal, output.page());
    }

    /** The groups that were asked for, or one of all rows if an aggregate is selected, or else null. */
    private static Output.@Nullable Groups groupsOf(Request request, Output output) {
        if (output.groups() == null) {
            boolean summarizes = output.terms().stream().anyMatch(Term::isAggregate);
            return summarizes ? new Output.Groups(List.of(), Conditions.ALWAYS, List.of()) : null;
        }
        if (!request.order().isEmpty() && !isPaged(request)) {
            throw new QueryException(
                    "orderBy comes before groupBy, where it would sort rows that are then grouped. Call it after groupBy.");
        }
        return output.groups();
    }

    /** An order of rows that only chose their page says nothing about the order of their values. */
    private static List<Order> orderOfDistinct(Request request, Output output) {
        if (output.groups() == null && output.terms().stream().anyMatch(Term::isAggregate)) {
            return List.of();
        }
        List<Order> order =
                output.groups() == null ? request.order() : output.groups().order();
        for (Order step : order) {
            if (isAmong(step.term(), output.terms())) {
                continue;
            }
            if (output.groups() == null && isPaged(request)) {
                return List.of();
            }
            throw new QueryException("Distinct values cannot be sorted by " + step.term()
                    + ", which is not among them. Select it too, or leave it out of the order.");
        }
        return order;
    }

    private static boolean isAmong(Term term, List<Term> selected) {
        return selected.contains(term) || (term instanceof Term.Folded folded && selected.contains(folded.text()));
    }

    private static boolean isPaged(Request request) {
        return !request.page().isAll() || !request.after().isEmpty();
    }

    private static String listed(List<Term> terms) {
        return terms.stream().map(Term::toString).collect(Collectors.joining(" and "));
    }
}
