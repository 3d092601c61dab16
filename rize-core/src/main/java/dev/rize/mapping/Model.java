package dev.rize.mapping;

import dev.rize.error.SchemaException;
import dev.rize.table.RowChange;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entity classes in use on one open database, and their bindings. Thread-safe. */
public final class Model {
    private final Set<EntityType> registered = ConcurrentHashMap.newKeySet();
    private final Map<String, EntityType> byName = new ConcurrentHashMap<>();
    private final Map<String, LinkTable> linkTables = new ConcurrentHashMap<>();
    private final Map<EntityType, List<EntityType>> subtypes = new ConcurrentHashMap<>();
    private volatile boolean hasCallbacks;

    // Two catalogs are in use at once while a group stands on an older or a newer one than the database.
    private volatile Bindings recent = new Bindings(Catalog.EMPTY);
    private volatile Bindings earlier = recent;

    /** Gives an entity and those that it leads to their tables, or none of them if one is another class's. */
    public EntityType register(Class<?> entity) {
        EntityType root = EntityType.of(entity);
        if (!registered.contains(root)) {
            claim(closure(List.of(root)));
        }
        return root;
    }

    /** The class whose table this is. */
    public @Nullable EntityType typeOf(String table) {
        EntityType type = byName.get(table);
        return type != null && type.parent() == null ? type : null;
    }

    public @Nullable LinkTable linksOf(String table) {
        return linkTables.get(table);
    }

    /** Whether a save has more to do than write rows: to call back, or to follow changes of links. */
    public boolean needsObserver() {
        return hasCallbacks || !linkTables.isEmpty();
    }

    /** The known classes that extend one, at any distance. */
    public List<EntityType> subtypesOf(EntityType type) {
        return subtypes.getOrDefault(type, List.of());
    }

    /** The navigations, of the target of a reference or of its subclasses, that lead back along that reference. */
    public List<Navigator> inversesOf(ToOne reference) {
        if (subtypes.isEmpty() || subtypesOf(reference.target()).isEmpty()) {
            return reference.inverses();
        }
        return Stream.concat(Stream.of(reference.target()), subtypesOf(reference.target()).stream())
                .flatMap(type -> Stream.of(type.navigations().all()))
                .filter(navigation -> navigation.inverse() == reference)
                .distinct()
                .toList();
    }

    /** The class of a row in a table. A name in the file finds only a class that the application has named. */
    public EntityType typeOfRow(EntityType root, @Nullable Object variant) {
        EntityType type = typeOfRowIfKnown(root, variant);
        if (type == null) {
            throw new SchemaException("A row of " + root.name() + " is of its subclass " + variant
                    + ", which this application has not named. Give that class a set in a context, seal " + root.name()
                    + ", or open the database with scan(...).");
        }
        return type;
    }

    /** The class that an updated or deleted row had, or null if it is a link or of no known class. */
    public @Nullable EntityType typeBefore(RowChange change) {
        EntityType root = typeOf(change.table().name());
        int column = change.table().variantColumn();
        return root == null || column == Table.NONE
                ? root
                : typeOfRowIfKnown(root, Objects.requireNonNull(change.before())[column]);
    }

    private @Nullable EntityType typeOfRowIfKnown(EntityType root, @Nullable Object variant) {
        EntityType type = variant == null ? root : byName.get(variant);
        return type != null && type.root() == root ? type : null;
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

    public Table table(LinkTable links, Catalog catalog) {
        return of(catalog).links.computeIfAbsent(links, unused -> SchemaMerge.preview(catalog, links.spec()));
    }

    /** The tables that these types need, or none if the catalog has all of them as they are needed. */
    public List<TableSpec> missing(List<EntityType> roots, Catalog catalog) {
        Set<EntityType> stored = of(catalog).stored;
        if (stored.containsAll(roots)) {
            return List.of();
        }
        List<EntityType> types = closure(roots);
        List<TableSpec> specs = new ArrayList<>();
        for (EntityType type : types) {
            specs.add(type.spec());
            for (LinkTable links : ownLinks(type)) {
                specs.add(links.spec());
            }
        }
        if (SchemaMerge.merge(catalog, specs) != catalog) {
            return specs;
        }
        stored.addAll(types);
        return List.of();
    }

    /** These types, their parents, their known subclasses, and all that their navigations lead to. Parents come first. */
    public List<EntityType> closure(List<EntityType> roots) {
        return Closure.of(roots, this);
    }

    private static List<LinkTable> ownLinks(EntityType type) {
        List<LinkTable> tables = new ArrayList<>(0);
        for (ToMany collection : type.collections()) {
            if (collection.ownsLinks() && collection.owner() == type) {
                tables.add(collection.links());
            }
        }
        return tables;
    }

    private synchronized void claim(List<EntityType> types) {
        Map<String, EntityType> claims = new HashMap<>(byName);
        for (EntityType type : types) {
            EntityType holder = claims.putIfAbsent(type.model.storedName(), type);
            if (holder != null && holder != type) {
                throw new SchemaException(holder.javaClass().getName() + " and "
                        + type.javaClass().getName() + " are both stored as " + type.model.storedName()
                        + ". Give one of them another name with @StoredAs.");
            }
        }
        byName.putAll(claims);
        for (EntityType type : types) {
            if (!type.model.callbacks().isEmpty()) {
                hasCallbacks = true;
            }
            for (LinkTable links : ownLinks(type)) {
                linkTables.put(links.name(), links);
            }
            if (!registered.contains(type)) {
                addToParents(type);
            }
        }
        registered.addAll(types);
    }

    private void addToParents(EntityType type) {
        for (EntityType parent = type.parent(); parent != null; parent = parent.parent()) {
            subtypes.put(
                    parent,
                    Stream.concat(subtypesOf(parent).stream(), Stream.of(type)).toList());
            recent = new Bindings(Catalog.EMPTY); // the tables of its parents are no longer known to be whole
            earlier = recent;
        }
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
        final Map<LinkTable, Table> links = new ConcurrentHashMap<>();
        final Set<EntityType> stored = ConcurrentHashMap.newKeySet();

        Bindings(Catalog catalog) {
            this.catalog = catalog;
        }
    }
}
