package dev.rize.query.run;

import dev.rize.error.QueryException;
import dev.rize.query.lambda.Narrowing;
import dev.rize.query.plan.Plan;
import dev.rize.query.plan.Planner;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.RowTests;
import dev.rize.query.plan.Selection;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Order;
import dev.rize.query.tree.Page;
import dev.rize.query.tree.Request;
import dev.rize.query.tree.Term;
import dev.rize.spi.Cursor;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request on one snapshot: its conditions bound and its lambdas read, ready to be planned. */
public final class Execution<T> {
    final RowBinder binder;

    private final Source<T> source;
    private final View view;
    private final Request request;
    private final @Nullable Narrowing lambdas;
    private @Nullable Judge judge;
    private final RowTest test;

    public Execution(Source<T> source, View view, Request request) {
        this.source = source;
        this.view = view;
        this.request = request;
        binder = source.binder(view);
        lambdas = request.lambdas().isEmpty() ? null : Narrowing.of(request.lambdas(), binder.shape, source::classesOf);
        RowTest filter = binder.filter(
                lambdas == null ? request.condition() : Conditions.and(request.condition(), lambdas.condition()));
        RowTest membership = binder.membership();
        RowTest position = request.after().isEmpty() ? RowTests.ALWAYS : after();
        test = membership == RowTests.ALWAYS && position == RowTests.ALWAYS
                ? filter
                : RowTests.join(true, List.of(filter, membership, position));
    }

    /** An order followed by the key, which leaves no ties. */
    public static List<Order> untied(Shape shape, List<Order> order) {
        List<Order> steps = new ArrayList<>(order);
        for (String name : shape.key()) {
            steps.add(new Order(new Term.Path(List.of(name)), false));
        }
        return steps;
    }

    public Results<T> objects() {
        Cursor rows = checked(plan(request.order(), request.page())).open();
        Results<T> made = source.objects(view, rows, request.loading());
        return judge != null && lambdas != null && lambdas.onlyRead() && source instanceof UntrackedSource
                ? judge.reusing(rows, made)
                : made;
    }

    public long count() {
        Plan plan = plan(null, request.page());
        return (plan.isSettled() && !plan.joinsByScan() ? plan : checked(plan)).count();
    }

    public String explain() {
        return sentence(plan(request.order(), request.page()).describe());
    }

    /** The plan for work that needs the rows of the page, in no order. */
    Plan planInAnyOrder() {
        return plan(request.page().isAll() ? null : request.order(), request.page());
    }

    Plan plan(@Nullable List<Order> order, Page page) {
        return Planner.plan(new Selection(
                view.spaces(),
                binder.table,
                test,
                judge(),
                order == null ? null : binder.order(order),
                page,
                request.refusesScans()));
    }

    /** Refuses a plan that scans, if the request says so. */
    Plan checked(Plan plan) {
        if (request.refusesScans() && plan.scans()) {
            throw new QueryException(
                    "This query would scan a table, and scans are refused. Add an index that narrows it, or call allowScans(). Its plan: "
                            + sentence(plan.describe()));
        }
        return plan;
    }

    String sentence(String clauses) {
        String plan = Character.toUpperCase(clauses.charAt(0)) + clauses.substring(1) + ".";
        return lambdas == null || lambdas.unread().isEmpty()
                ? plan
                : plan + " Only the lambda can tell: " + String.join("; ", lambdas.unread()) + ".";
    }

    private @Nullable Judge judge() {
        judge = lambdas == null ? null : new Judge(source.candidates(view, lambdas), request.lambdas());
        return judge;
    }

    private RowTest after() {
        List<Order> order = untied(binder.shape, request.order());
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < order.size(); i++) {
            values.add(binder.positionIn(order.get(i).term(), request.after().get(i)));
        }
        return new RowTest.After(binder.order(order), values);
    }
}
