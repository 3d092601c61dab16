package dev.rize;

import dev.rize.blob.store.BlobChanges;
import dev.rize.collection.store.EntryRows;
import dev.rize.document.store.DocumentRows;
import dev.rize.plain.ChangeView;
import dev.rize.series.store.SeriesChanges;
import dev.rize.setting.store.SettingRows;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which data model a table belongs to, and how that model shows its rows. */
final class ChangeViews {
    private static final Map<DataModel, ChangeView> VIEWS = new EnumMap<>(DataModel.class);

    static {
        VIEWS.put(DataModel.DOCUMENT, new DocumentRows());
        VIEWS.put(DataModel.SETTING, new SettingRows());
        VIEWS.put(DataModel.BLOB, new BlobChanges());
        VIEWS.put(DataModel.SERIES, new SeriesChanges());
        VIEWS.put(DataModel.COLLECTION, new EntryRows());
    }

    private ChangeViews() {}

    static DataModel modelOf(String table) {
        return VIEWS.entrySet().stream()
                .filter(view -> table.startsWith(view.getValue().prefix()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(DataModel.TABLE);
    }

    /** Null for a table that is nothing but a table. */
    static @Nullable ChangeView of(String table) {
        return VIEWS.get(modelOf(table));
    }
}
