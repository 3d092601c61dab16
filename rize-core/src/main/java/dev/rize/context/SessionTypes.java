package dev.rize.context;

import dev.rize.error.SchemaException;
import dev.rize.mapping.EntityType;
import dev.rize.spi.Proxied;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.TableSpec;
import java.util.ArrayList;
import java.util.List;

/** The entity classes that one context has met, and the tables that they need. */
final class SessionTypes {
    private final Session session;
    private final List<EntityType> types = new ArrayList<>();
    private boolean prepared;

    SessionTypes(Session session) {
        this.session = session;
    }

    /** The class that an object is stored as, which for a proxy or an anonymous subclass is not its own. */
    static Class<?> classOf(Object entity) {
        Class<?> actual = entity.getClass();
        boolean standsIn =
                entity instanceof Proxied || (actual.getSuperclass() != Object.class && actual.isAnonymousClass());
        return standsIn ? actual.getSuperclass() : actual;
    }

    EntityType register(Class<?> entity) {
        EntityType type = session.model.register(entity);
        if (!types.contains(type)) {
            types.add(type);
            prepared = false;
        }
        return type;
    }

    /** The class of an object that stands where one of some class may. */
    EntityType of(EntityType declared, Object entity) {
        Class<?> actual = classOf(entity);
        if (actual == declared.javaClass()) {
            return declared;
        }
        if (!declared.javaClass().isAssignableFrom(actual) || !EntityType.isEntity(actual)) {
            throw new SchemaException("A " + actual.getName() + " cannot be stored as " + declared.name()
                    + ": it would come back as another class. Use a plain " + declared.name()
                    + ", or mark its class @Entity.");
        }
        return register(actual);
    }

    /** Defines the tables if that can be done now. A read does without them. */
    void prepare() {
        List<TableSpec> missing = missingTables();
        if (!missing.isEmpty()) {
            session.store.tryDefine(missing);
        }
        prepared = true;
    }

    void prepareIfNeeded() {
        if (!prepared) {
            prepare();
        }
    }

    /** Defines the tables, as a write needs them. */
    void define() {
        List<TableSpec> missing = missingTables();
        if (!missing.isEmpty()) {
            session.store.define(missing);
        }
    }

    boolean areStoredIn(Catalog catalog) {
        return session.model.missing(types, catalog).isEmpty();
    }

    private List<TableSpec> missingTables() {
        return session.model.missing(types, session.store.catalog());
    }
}
