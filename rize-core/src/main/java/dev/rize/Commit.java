package dev.rize;

import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.rows.TableShape;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import dev.rize.table.store.ChangeLog;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * What one commit changed, for a listener. It is immutable. The changes are net: a row that was written twice appears
 * once, and one that came and went not at all.
 */
public final class Commit {
    private final ChangeLog log;

    Commit(ChangeLog log) {
        this.log = log;
    }

    /** The stored names of the tables that it wrote to. */
    public Set<String> tables() {
        return Collections.unmodifiableSet(log.tables());
    }

    /**
     * Whether {@link #changes} lists what happened. If not, it is empty, and a listener reads {@link #tables} again. That is
     * so for a commit of more than 8 MiB of changes, for one that restructures a table, and for the commits that a
     * listener gets as one because it has fallen 16 MiB behind.
     */
    public boolean isComplete() {
        return log.isComplete();
    }

    /** The rows that it inserted, updated and deleted, cascades included. */
    public List<Change> changes() {
        Map<Table, TableShape> shapes = new HashMap<>();
        return log.entries().stream()
                .map(entry -> new Change(
                        shapes.computeIfAbsent(entry.table(), table -> new TableShape(table, Catalog.EMPTY)), entry))
                .toList();
    }

    @Override
    public String toString() {
        return isComplete() ? changes().toString() : "changes to " + tables();
    }

    /** What happened to one row. */
    public static final class Change {
        private final TableShape shape;
        private final ChangeLog.Entry entry;

        /** The three things that can happen to a row. */
        public enum Action {
            INSERT,
            UPDATE,
            DELETE
        }

        private Change(TableShape shape, ChangeLog.Entry entry) {
            this.shape = shape;
            this.entry = entry;
        }

        /** The stored name of its table. */
        public String table() {
            return shape.name();
        }

        public Action action() {
            return entry.before() == null ? Action.INSERT : entry.after() == null ? Action.DELETE : Action.UPDATE;
        }

        /** The parts of its key. */
        public List<Object> key() {
            DataRow row = after().or(this::before).orElseThrow();
            return shape.key().stream()
                    .map(name -> Objects.requireNonNull(row.get(name)))
                    .toList();
        }

        /** The row as it was, unless it is new. */
        public Optional<DataRow> before() {
            return Optional.ofNullable(entry.before())
                    .map(row -> shape.row(shape.table().decode(row)));
        }

        /** The row as it is, unless it was deleted. */
        public Optional<DataRow> after() {
            return Optional.ofNullable(entry.after())
                    .map(row -> shape.row(shape.table().decode(row)));
        }

        @Override
        public String toString() {
            return action() + " " + table() + " " + key();
        }
    }
}
