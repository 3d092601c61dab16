package dev.rize.collection.store;

import static dev.rize.collection.store.EntryRows.CUT;

import dev.rize.encoding.KeyWriter;
import dev.rize.spi.Cursor;
import dev.rize.spi.Kind;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The entries of one collection in one state of the database. */
public final class Rows {
    private static final int SORTED_AT_ONCE = 256;

    private final Spaces spaces;
    private final Table table;
    private final byte[] prefix;

    Rows(Spaces spaces, Table table, byte[] prefix) {
        this.spaces = spaces;
        this.table = table;
        this.prefix = prefix;
    }

    public @Nullable StoredEntry get(byte[] position) {
        byte[] row = spaces.get(table.space(), keyOf(position));
        return row == null ? null : decode(row);
    }

    /** Shows a visitor the entries of a range until it answers false, and says whether it saw them all. */
    public boolean scan(Range range, Predicate<StoredEntry> visitor) {
        if (range.isEmpty()) {
            return true;
        }
        Range run = null;
        for (Cursor cursor = cursor(range); cursor.next(); ) {
            StoredEntry entry = decode(cursor.value());
            if (entry.position().length <= CUT) {
                if (!visitor.test(entry)) {
                    return false;
                }
            } else if (run == null || !run.contains(entry.position())) {
                byte[] shared = Arrays.copyOf(entry.position(), CUT);
                run = Range.startingWith(shared).after(shared, false);
                if (!scanRun(range.and(run), visitor)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the keys alone tell what lies in a range. */
    boolean canCount(Range range) {
        return range.from().length <= CUT && (range.to() == null || range.to().length <= CUT);
    }

    long count(Range range) {
        return range.isEmpty() ? 0 : spaces.count(table.space(), lowestKey(range), keyAbove(range));
    }

    byte[] keyOf(byte[] position) {
        return keyOfSlot(EntryRows.slotOf(position));
    }

    /** Long positions that begin alike lie in the order of their hashes, so they are sorted here, some at a time. */
    private boolean scanRun(Range run, Predicate<StoredEntry> visitor) {
        Comparator<byte[]> ascending = Arrays::compareUnsigned;
        Range rest = run;
        while (!rest.isEmpty()) {
            NavigableSet<byte[]> nearest = new TreeSet<>(run.descending() ? ascending.reversed() : ascending);
            for (Cursor cursor = cursor(rest); cursor.next(); ) {
                byte[] position = decode(cursor.value()).position();
                if (rest.contains(position) && nearest.add(position) && nearest.size() > SORTED_AT_ONCE) {
                    nearest.pollLast();
                }
            }
            for (byte[] position : nearest) {
                if (!visitor.test(Objects.requireNonNull(get(position)))) {
                    return false;
                }
            }
            if (nearest.size() < SORTED_AT_ONCE) {
                break;
            }
            rest = rest.after(nearest.last(), false);
        }
        return true;
    }

    /** A long bound takes in the whole run that it lies in. */
    private Cursor cursor(Range range) {
        return spaces.scan(table.space(), lowestKey(range), keyAbove(range), range.descending(), Long.MAX_VALUE);
    }

    private byte[] lowestKey(Range range) {
        byte[] from = range.from();
        return keyOfSlot(from.length <= CUT ? from : Positions.next(Arrays.copyOf(from, CUT)));
    }

    private byte @Nullable [] keyAbove(Range range) {
        byte[] to = range.to();
        byte[] slot = to == null || to.length <= CUT ? to : KeyWriter.after(Arrays.copyOf(to, CUT));
        return slot == null ? KeyWriter.after(prefix) : keyOfSlot(slot);
    }

    private byte[] keyOfSlot(byte[] slot) {
        return new KeyWriter().writeEncoded(prefix).write(Kind.BYTES, slot).toArray();
    }

    private StoredEntry decode(byte[] row) {
        return EntryRows.entryOf(table.decode(row));
    }

    Rows in(Spaces other) {
        return new Rows(other, table, prefix);
    }
}
