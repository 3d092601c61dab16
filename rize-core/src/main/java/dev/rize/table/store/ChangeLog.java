package dev.rize.table.store;

import dev.rize.table.RowChange;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.Traits;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The net changes of one transaction, for those who listen. Past a size it keeps only the names of their tables. */
public final class ChangeLog implements Consumer<RowChange> {
    private static final long MAX_BYTES = 8 << 20;
    private static final int BYTES_PER_CHANGE = 200;

    /** One row as it was before the transaction and as it is after it. Null is no row. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Entry(Table table, byte[] key, byte @Nullable [] before, byte @Nullable [] after) {
        long bytes() {
            return (long) BYTES_PER_CHANGE + (before == null ? 0 : before.length) + (after == null ? 0 : after.length);
        }
    }

    private record RowId(long table, ByteBuffer key) {}

    private final Set<String> tables = new LinkedHashSet<>();
    private final Map<RowId, Entry> entries = new LinkedHashMap<>();
    private boolean complete;
    private long bytes;

    /** Starts a log, which may keep only names from the start. */
    ChangeLog(boolean complete) {
        this.complete = complete;
    }

    public Set<String> tables() {
        return tables;
    }

    /** Whether {@link #entries} holds every change. If not, it holds none. */
    public boolean isComplete() {
        return complete;
    }

    public Collection<Entry> entries() {
        return entries.values();
    }

    @Override
    public void accept(RowChange change) {
        tables.add(change.table().name());
        if (complete && !change.table().traits().settings().containsKey(Traits.UNREPORTED)) {
            add(new Entry(change.table(), change.key(), change.rowBefore(), change.rowAfter()));
        }
    }

    /** Notes that a table changed in a way that is not told row by row. */
    void addWhole(String table) {
        tables.add(table);
        summarize();
    }

    /** Appends what happened next. */
    void addAll(ChangeLog later) {
        tables.addAll(later.tables);
        if (!later.complete && !later.tables.isEmpty()) {
            summarize();
        }
        for (Entry entry : later.entries.values()) {
            if (complete) {
                add(entry);
            }
        }
    }

    boolean isEmpty() {
        return complete ? entries.isEmpty() : tables.isEmpty();
    }

    long bytes() {
        return BYTES_PER_CHANGE + bytes;
    }

    private void add(Entry change) {
        var id = new RowId(change.table.id(), ByteBuffer.wrap(change.key));
        Entry earlier = entries.get(id);
        byte[] before = earlier == null ? change.before : earlier.before;
        bytes -= earlier == null ? 0 : earlier.bytes();
        if (Arrays.equals(before, change.after)) {
            entries.remove(id);
        } else {
            var net = new Entry(change.table, change.key, before, change.after);
            entries.put(id, net);
            bytes += net.bytes();
        }
        if (bytes > MAX_BYTES) {
            summarize();
        }
    }

    private void summarize() {
        complete = false;
        entries.clear();
        bytes = 0;
    }
}
