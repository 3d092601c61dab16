package dev.rize.blob.store;

import dev.rize.plain.ChangeView;
import dev.rize.table.schema.Table;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a listener the key and the length of a blob, and never its bytes. */
public final class BlobChanges implements ChangeView {
    @Override
    public String prefix() {
        return BlobRows.HEADS.name();
    }

    @Override
    public @Nullable String nameOf(Table table, @Nullable Object[] row) {
        return table.name().equals(BlobRows.HEADS.name()) ? "" : null;
    }

    @Override
    public List<Object> keyOf(Table table, @Nullable Object[] row) {
        return List.of(Objects.requireNonNull(row[BlobRows.KEY]));
    }

    @Override
    public Map<String, @Nullable Object> contentOf(Table table, @Nullable Object[] row) {
        return Collections.singletonMap("length", row[BlobRows.LENGTH]);
    }
}
