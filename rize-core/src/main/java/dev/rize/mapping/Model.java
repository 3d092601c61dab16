package dev.rize.mapping;

import dev.rize.error.SchemaException;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The entity classes in use on one open database, and their bindings. Thread-safe. */
public final class Model {
    private final Set<EntityType> registered = ConcurrentHashMap.newKeySet();
    private final Map<String, EntityType> byTable = new ConcurrentHashMap<>();

    // Two catalogs are in use at once while a group stands on an older or a newer one than the database.
    private volatile Bindings recent = new Bindings(Catalog.EMPTY);
    private volatile Bindings earlier = recent;

    /** Gives an entity and those that it leads to their tables, or none of them if one is another class's. */
    public EntityType register(Class<?> entity) {
        EntityType root = EntityType.of(entity);
        if (!registered.contains(root)) {
            claim(root.closure());
        }
        return root;
    }

    public @Nullable EntityType typeOf(String table) {
        return byTable.get(table);
    }

    public Binding bind(EntityType type, Catalog catalog) {
        Bindings bindings = of(catalog);
        Binding binding = bindings.byType.get(type);
        if (binding == null) {
            binding = new Binding(type, SchemaMerge.preview(catalog, type.spec()));
            bindings.byType.put(type, binding);
        }
        return binding;
    }

    /** Binds a type to a table that has all that it needs. */
    public Binding bind(EntityType type, Table table) {
        Binding known = recent.byType.get(type);
        return known != null && known.table() == table ? known : new Binding(type, table);
    }

    /** The tables that these types need, or none if the catalog has all of them as they are needed. */
    public List<TableSpec> missing(List<EntityType> roots, Catalog catalog) {
        Set<EntityType> stored = of(catalog).stored;
        if (stored.containsAll(roots)) {
            return List.of();
        }
        List<EntityType> types = new ArrayList<>();
        List<TableSpec> specs = new ArrayList<>();
        for (EntityType root : roots) {
            for (EntityType type : root.closure()) {
                if (!types.contains(type)) {
                    types.add(type);
                    specs.add(type.spec());
                }
            }
        }
        if (SchemaMerge.merge(catalog, specs) != catalog) {
            return specs;
        }
        stored.addAll(types);
        return List.of();
    }

    private synchronized void claim(List<EntityType> types) {
        Map<String, EntityType> claims = new HashMap<>(byTable);
        for (EntityType type : types) {
            EntityType holder = claims.putIfAbsent(type.spec().name(), type);
            if (holder != null && holder != type) {
                throw new SchemaException(holder.javaClass().getName() + " and "
                        + type.javaClass().getName() + " are both stored as "
                        + type.spec().name() + ". Give one of them another name with @StoredAs.");
            }
        }
        byTable.putAll(claims);
        registered.addAll(types);
    }

    private Bindings of(Catalog catalog) {
        Bindings bindings = recent;
        if (bindings.catalog == catalog) {
            return bindings;
        }
        Bindings other = earlier;
        if (other.catalog == catalog) {
            return other;
        }
        earlier = bindings;
        bindings = new Bindings(catalog);
        recent = bindings;
        return bindings;
    }

    private static final class Bindings {
        final Catalog catalog;
        final Map<EntityType, Binding> byType = new ConcurrentHashMap<>();
        final Set<EntityType> stored = ConcurrentHashMap.newKeySet();

        Bindings(Catalog catalog) {
            this.catalog = catalog;
        }
    }
}
