package dev.rize;

import dev.rize.dynamic.rows.TableShape;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Table;
import dev.rize.table.store.ChangeLog;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/**
 * What one commit changed, for a listener. It is immutable. The changes are net: a row that was written twice appears
 * once, and one that came and went not at all.
 */
public final class Commit {
    private final ChangeLog log;

    Commit(ChangeLog log) {
        this.log = log;
    }

    /** The data models that it wrote to. */
    public Set<DataModel> models() {
        return log.tables().stream().map(ChangeViews::modelOf).collect(sorted());
    }

    /** The stored names of the tables that it wrote to, sorted. */
    public Set<String> tables() {
        return log.tables().stream()
                .filter(name -> ChangeViews.of(name) == null)
                .collect(sorted());
    }

    /**
     * Whether {@link #changes} lists what happened. If not, it is empty, and a listener reads {@link #tables} and {@link #models}
     * again. That is so for a commit of more than 8 MiB of changes, for one that restructures or drops, and for the commits
     * that a listener gets as one because it has fallen 16 MiB behind.
     */
    public boolean isComplete() {
        return log.isComplete();
    }

    /** What it inserted, updated and deleted, cascades included. */
    public List<Change> changes() {
        Map<Table, TableShape> shapes = new HashMap<>();
        return log.entries().stream()
                .flatMap(entry -> Change.of(
                        shapes.computeIfAbsent(entry.table(), table -> new TableShape(table, Catalog.EMPTY)), entry)
                        .stream())
                .toList();
    }

    @Override
    public String toString() {
        return isComplete() ? changes().toString() : "changes to " + (tables().isEmpty() ? models() : tables());
    }

    private static <T> Collector<T, ?, Set<T>> sorted() {
        return Collectors.collectingAndThen(Collectors.toCollection(TreeSet<T>::new), Collections::unmodifiableSet);
    }
}
