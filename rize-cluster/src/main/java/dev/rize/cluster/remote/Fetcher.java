package dev.rize.cluster.remote;

import dev.rize.error.ConflictException;
import dev.rize.spi.Spaces;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The reads of one session, in the server's keys. It answers from its cache, and sends all that was announced with the next miss. */
final class Fetcher {
    private static final int MAX_WANTED = 100_000;
    private static final int MAX_ANNOUNCED = 1024;

    /** So many entries come of a prefix that was announced. A scan fetches the rest. */
    private static final int PREFIX_ENTRIES = 64;

    private final RemoteStorage storage;
    private final Session session;
    private final ReadCache cache = new ReadCache();
    private final Map<Integer, ReadAhead> readAheads = new HashMap<>();
    private final Deque<byte[]> wantedKeys = new ArrayDeque<>();
    private final Deque<Range> wantedRanges = new ArrayDeque<>();
    private final long presumed;
    private @Nullable Long actual;

    /** It reads the version with its first round trip, and from then on refuses to read if that is not the presumed one. */
    Fetcher(RemoteStorage storage, Session session, long presumed) {
        this.storage = storage;
        this.session = session;
        this.presumed = presumed;
    }

    static Fetcher exact(RemoteStorage storage, Session session) {
        try {
            long version = versionIn(storage, session.fetch(List.of(Keys.VERSION), List.of()));
            storage.saw(version);
            var fetcher = new Fetcher(storage, session, version);
            fetcher.actual = version;
            return fetcher;
        } catch (RuntimeException | Error e) {
            session.close();
            throw e;
        }
    }

    Session session() {
        return session;
    }

    long version() {
        return presumed;
    }

    boolean confirm() {
        if (actual == null) {
            ask(new ArrayList<>(), List.of());
        }
        return actual != null && actual == presumed;
    }

    void want(byte[] key) {
        if (wantedKeys.size() < MAX_WANTED && !cache.knows(key)) {
            wantedKeys.add(key);
        }
    }

    void wantPrefix(byte[] prefix, int rowSpace) {
        var range = new Range(prefix, Keys.pastPrefix(prefix), false, PREFIX_ENTRIES, rowSpace);
        if (wantedRanges.size() < MAX_WANTED && !cache.knows(range.from(), range.to())) {
            wantedRanges.add(range);
        }
    }

    byte @Nullable [] get(byte[] key) {
        Entry entry = find(key);
        return entry == null ? null : valueOf(entry);
    }

    @Nullable
    Entry find(byte[] key) {
        ReadAhead ahead = readAheadOf(key);
        if (cache.knows(key)) {
            ahead.hit();
            return cache.get(key);
        }
        int window = wantedKeys.isEmpty() ? ahead.miss() : 0;
        if (window == 0) {
            return fetchOne(key);
        }
        fetch(new ArrayList<>(), onwardFrom(key, window), true);
        return cache.get(key);
    }

    byte[] valueOf(Entry entry) {
        byte[] value = entry.value();
        if (value != null) {
            return value;
        }
        Entry whole = Objects.requireNonNull(entryOf(entry.key(), session.fetch(List.of(entry.key()), List.of())));
        return Objects.requireNonNull(whole.value());
    }

    /** The next entries of a range. The later pages of a long scan are not worth caching. */
    ReadCache.Part page(Range range, boolean isFirst) {
        ReadAhead ahead = readAheadOf(range.from());
        ReadCache.Part part = cache.read(range);
        if (part != null) {
            ahead.hit();
            if (range.hasRows()) {
                part.entries().forEach(entry -> wantRowOf(range, entry));
            }
            return part;
        }
        int window = isFirst && !range.descending() && !range.hasRows() && wantedRanges.isEmpty() ? ahead.miss() : 0;
        if (window > 0) {
            fetch(new ArrayList<>(), onwardFrom(range.from(), window), true);
            return Objects.requireNonNull(cache.read(range));
        }
        List<Entry> page = fetch(new ArrayList<>(), range, isFirst).pages().get(0);
        return new ReadCache.Part(page, range.coveredBy(page));
    }

    long count(byte[] from, byte[] to, long limit) {
        requirePresumed();
        return Keys.ORDER.compare(from, to) >= 0 ? 0 : session.count(from, to, limit);
    }

    private void wantRowOf(Range range, Entry entry) {
        want(range.rowKey(entry.key(), Objects.requireNonNull(entry.value())));
    }

    private @Nullable Entry fetchOne(byte[] key) {
        return entryOf(key, fetch(new ArrayList<>(List.of(key)), null, true));
    }

    private static @Nullable Entry entryOf(byte[] key, Fetched fetched) {
        for (Entry entry : fetched.found()) {
            if (Arrays.equals(entry.key(), key)) {
                return entry;
            }
        }
        return null;
    }

    private Fetched fetch(List<byte[]> keys, @Nullable Range needed, boolean keepsPage) {
        List<Range> ranges = new ArrayList<>(needed == null ? List.of() : List.of(needed));
        addWanted(keys, ranges);
        Fetched fetched = ask(keys, ranges);
        requirePresumed();
        cache.makeRoom();
        fetched.found().forEach(cache::add);
        for (byte[] key : keys) {
            if (cache.get(key) == null) {
                cache.cover(key, Keys.next(key));
            }
        }
        for (int i = keepsPage ? 0 : 1; i < ranges.size(); i++) {
            List<Entry> page = fetched.pages().get(i);
            page.forEach(cache::add);
            Range covered = ranges.get(i).coveredBy(page);
            cache.cover(covered.from(), covered.to());
        }
        return fetched;
    }

    private void addWanted(List<byte[]> keys, List<Range> ranges) {
        Set<byte[]> seen = new TreeSet<>(Keys.ORDER);
        seen.addAll(keys);
        while (keys.size() < MAX_ANNOUNCED && !wantedKeys.isEmpty()) {
            byte[] key = wantedKeys.remove();
            if (!cache.knows(key) && seen.add(key)) {
                keys.add(key);
            }
        }
        seen.clear();
        ranges.forEach(range -> seen.add(range.from()));
        while (ranges.size() < MAX_ANNOUNCED && !wantedRanges.isEmpty()) {
            Range range = wantedRanges.remove();
            if (!cache.knows(range.from(), range.to()) && seen.add(range.from())) {
                ranges.add(range);
            }
        }
    }

    private Fetched ask(List<byte[]> keys, List<Range> ranges) {
        if (actual != null) {
            return session.fetch(keys, ranges);
        }
        List<byte[]> withVersion = new ArrayList<>(keys);
        withVersion.add(Keys.VERSION);
        Fetched fetched = session.fetch(withVersion, ranges);
        long version = versionIn(storage, fetched);
        actual = version;
        storage.saw(version);
        return fetched;
    }

    private void requirePresumed() {
        if (!confirm()) {
            throw new ConflictException("Someone has changed the schema of " + storage.name() + ". Repeat the work.");
        }
    }

    private ReadAhead readAheadOf(byte[] key) {
        return readAheads.computeIfAbsent(Keys.spaceOf(key), space -> new ReadAhead(storage.lookUpsPerPage()));
    }

    private static Range onwardFrom(byte[] key, int entries) {
        return new Range(key, Keys.start(Keys.spaceOf(key) + 1), false, entries, Spaces.NO_ROWS);
    }

    private static long versionIn(RemoteStorage storage, Fetched fetched) {
        Entry entry = entryOf(Keys.VERSION, fetched);
        return entry == null ? 0 : Versions.decode(Objects.requireNonNull(entry.value()), storage.name());
    }
}
