package dev.rize.context;

import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityShape;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.LinkTable;
import dev.rize.query.lambda.Narrowing;
import dev.rize.query.plan.Operand;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.RowTests;
import dev.rize.query.run.BulkWrite;
import dev.rize.query.run.ResultStream;
import dev.rize.query.run.Results;
import dev.rize.query.run.Source;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Request;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.lang.reflect.Modifier;
import java.util.List;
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
        return shape instanceof LinkTable links
                ? session.model.table(links, catalog)
                : session.model.bind(((EntityShape) shape).type(), catalog).table();
    }

    @Override
    public RowTest membership(Shape shape, Table table) {
        String variant =
                shape instanceof EntityShape entities ? entities.type().spec().declarer() : null;
        if (variant == null || variant.isEmpty()) {
            return RowTests.ALWAYS;
        }
        return RowTests.oneOf(
                new Operand.Stored(table, table.variantColumn()),
                table.traits().variants().keySet().stream()
                        .filter(name -> table.traits().isA(name, variant))
                        .toList());
    }

    @Override
    public List<Class<?>> classesOf(Shape shape) {
        List<EntityType> subtypes = session.model.subtypesOf(((EntityShape) shape).type());
        if (subtypes.isEmpty()) {
            return List.of(shape.javaClass());
        }
        return Stream.<Class<?>>concat(
                        Stream.of(shape.javaClass()), subtypes.stream().map(EntityType::javaClass))
                .filter(each -> !Modifier.isAbstract(each.getModifiers()))
                .toList();
    }

    @Override
    public <R> R read(Function<View, R> work) {
        session.enterOpen();
        try {
            return session.read(null, work);
        } finally {
            session.leave();
        }
    }

    @Override
    public <R> Stream<R> stream(Function<View, Results<R>> open, boolean shared) {
        session.enterOpen();
        try {
            return ResultStream.over(this, session.read(), open, session.streams(), new Gate(session, shared));
        } finally {
            session.leave();
        }
    }

    @Override
    public Results<T> objects(View view, Cursor found, Request.Loading loading) {
        Binding binding = session.bind(type, view);
        Includes includes = Includes.of(type, loading.includes());
        Cursor rows = Lookahead.over(found, session, view, type, includes.paths());
        return new Results<>() {
            @Override
            public boolean next() {
                return rows.next();
            }

            @Override
            public T get() {
                Object result = session.loader.entity(view, binding, rows, loading.tracked());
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
        return session.writes.byFilter(write);
    }

    /** A stream that does not touch the context may be read while another thread uses that. */
    private record Gate(Session session, boolean shared) implements ResultStream.Gate {
        @Override
        public void enter() {
            session.checkOpen();
            if (shared) {
                session.enter();
            }
        }

        @Override
        public void leave() {
            if (shared) {
                session.leave();
            }
        }
    }
}
