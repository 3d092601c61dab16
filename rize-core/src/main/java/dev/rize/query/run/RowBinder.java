package dev.rize.query.run;

import dev.rize.encoding.CaseFold;
import dev.rize.query.plan.RowTest;
import dev.rize.query.shape.Arguments;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Term;
import dev.rize.table.schema.Row;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import org.jspecify.annotations.Nullable;

/** Binds to the stored rows of one table. A data model whose rows are more than their columns has its own. */
public abstract class RowBinder extends Binder {
    protected final Shape shape;
    protected final Table table;

    protected RowBinder(Source<?> source, View view, Shape shape) {
        super(source, view);
        this.shape = shape;
        this.table = source.table(shape, view.catalog());
    }

    /** The test for the whole condition of a query. */
    protected RowTest filter(Condition condition) {
        return test(condition);
    }

    /** The value of one step of an order at a position in it, given as the application holds it. */
    protected @Nullable Object positionIn(Term step, Term given) {
        Term plain = given instanceof Term.Folded folded ? folded.text() : given;
        Bound field = bind(step instanceof Term.Folded folded ? folded.text() : step);
        Object value = plain instanceof Term.Constant constant
                ? field.argument(nameOf(step), constant.value())
                : bind(plain).operand().value(Row.NULLS);
        if (value instanceof Number number) {
            return Arguments.toStore(nameOf(step), field.operand().type(), number);
        }
        return step instanceof Term.Folded && value instanceof String text ? CaseFold.of(text) : value;
    }

    /** Which rows of the table are of this shape, as it may hold those of a whole hierarchy. */
    final RowTest membership() {
        return source.membership(shape, table);
    }
}
