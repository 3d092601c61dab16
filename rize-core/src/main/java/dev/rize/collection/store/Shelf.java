package dev.rize.collection.store;

import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.error.LimitException;
import dev.rize.spi.Kind;
import dev.rize.spi.Spaces;
import dev.rize.table.TableWriter;
import dev.rize.table.store.OnConflict;
import dev.rize.table.store.Store;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where one collection lies in one store. It holds no data, and checks the stored definition at each use, as the name may have
 * been dropped and given to something else since. Thread-safe.
 */
public final class Shelf {
    private static final int MAX_NAME_BYTES = 255;

    private final Store store;
    private final String name;
    private final ParentKey parent;
    private final Definition definition;
    private final byte[] definitionKey;
    private final byte[] prefix;

    /** The last row of the definition that was found to fit, and to need no update. */
    private volatile byte @Nullable [] accepted;

    public Shelf(Store store, String name, ParentKey parent, Definition definition) {
        this.store = store;
        this.name = checked(name);
        this.parent = parent;
        this.definition = definition;
        definitionKey = Definition.keyOf(name, !parent.isNone());
        prefix =
                EntryRows.prefixOf(name, parent).write(Kind.BYTE, kind().code()).toArray();
    }

    public String name() {
        return name;
    }

    public ParentKey parent() {
        return parent;
    }

    public CollectionKind kind() {
        return definition.kind();
    }

    /** Fails if the name stands for something that this definition cannot open. */
    public void check() {
        CollectionTables.read(store, this::isDefined, false);
    }

    /** Reads from one snapshot, or gives a fixed answer if no collection has been written yet. */
    public <R> R read(Function<Rows, R> work, R ifAbsent) {
        return CollectionTables.read(
                store,
                (spaces, tables) -> {
                    isDefined(spaces, tables);
                    return work.apply(new Rows(spaces, tables.entries(), prefix));
                },
                ifAbsent);
    }

    /** The entry that some work finds in one snapshot. */
    public @Nullable StoredEntry find(Function<Rows, @Nullable StoredEntry> work) {
        return read(rows -> Optional.ofNullable(work.apply(rows)), Optional.<StoredEntry>empty())
                .orElse(null);
    }

    /** Runs an edit that calls no function or collection of the application. On a database it acts as if there were no other writer. */
    public <R extends @Nullable Object> R write(Function<Edit, R> work) {
        return CollectionTables.<R>write(store, (writer, tables) -> work.apply(edit(writer, tables)));
    }

    /** Runs an edit that does call one, which then reads the collections as they were before and cannot write to them. */
    public <R extends @Nullable Object> R writeCallingOut(OnConflict onConflict, Function<Edit, R> work) {
        return CollectionTables.<R>writeCallingOut(
                store, onConflict, (writer, tables) -> work.apply(edit(writer, tables)));
    }

    /**
     * Deletes the entry that some work finds, and returns what a reader makes of it. If there is none, it takes no lock and
     * returns null. If the reader fails, the entry stays.
     */
    public <R> @Nullable R take(Function<Rows, @Nullable StoredEntry> work, Function<StoredEntry, R> reader) {
        if (find(work) == null) {
            return null;
        }
        return this.<@Nullable R>write(edit -> {
            StoredEntry entry = work.apply(edit.rows());
            if (entry == null) {
                return null;
            }
            edit.delete(entry);
            return reader.apply(entry);
        });
    }

    @Nullable
    Object[] definitionRow() {
        return definition.toRow(name, !parent.isNone());
    }

    private Edit edit(TableWriter writer, CollectionTables tables) {
        Spaces current = writer.current();
        return new Edit(this, writer, tables, new Rows(current, tables.entries(), prefix), isDefined(current, tables));
    }

    /** Whether the stored definition can stay as it is. It fails if that does not fit. */
    private boolean isDefined(Spaces spaces, CollectionTables tables) {
        byte[] row = spaces.get(tables.definitions().space(), definitionKey);
        if (row == null || Arrays.equals(row, accepted)) {
            return row != null;
        }
        Definition stored = Definition.of(tables.definitions().decode(row));
        definition.checkCanOpen(name, stored);
        if (definition.supersedes(stored)) {
            return false;
        }
        accepted = row;
        return true;
    }

    private static String checked(String name) {
        if (Objects.requireNonNull(name, "name").length() > MAX_NAME_BYTES / 3
                && KeyWriter.of(StoredType.of(Kind.STRING), name).length > MAX_NAME_BYTES + 2) {
            throw new LimitException("The name of a collection takes more than " + MAX_NAME_BYTES
                    + " bytes. Use a shorter one, and give the rest to childrenOf(...).");
        }
        return name;
    }
}
