package dev.rize.benchmark.hibernate;

import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import java.util.function.Consumer;
import org.hibernate.FlushMode;
import org.hibernate.ScrollMode;
import org.hibernate.Session;
import org.hibernate.SessionFactory;

/** Reads in read-only sessions that never flush, so Hibernate keeps no snapshots and checks nothing for changes. */
final class HibernateReader implements Shop.Reader {
    private final SessionFactory factory;

    HibernateReader(SessionFactory factory) {
        this.factory = factory;
    }

    @Override
    public void find(int[] orders, Tally tally) {
        read(session -> {
            for (int id : orders) {
                session.find(JpaOrder.class, id).addTo(tally);
            }
        });
    }

    @Override
    public void query(String[] customers, Tally tally) {
        read(session -> {
            var query = session.createSelectionQuery("from JpaOrder where customer = :customer", JpaOrder.class);
            for (String customer : customers) {
                for (JpaOrder order : query.setParameter("customer", customer).getResultList()) {
                    order.addTo(tally);
                }
            }
        });
    }

    @Override
    public void navigate(int[] orders, Tally tally) {
        read(session -> {
            for (int id : orders) {
                JpaOrder order = session.find(JpaOrder.class, id);
                order.addTo(tally);
                for (JpaItem item : order.items) {
                    item.addTo(tally);
                }
            }
        });
    }

    @Override
    public void scan(Tally tally) {
        scan(JpaOrder.class, order -> order.addTo(tally));
        scan(JpaItem.class, item -> item.addTo(tally));
    }

    private <T> void scan(Class<T> entity, Consumer<T> action) {
        factory.inStatelessTransaction(session -> {
            var query = session.createSelectionQuery("from " + entity.getSimpleName(), entity);
            try (var rows = query.scroll(ScrollMode.FORWARD_ONLY)) {
                while (rows.next()) {
                    action.accept(rows.get());
                }
            }
        });
    }

    private void read(Consumer<Session> work) {
        factory.inTransaction(session -> {
            session.setDefaultReadOnly(true);
            session.setHibernateFlushMode(FlushMode.MANUAL);
            work.accept(session);
        });
    }
}
