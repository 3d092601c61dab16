package dev.rize.query.run;

import dev.rize.encoding.StoredType;
import dev.rize.query.plan.Operand;
import dev.rize.query.tree.Request;
import dev.rize.query.tree.Term;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Some values of each row of a request, as they are stored. */
public final class StoredProjection {
    private final Execution<?> execution;
    private final Request request;
    private final List<Operand> operands = new ArrayList<>();

    public StoredProjection(Source<?> source, View view, Request request, List<Term> terms) {
        this.execution = new Execution<>(source, view, request);
        this.request = request;
        for (Term term : terms) {
            operands.add(execution.binder.bind(term).operand());
        }
    }

    public StoredType type(int position) {
        return operands.get(position).type();
    }

    public <R> Results<R> results(Function<@Nullable Object[], R> maker) {
        var row = new StoredRow(execution.binder.table);
        Cursor rows = execution
                .checked(execution.plan(request.order(), request.page()))
                .open();
        return new Results<>() {
            @Override
            public boolean next() {
                return rows.next();
            }

            @Override
            public R get() {
                row.at(rows);
                @Nullable Object[] values = new Object[operands.size()];
                for (int i = 0; i < values.length; i++) {
                    values[i] = operands.get(i).value(row);
                }
                return maker.apply(values);
            }
        };
    }
}
