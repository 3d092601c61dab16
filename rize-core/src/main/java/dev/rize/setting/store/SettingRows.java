package dev.rize.setting.store;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.plain.ChangeView;
import dev.rize.plain.Listing;
import dev.rize.spi.Kind;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of the settings: a key and a tagged value. */
public final class SettingRows implements ChangeView {
    public static final int KEY = 0;
    public static final int VALUE = 1;
    public static final TableSpec SPEC = new TableSpec(
            "$settings",
            List.of(new Column("key", StoredType.of(Kind.STRING)), new Column("value", StoredType.of(Kind.ANY))),
            List.of("key"));

    /** Each setting as its key and its value. */
    public static Listing listing() {
        return new Listing(
                SPEC.name(),
                row -> true,
                row -> new TreeMap<>(
                        Map.of("key", Listing.tagged(row[KEY]), "value", (byte[]) Objects.requireNonNull(row[VALUE]))));
    }

    @Override
    public String prefix() {
        return SPEC.name();
    }

    @Override
    public String nameOf(Table table, @Nullable Object[] row) {
        return "";
    }

    @Override
    public List<Object> keyOf(Table table, @Nullable Object[] row) {
        return List.of(Objects.requireNonNull(row[KEY]));
    }

    @Override
    public Map<String, @Nullable Object> contentOf(Table table, @Nullable Object[] row) {
        return Collections.singletonMap("value", Tagged.decode((byte[]) Objects.requireNonNull(row[VALUE])));
    }
}
