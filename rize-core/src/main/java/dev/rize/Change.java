package dev.rize;

import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.rows.MapRow;
import dev.rize.dynamic.rows.TableShape;
import dev.rize.plain.ChangeView;
import dev.rize.table.store.ChangeLog;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a commit did to one row, document, setting, element or blob, or to a stretch of a series. It is immutable. */
public final class Change {
    /** The three things that can happen. */
    public enum Action {
        /** It is new. */
        INSERT,
        /** It was there before, with other content. */
        UPDATE,
        /** It is gone. */
        DELETE
    }

    private final TableShape shape;
    private final ChangeLog.Entry entry;
    private final @Nullable ChangeView view;
    private final String name;

    private Change(TableShape shape, ChangeLog.Entry entry, @Nullable ChangeView view, String name) {
        this.shape = shape;
        this.entry = entry;
        this.view = view;
        this.name = name;
    }

    /** The change of a stored row, unless that is only a data model's book-keeping. */
    static Optional<Change> of(TableShape shape, ChangeLog.Entry entry) {
        ChangeView view = ChangeViews.of(shape.name());
        String name = view == null ? shape.name() : view.nameOf(entry.table(), latest(entry));
        return Optional.ofNullable(name).map(known -> new Change(shape, entry, view, known));
    }

    /** The data model that it belongs to. */
    public DataModel model() {
        return ChangeViews.modelOf(shape.name());
    }

    /** The name of its table, document collection, stored collection or series. It is empty for settings and blobs. */
    public String name() {
        return name;
    }

    /** What happened to it. */
    public Action action() {
        return entry.before() == null ? Action.INSERT : entry.after() == null ? Action.DELETE : Action.UPDATE;
    }

    /** The parts of its key or id. */
    public List<Object> key() {
        if (view != null) {
            return view.keyOf(entry.table(), latest(entry));
        }
        DataRow row = shape.row(latest(entry));
        return shape.key().stream()
                .map(part -> Objects.requireNonNull(row.get(part)))
                .toList();
    }

    /** Its content as it was, unless it is new. */
    public Optional<DataRow> before() {
        return Optional.ofNullable(entry.before()).map(this::content);
    }

    /** Its content as it is, unless it was deleted. */
    public Optional<DataRow> after() {
        return Optional.ofNullable(entry.after()).map(this::content);
    }

    @Override
    public String toString() {
        return action() + " " + (name.isEmpty() ? model() : name) + " " + key();
    }

    private DataRow content(byte[] row) {
        @Nullable Object[] values = entry.table().decode(row);
        return view == null ? shape.row(values) : new MapRow(name, view.contentOf(entry.table(), values));
    }

    private static @Nullable Object[] latest(ChangeLog.Entry entry) {
        return entry.table().decode(Objects.requireNonNull(entry.after() != null ? entry.after() : entry.before()));
    }
}
