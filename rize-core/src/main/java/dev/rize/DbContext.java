package dev.rize;

import dev.rize.annotation.Moment;
import dev.rize.context.Session;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A unit of work. It loads each row as one object, notices what is done to those objects, and saves it all at once.
 *
 * <pre>{@code
 * public class ShopContext extends DbContext {
 *     public final DbSet<Order> orders = set(Order.class);
 *
 *     public ShopContext(Path file) { super(file); }
 *     public ShopContext(DataStore store) { super(store); }
 * }
 * }</pre>
 *
 * <p>A context is cheap, and holds no lock or snapshot while idle. It belongs to no thread and serves one at a time;
 * simultaneous use throws.
 */
public class DbContext implements AutoCloseable {
    private static final ClassValue<Integer> DECLARED_SETS = new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> context) {
            int count = context == DbContext.class ? 0 : get(context.getSuperclass());
            for (Field field : context.getDeclaredFields()) {
                count += field.getType() == DbSet.class && !Modifier.isStatic(field.getModifiers()) ? 1 : 0;
            }
            return count;
        }
    };

    private final Session session;
    private @Nullable SharedFile file;
    private int setsToCome = DECLARED_SETS.get(getClass());

    /**
     * Opens a file as {@link Rize#open} does, and closes it with the context. Contexts that are given the same file
     * share one database, which closes with the last of them.
     */
    public DbContext(Path file) {
        this.file = SharedFile.acquire(file);
        this.session = this.file.database().newSession();
    }

    /** Works on an open database or a transaction group, and leaves it open. */
    public DbContext(DataStore store) {
        this.session = store.newSession();
    }

    /**
     * The entities of a class. Their tables are created or extended as needed.
     *
     * @throws dev.rize.error.SchemaException if the class is not an entity or does not fit its stored table
     */
    public final <T> DbSet<T> set(Class<T> entity) {
        boolean constructing = setsToCome > 0;
        try {
            var set = new DbSet<>(session, entity, session.register(entity));
            // Waiting for the last field makes a new version of the model one change, taken or refused whole.
            if (constructing && --setsToCome == 0) {
                session.prepare();
            }
            return set;
        } catch (RuntimeException | Error e) {
            if (constructing) {
                release(); // nobody gets hold of a context whose field initializer threw
            }
            throw e;
        }
    }

    /**
     * Stores every addition, edit and removal, with the new objects that tracked ones lead to, as a whole or not at
     * all. Keys, versions and relationships are then filled in. On a database the save is durable when this returns; in
     * a group, when the group commits. A failed save leaves the objects as they were, to be mended and saved again.
     *
     * @return the number of rows inserted, updated or deleted
     * @throws dev.rize.error.ConstraintException if the final state would break a constraint
     * @throws dev.rize.error.ConflictException if someone else changed one of the rows since it was loaded
     */
    public int saveChanges() {
        return session.save();
    }

    /**
     * Has each save call {@code hook} once for every entity that it will write, with {@code BEFORE_INSERT} or {@code BEFORE_UPDATE},
     * ahead of the entity's own callbacks. Its edits are part of the save.
     */
    public final void beforeSave(BiConsumer<Object, Moment> hook) {
        session.beforeSave(Objects.requireNonNull(hook, "hook"));
    }

    /** What this context knows of an entity, tracked or not, and the means to attach, detach and reload it. */
    public final <T> EntityEntry<T> entry(T entity) {
        return new EntityEntry<>(session.inspect(Objects.requireNonNull(entity, "entity")));
    }

    /** The entries of all tracked entities, in the order in which they came. */
    public final List<EntityEntry<Object>> entries() {
        return session.tracked().stream().map(this::entry).toList();
    }

    /** Stops tracking everything, and forgets unsaved changes. Later queries make new objects. */
    public void clear() {
        session.clear();
    }

    /** Forgets unsaved changes. What was loaded stays readable. */
    @Override
    public void close() {
        release();
    }

    private void release() {
        session.close();
        SharedFile owned = file;
        file = null;
        if (owned != null) {
            owned.release();
        }
    }
}
