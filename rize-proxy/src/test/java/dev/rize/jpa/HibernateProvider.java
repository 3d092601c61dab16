package dev.rize.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.hibernate.PropertyValueException;
import org.hibernate.TransientPropertyValueException;
import org.hibernate.exception.ConstraintViolationException;
import org.hibernate.exception.DataException;

/** Hibernate on an H2 database in memory, which each new instance empties. */
final class HibernateProvider extends Provider {
    private static final Logger LOG = Logger.getLogger("org.hibernate");
    private static final EntityManagerFactory FACTORY = start();
    private static final List<Class<?>> REFUSALS = List.of(
            ConstraintViolationException.class,
            DataException.class,
            PropertyValueException.class,
            TransientPropertyValueException.class,
            OptimisticLockException.class);

    HibernateProvider() {
        FACTORY.getSchemaManager().truncate();
    }

    private static EntityManagerFactory start() {
        LOG.setLevel(Level.OFF);
        var configuration = new PersistenceConfiguration("music")
                .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:music")
                .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
                .property("hibernate.jpa.static_metamodel.population", "disabled") // Venue_ is Rize's
                .property("hibernate.hbm2ddl.halt_on_error", true);
        Music.CLASSES.forEach(configuration::managedClass);
        return configuration.createEntityManagerFactory();
    }

    @Override
    <R> R call(Function<Unit, R> work) {
        return FACTORY.callInTransaction(entities -> work.apply(new OnEntityManager(entities)));
    }

    @Override
    boolean isRefusal(RuntimeException failure) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> REFUSALS.stream().anyMatch(type -> type.isInstance(cause)));
    }

    private record OnEntityManager(EntityManager entities) implements Unit {
        @Override
        public void add(Object entity) {
            entities.persist(entity);
        }

        @Override
        public void remove(Object entity) {
            entities.remove(entity);
        }

        @Override
        public void merge(Object entity) {
            entities.merge(entity);
        }

        @Override
        public <T> T find(Class<T> type, Object key) {
            return entities.find(type, key);
        }

        @Override
        public <T> List<T> all(Class<T> type, String order) {
            CriteriaBuilder builder = entities.getCriteriaBuilder();
            CriteriaQuery<T> query = builder.createQuery(type);
            Root<T> row = query.from(type);
            return entities.createQuery(query.orderBy(builder.asc(row.get(order))))
                    .getResultList();
        }
    }
}
