package dev.rize.cluster.remote;

import dev.rize.cluster.remote.Change.Expect;
import dev.rize.cursor.ForwardingCursor;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.spi.Storage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The server's spaces as one transaction reads them, with a record of each entry and range for its commit to check. */
final class ReadSet implements Spaces {
    private static final List<Expect> EXPECTS = List.of(Expect.values());
    private static final int CLAIMS = 1024;
    private static final int MAX_ASSUMED = 100_000;

    /** In the scratch, the entries that were read from space n lie in space n + 1. */
    private static final int RANGES = 0;

    private final Spaces base;
    private final Draft notes;
    private final Set<Integer> spaces = new TreeSet<>();
    private final Map<ByteBuffer, Optional<byte[]>> assumed = new HashMap<>();
    private int ranges;

    ReadSet(Spaces base, Draft notes) {
        this.base = base;
        this.notes = notes;
    }

    void assume(int space, byte[] key, byte @Nullable [] value) {
        if (assumed.size() < MAX_ASSUMED && notes.get(space + 1, key) == null) {
            assumed.put(ByteBuffer.wrap(Keys.flat(space, key)), Optional.ofNullable(value));
            note(space, key, value);
        }
    }

    boolean hasAssumed() {
        return !assumed.isEmpty();
    }

    @Override
    public byte @Nullable [] get(int space, byte[] key) {
        Optional<byte[]> taken = assumed.isEmpty() ? null : assumed.get(ByteBuffer.wrap(Keys.flat(space, key)));
        if (taken != null) {
            return taken.orElse(null);
        }
        byte[] value = base.get(space, key);
        note(space, key, value);
        return value;
    }

    @Override
    public boolean contains(int space, byte[] key) {
        byte[] noted = notes.get(space + 1, key);
        if (noted != null) {
            return expectOf(noted) != Expect.ABSENT;
        }
        boolean found = base.contains(space, key);
        put(space, key, found ? Expect.PRESENT : Expect.ABSENT, Change.NONE);
        return found;
    }

    @Override
    public Cursor scan(int space, byte[] from, byte @Nullable [] to, boolean descending, long limit) {
        return scanIndex(space, from, to, descending, limit, NO_ROWS);
    }

    @Override
    public Cursor scanIndex(
            int space, byte[] from, byte @Nullable [] to, boolean descending, long limit, int rowSpace) {
        Cursor entries = base.scanIndex(space, from, to, descending, limit, rowSpace);
        byte[] id = ByteBuffer.allocate(Integer.BYTES).putInt(ranges++).array();
        byte[] start = Keys.flat(space, from);
        byte[] end = Keys.end(space, to);
        int claim = 1 + Math.floorMod((Arrays.hashCode(start) * 0x9E3779B1) >>> 8, CLAIMS);
        return new ForwardingCursor(entries) {
            private long seen;

            @Override
            public boolean next() {
                if (seen >= limit) {
                    return false;
                }
                if (!source.next()) {
                    notes.put(RANGES, id, new Scanned(start, end, seen, claim).encode());
                    return false;
                }
                byte[] key = Keys.flat(space, source.key());
                note(space, source.key(), source.value());
                notes.put(
                        RANGES,
                        id,
                        new Scanned(descending ? key : start, descending ? end : Keys.next(key), ++seen, claim)
                                .encode());
                return true;
            }
        };
    }

    @Override
    public long estimate(int space, byte[] from, byte @Nullable [] to) {
        return base.estimate(space, from, to);
    }

    Set<Integer> spaces() {
        return spaces;
    }

    Cursor notesOf(int space) {
        return notes.scan(space + 1, Change.NONE, null);
    }

    static Expect expectOf(byte[] note) {
        return EXPECTS.get(note[0]);
    }

    static byte[] fingerprintOf(byte[] note) {
        return Arrays.copyOfRange(note, 1, note.length);
    }

    /** Has each key that is written within a range expect what the range showed, and returns the claims of those that gain a key. */
    List<Integer> settle(PendingWrites writes) {
        Set<Integer> claims = new TreeSet<>();
        if (ranges == 0) {
            return List.of();
        }
        try (Snapshot before = notes.snapshot()) {
            for (Cursor each = before.scan(RANGES, Change.NONE, null); each.next(); ) {
                Scanned range = Scanned.decode(each.value());
                for (Cursor write = writes.within(range.from, range.to); write.next(); ) {
                    int space = Keys.spaceOf(range.from);
                    if (!isPresent(space, write.key())) {
                        note(space, write.key(), null);
                        if (PendingWrites.isPut(write)) {
                            claims.add(range.claim);
                        }
                    }
                }
            }
        }
        return List.copyOf(claims);
    }

    Iterator<Changes.Count> counts(PendingWrites writes) {
        Cursor each = notes.scan(RANGES, Change.NONE, null);
        return new Walk<>(() -> {
            if (!each.next()) {
                return null;
            }
            Scanned range = Scanned.decode(each.value());
            long after = range.entries;
            for (Cursor write = writes.within(range.from, range.to); write.next(); ) {
                after += (PendingWrites.isPut(write) ? 1 : 0)
                        - (isPresent(Keys.spaceOf(range.from), write.key()) ? 1 : 0);
            }
            return new Changes.Count(range.from, range.to, range.entries, after);
        });
    }

    private boolean isPresent(int space, byte[] key) {
        byte[] noted = notes.get(space + 1, key);
        return noted != null && expectOf(noted) != Expect.ABSENT;
    }

    /** The first word on a key stands, so that an assumption is checked even if a scan has since shown it wrong. */
    private void note(int space, byte[] key, byte @Nullable [] value) {
        byte[] noted = notes.get(space + 1, key);
        if (noted == null || expectOf(noted) == Expect.PRESENT) {
            put(
                    space,
                    key,
                    value == null ? Expect.ABSENT : Expect.VALUE,
                    value == null ? Change.NONE : Change.fingerprint(value));
        }
    }

    private void put(int space, byte[] key, Expect expect, byte[] fingerprint) {
        // No entry has a longer key, now or later.
        if (key.length <= Storage.MAX_KEY_BYTES) {
            spaces.add(space);
            notes.put(
                    space + 1,
                    key,
                    ByteBuffer.allocate(1 + fingerprint.length)
                            .put((byte) EXPECTS.indexOf(expect))
                            .put(fingerprint)
                            .array());
        }
    }

    /** The part of a range that a cursor has passed. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Scanned(byte[] from, byte[] to, long entries, int claim) {
        byte[] encode() {
            return ByteBuffer.allocate(Long.BYTES + 2 * Integer.BYTES + from.length + to.length)
                    .putLong(entries)
                    .putInt(claim)
                    .putInt(from.length)
                    .put(from)
                    .put(to)
                    .array();
        }

        static Scanned decode(byte[] bytes) {
            ByteBuffer in = ByteBuffer.wrap(bytes);
            long entries = in.getLong();
            int claim = in.getInt();
            int split = in.getInt() + in.position();
            return new Scanned(
                    Arrays.copyOfRange(bytes, in.position(), split),
                    Arrays.copyOfRange(bytes, split, bytes.length),
                    entries,
                    claim);
        }
    }
}
