package dev.rize.setting;

import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueWriter;
import dev.rize.plain.HiddenTable;
import dev.rize.plain.ModelAccess;
import dev.rize.plain.PlainWriter;
import dev.rize.setting.store.SettingRows;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Values under string keys. A value is a stored type, a collection, a map, or an object of any class or record. It is
 * copied in and out, and evolves as a document does. Settings are thread-safe on a database.
 *
 * <pre>{@code
 * db.settings().set("window", new Window(800, 600));
 * int volume = db.settings().get("volume", Integer.class, 5);
 * }</pre>
 */
public final class Settings {
    private final ModelAccess access;
    private final HiddenTable table;

    /**
     * Called by {@code DataStore.settings()}.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public Settings(ModelAccess access) {
        this.access = access;
        table = new HiddenTable(access.store(), SettingRows.SPEC);
    }

    /** Stores a value, in place of any other. */
    public void set(String key, Object value) {
        Objects.requireNonNull(value, "value; to have none, call remove");
        @Nullable
        Object[] row = {
            Objects.requireNonNull(key, "key"), PlainWriter.encode(value, Object.class, access.types(), false)
        };
        table.write((writer, stored) -> writer.put(stored, row, new ValueWriter()));
    }

    /**
     * The value of a key as some class, converted if that loses nothing.
     *
     * @return empty if there is none, or the class cannot hold it
     */
    @SuppressWarnings("unchecked") // the class of a primitive stands for its box
    public <V> Optional<V> get(String key, Class<V> type) {
        Optional<byte[]> value = table.read(
                (spaces, stored) -> Optional.ofNullable(spaces.get(stored.space(), keyOf(stored, key)))
                        .map(row -> (byte[]) stored.decode(row)[SettingRows.VALUE]),
                Optional.empty());
        return value.map(bytes -> (V) access.conversions(false).read(key, Tagged.decode(bytes), type));
    }

    /** The value of a key, or a default if there is none or the class cannot hold it. */
    public <V> V get(String key, Class<V> type, V otherwise) {
        return get(key, type).orElse(otherwise);
    }

    /** Whether a key has a value. */
    public boolean contains(String key) {
        return table.read((spaces, stored) -> spaces.get(stored.space(), keyOf(stored, key)) != null, false);
    }

    /** Removes the value of a key, and says whether it had one. */
    public boolean remove(String key) {
        return contains(key) && table.write((writer, stored) -> writer.delete(stored, keyOf(stored, key)));
    }

    /** The keys that have values, by code point. */
    public List<String> keys() {
        return table.read(
                (spaces, stored) -> {
                    List<String> keys = new ArrayList<>();
                    var row = new StoredRow(stored);
                    for (Cursor rows = spaces.scan(stored.space(), new byte[0], null); rows.next(); ) {
                        keys.add((String) Objects.requireNonNull(row.at(rows).value(SettingRows.KEY)));
                    }
                    return keys;
                },
                List.of());
    }

    private static byte[] keyOf(Table stored, String key) {
        return stored.primary().prefixOf(new Object[] {Objects.requireNonNull(key, "key")});
    }
}
