package dev.rize.query.run;

import dev.rize.query.lambda.Narrowing;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.RowTests;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Request;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a data model gives the queries on one kind of its rows.
 *
 * @param <T> the class of its objects
 */
public interface Source<T> {
    Shape shape();

    Store store();

    /** Whether its queries refuse to scan unless they say otherwise. */
    boolean refusesScans();

    /** The table of its own shape, or of one that a navigation leads to. */
    Table table(Shape shape, Catalog catalog);

    /** Its shape in one state, where that can differ. */
    default Shape shapeIn(View view) {
        return shape();
    }

    /** What binds a request to its rows in one state. */
    default RowBinder binder(View view) {
        return new TableBinder(this, view, shapeIn(view));
    }

    /** Which rows of its table are of a shape. */
    default RowTest membership(Shape shape, Table table) {
        return RowTests.ALWAYS;
    }

    /** Every class that an object of a shape may have. */
    default List<Class<?>> classesOf(Shape shape) {
        return List.of(shape.javaClass());
    }

    /** Runs some work on the current state. */
    <R> R read(Function<View, R> work);

    /**
     * Feeds a stream from the current state, which it holds until the stream ends.
     *
     * @param shared whether making a result touches what other work on this source does
     */
    <R> Stream<R> stream(Function<View, Results<R>> open, boolean shared);

    /** The objects of some rows. */
    Results<T> objects(View view, Cursor rows, Request.Loading loading);

    /** The means to see the saved state of a row as an object, for a lambda to test. */
    Function<Cursor, Object> candidates(View view, Narrowing lambdas);

    /** Runs a write, and returns the number of rows that it matched. */
    long write(BulkWrite write);
}
