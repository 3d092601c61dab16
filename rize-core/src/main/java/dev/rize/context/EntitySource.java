package dev.rize.context;

import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityShape;
import dev.rize.mapping.EntityType;
import dev.rize.query.lambda.Narrowing;
import dev.rize.query.run.BulkWrite;
import dev.rize.query.run.Results;
import dev.rize.query.run.Source;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Request;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.function.Function;
import java.util.stream.Stream;

/** The entities of one class in one context, as the source of its queries. */
record EntitySource<T>(Session session, Class<T> entity, EntityType type) implements Source<T> {
    @Override
    public Shape shape() {
        return type.shape();
    }

    @Override
    public Store store() {
        return session.store;
    }

    @Override
    public boolean refusesScans() {
        return session.refusesScans;
    }

    @Override
    public Table table(Shape shape, Catalog catalog) {
        return session.model.bind(((EntityShape) shape).type(), catalog).table();
    }

    @Override
    public <R> R read(Function<View, R> work) {
        session.enterOpen();
        try (View view = session.read()) {
            return work.apply(view);
        } finally {
            session.leave();
        }
    }

    @Override
    public <R> Stream<R> stream(Function<View, Results<R>> open, boolean shared) {
        session.enterOpen();
        View view = null;
        try {
            view = session.read();
            Stream<R> stream = ResultStream.over(session, type, open.apply(view), view, shared);
            view = null;
            return stream;
        } finally {
            if (view != null) {
                view.close();
            }
            session.leave();
        }
    }

    @Override
    public Results<T> objects(View view, Cursor rows, Request.Loading loading) {
        Binding binding = session.bind(type, view);
        Includes includes = Includes.of(type, loading.includes());
        return new Results<>() {
            @Override
            public boolean next() {
                return rows.next();
            }

            @Override
            public T get() {
                Object result = session.loader.entity(binding, rows, loading.tracked());
                includes.load(session, result, view);
                return entity.cast(result);
            }
        };
    }

    @Override
    public Function<Cursor, Object> candidates(View view, Narrowing lambdas) {
        return new Candidates(session, type, view, lambdas);
    }

    @Override
    public long write(BulkWrite write) {
        return session.write(write);
    }
}
