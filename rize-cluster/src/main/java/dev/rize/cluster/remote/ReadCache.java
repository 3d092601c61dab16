package dev.rize.cluster.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one snapshot has learnt: entries, and the intervals in which it knows of every entry. It forgets all when it is full. */
final class ReadCache {
    private static final long MAX_BYTES =
            Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 32);
    private static final int BYTES_PER_NODE = 96;
    private static final int MAX_VALUE_BYTES = 256 << 10;

    private final NavigableMap<byte[], Entry> entries = new TreeMap<>(Keys.ORDER);

    /** The end of each interval, by its start. No two touch. */
    private final NavigableMap<byte[], byte[]> known = new TreeMap<>(Keys.ORDER);

    private long bytes;

    /** Entries that are known, with the part of the range that they fill. */
    record Part(List<Entry> entries, Range covered) {}

    @Nullable
    Entry get(byte[] key) {
        return entries.get(key);
    }

    boolean knows(byte[] key) {
        return entries.containsKey(key) || knows(key, Keys.next(key));
    }

    boolean knows(byte[] from, byte[] to) {
        Map.Entry<byte[], byte[]> interval = known.floorEntry(from);
        return interval != null && Keys.ORDER.compare(to, interval.getValue()) <= 0;
    }

    /** What is known from where a range begins, or null if that is nothing. */
    @Nullable
    Part read(Range range) {
        Map.Entry<byte[], byte[]> interval =
                range.descending() ? known.lowerEntry(range.to()) : known.floorEntry(range.from());
        if (interval == null || (range.descending() && Keys.ORDER.compare(interval.getValue(), range.to()) < 0)) {
            return null;
        }
        Range inside = range.between(max(range.from(), interval.getKey()), min(range.to(), interval.getValue()));
        if (inside.isEmpty()) {
            return null;
        }
        NavigableMap<byte[], Entry> found = entries.subMap(inside.from(), true, inside.to(), false);
        List<Entry> page = new ArrayList<>();
        for (var rest = (range.descending() ? found.descendingMap() : found)
                        .values()
                        .iterator();
                page.size() < range.limit() && rest.hasNext(); ) {
            page.add(rest.next());
        }
        return new Part(page, inside.coveredBy(page));
    }

    /** Comes before the answers of each round trip, so that none of them is lost before it is used. */
    void makeRoom() {
        if (bytes > MAX_BYTES) {
            entries.clear();
            known.clear();
            bytes = 0;
        }
    }

    void add(Entry entry) {
        byte[] value = entry.value();
        if (value == null || value.length > MAX_VALUE_BYTES) {
            entries.putIfAbsent(entry.key(), new Entry(entry.key(), null));
        } else {
            entries.put(entry.key(), entry);
            bytes += value.length;
        }
        bytes += BYTES_PER_NODE + entry.key().length;
    }

    /** Notes that every entry from one key up to another has been added. */
    void cover(byte[] from, byte[] to) {
        Map.Entry<byte[], byte[]> before = known.floorEntry(from);
        byte[] start = before != null && Keys.ORDER.compare(before.getValue(), from) >= 0 ? before.getKey() : from;
        NavigableMap<byte[], byte[]> joined = known.subMap(start, true, to, true);
        byte[] end = joined.isEmpty() ? to : max(to, joined.lastEntry().getValue());
        joined.clear();
        known.put(start, end);
        bytes += BYTES_PER_NODE + from.length + to.length;
    }

    private static byte[] max(byte[] left, byte[] right) {
        return Keys.ORDER.compare(left, right) >= 0 ? left : right;
    }

    private static byte[] min(byte[] left, byte[] right) {
        return Keys.ORDER.compare(left, right) <= 0 ? left : right;
    }
}
