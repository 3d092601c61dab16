package dev.rize.benchmark.hibernate;

import dev.rize.benchmark.jdbc.Sql;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Shop;
import java.nio.file.Path;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hibernate.SessionFactory;
import org.hibernate.SharedSessionContract;
import org.hibernate.cfg.Configuration;

/** Hibernate with a connection pool and JDBC batches. */
public final class HibernateShop implements Shop {
    private static final int BATCH = 1000;

    private final SessionFactory factory;
    private final boolean onH2;

    private HibernateShop(String url, boolean onH2, boolean create) {
        this.onH2 = onH2;
        factory = new Configuration()
                .addAnnotatedClass(JpaOrder.class)
                .addAnnotatedClass(JpaItem.class)
                .setProperty("hibernate.connection.url", url)
                .setProperty("hibernate.connection.provider_class", "hikari")
                .setProperty("hibernate.connection.provider_disables_autocommit", "true")
                .setProperty("hibernate.hikari.autoCommit", "false")
                .setProperty("hibernate.hikari.minimumIdle", "1")
                .setProperty("hibernate.hikari.maximumPoolSize", "10")
                .setProperty("hibernate.jdbc.batch_size", Integer.toString(BATCH))
                .setProperty("hibernate.order_inserts", "true")
                .setProperty("hibernate.order_updates", "true")
                .buildSessionFactory();
        if (create) {
            write(factory::openStatelessSession, session -> session.doWork(Sql::createSchema));
        }
    }

    public static Shop onH2(Path directory, boolean create) {
        return new HibernateShop(Sql.h2Url(directory), true, create);
    }

    public static Shop onSqlite(Path directory, boolean create) {
        return new HibernateShop(Sql.sqliteUrl(directory), false, create);
    }

    public static Shop onPostgres(String url, boolean create) {
        return new HibernateShop(url, false, create);
    }

    @Override
    public void load(Dataset data, int first, int last) {
        write(factory::openStatelessSession, session -> {
            List<JpaOrder> orders = new ArrayList<>();
            List<JpaItem> items = new ArrayList<>();
            for (int id = first; id <= last; id++) {
                var order = new JpaOrder(data, id);
                for (int position = 0; position < Dataset.ITEMS_PER_ORDER; position++) {
                    order.items.add(new JpaItem(data, order, position));
                }
                orders.add(order);
                items.addAll(order.items);
                if (orders.size() == BATCH || id == last) {
                    session.insertMultiple(orders);
                    session.insertMultiple(items);
                    orders.clear();
                    items.clear();
                }
            }
        });
    }

    @Override
    public void insert(Dataset data, int order) {
        write(factory::openStatelessSession, session -> session.insert(new JpaOrder(data, order)));
    }

    @Override
    public void raiseTotals(int[] orders) {
        write(factory::openSession, session -> {
            for (JpaOrder order : session.findMultiple(
                    JpaOrder.class, Arrays.stream(orders).boxed().toList())) {
                order.total++;
            }
        });
    }

    @Override
    public Reader reader() {
        return new HibernateReader(factory);
    }

    @Override
    public void close() {
        factory.close();
    }

    private <S extends SharedSessionContract> void write(Supplier<S> sessions, Consumer<S> work) {
        try (S session = sessions.get()) {
            if (onH2) {
                commit(session, work);
                sync(session);
            } else {
                // SQLite takes one writer at a time, and its own busy handler sleeps.
                synchronized (this) {
                    commit(session, work);
                }
            }
        }
    }

    private static <S extends SharedSessionContract> void commit(S session, Consumer<S> work) {
        session.beginTransaction();
        work.accept(session);
        session.getTransaction().commit();
    }

    /** An H2 commit alone does not reach the disk. */
    private static void sync(SharedSessionContract session) {
        session.doWork(connection -> {
            try (Statement statement = connection.createStatement()) {
                statement.execute("checkpoint sync");
            }
        });
    }
}
