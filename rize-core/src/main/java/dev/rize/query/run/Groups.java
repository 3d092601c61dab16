package dev.rize.query.run;

import dev.rize.encoding.KeyWriter;
import dev.rize.query.plan.Operand;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.Sorter;
import dev.rize.query.run.GroupBinder.Summed;
import dev.rize.table.schema.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The groups of some rows that pass a test, in the order of their keys. If they do not all fit in memory, each pass over
 * the rows works out the least ones that have not been given out.
 */
final class Groups implements Sorter.Input<Row> {
    private static final int BYTES_PER_GROUP = 160;
    private static final int BYTES_PER_AGGREGATE = 96;

    private final List<Operand> keys;
    private final List<Summed> aggregates;
    private final RowTest having;
    private final Supplier<Supplier<@Nullable Row>> rows;
    private Iterator<Group> batch = Collections.emptyIterator();
    private @Nullable Group current;
    private byte @Nullable [] ceiling;
    private boolean started;

    /** Takes the means to read the rows as often as needed. */
    Groups(GroupBinder binder, RowTest having, Supplier<Supplier<@Nullable Row>> rows) {
        this.keys = binder.keys;
        this.aggregates = binder.aggregates;
        this.having = having;
        this.rows = rows;
    }

    @Override
    public @Nullable Row next() {
        do {
            if (!batch.hasNext() && (!started || ceiling != null)) {
                batch = pass().iterator();
            }
            current = batch.hasNext() ? batch.next() : null;
        } while (current != null && !having.test(current));
        return current;
    }

    @Override
    public byte[] key() {
        return Objects.requireNonNull(current).key.bytes;
    }

    @Override
    public Row keep() {
        return Objects.requireNonNull(current);
    }

    @Override
    public int weight() {
        return weightOf(key());
    }

    private List<Group> pass() {
        byte[] floor = ceiling;
        started = true;
        ceiling = null;
        Map<Key, Group> groups = new HashMap<>();
        Group group = keys.isEmpty() ? new Group(new Key(new byte[0]), Row.NULLS) : null;
        if (group != null) {
            groups.put(group.key, group); // even no rows have a count and a sum
        }
        var scratch = new KeyWriter();
        long bytes = 0;
        Supplier<@Nullable Row> input = rows.get();
        for (Row row = input.get(); row != null; row = input.get()) {
            scratch.reset();
            for (int i = 0; i < keys.size(); i++) {
                scratch.write(keys.get(i).type(), keys.get(i).value(row));
            }
            if (group == null || scratch.size() != group.key.bytes.length || !scratch.begins(group.key.bytes)) {
                var key = new Key(scratch.toArray());
                if ((floor != null && Arrays.compareUnsigned(key.bytes, floor) <= 0)
                        || (ceiling != null && Arrays.compareUnsigned(key.bytes, ceiling) > 0)) {
                    continue;
                }
                group = groups.get(key);
                if (group == null) {
                    group = new Group(key, row);
                    groups.put(key, group);
                    bytes += weightOf(key.bytes);
                }
            }
            group.add(row);
            if (bytes > Sorter.BUDGET && groups.size() > 1) {
                bytes -= dropGreatest(groups);
                group = null;
            }
        }
        return sorted(groups);
    }

    private long dropGreatest(Map<Key, Group> groups) {
        List<Group> sorted = sorted(groups);
        int keep = (int) (sorted.size() * 3L / 4);
        long freed = 0;
        for (Group dropped : sorted.subList(keep, sorted.size())) {
            groups.remove(dropped.key);
            freed += weightOf(dropped.key.bytes);
        }
        ceiling = sorted.get(keep - 1).key.bytes;
        return freed;
    }

    private int weightOf(byte[] key) {
        return BYTES_PER_GROUP + 3 * key.length + BYTES_PER_AGGREGATE * aggregates.size();
    }

    private static List<Group> sorted(Map<Key, Group> groups) {
        List<Group> sorted = new ArrayList<>(groups.values());
        sorted.sort((a, b) -> a.key.compareTo(b.key));
        return sorted;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Key(byte[] bytes) implements Comparable<Key> {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(bytes, key.bytes);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (byte each : bytes) {
                hash = hash * 257 + (each & 0xFF);
            }
            return hash;
        }

        @Override
        public int compareTo(Key other) {
            return Arrays.compareUnsigned(bytes, other.bytes);
        }
    }

    private final class Group implements Row {
        final Key key;
        private final @Nullable Object[] values = new Object[keys.size()];
        private final Accumulator[] accumulators = new Accumulator[aggregates.size()];

        Group(Key key, Row first) {
            this.key = key;
            for (int i = 0; i < values.length; i++) {
                values[i] = keys.get(i).value(first);
            }
            for (int i = 0; i < accumulators.length; i++) {
                accumulators[i] = new Accumulator(
                        aggregates.get(i).summary(), aggregates.get(i).of().type());
            }
        }

        void add(Row row) {
            for (int i = 0; i < accumulators.length; i++) {
                Object value = aggregates.get(i).of().value(row);
                if (value != null) {
                    accumulators[i].add(value);
                }
            }
        }

        @Override
        public @Nullable Object value(int column) {
            return column < values.length ? values[column] : accumulators[column - values.length].result();
        }
    }
}
