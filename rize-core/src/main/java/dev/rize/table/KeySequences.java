package dev.rize.table;

import dev.rize.error.LimitException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the numeric keys of one open database, across all its transactions, so that two never pick the same.
 *
 * <p>The highest key ever committed is the last one in the table or the highest one deleted. Only the latter is stored,
 * so an insert writes no counter.
 */
public final class KeySequences {
    /** The setting of a table whose keys do not start at 1. */
    public static final String FIRST_KEY = "firstKey";

    private final Map<Long, Sequence> sequences = new HashMap<>();

    /** Starts one batch's use of the sequences. */
    public Batch batch() {
        return new Batch();
    }

    /** Every batch calls this before it changes the table, so any state that gets here first has the right answer. */
    private synchronized Sequence of(Spaces spaces, Table table) {
        Sequence sequence = sequences.get(table.id());
        if (sequence == null) {
            sequence = new Sequence(highest(spaces, table));
            sequences.put(table.id(), sequence);
        }
        return sequence;
    }

    /** The highest key that a table has ever had, if its key is a whole number. */
    static long highest(Spaces spaces, Table table) {
        long deleted = Math.max(
                CatalogFormat.highestDeletedKey(spaces, table),
                Long.parseLong(table.traits().settings().getOrDefault(FIRST_KEY, "1")) - 1);
        Cursor last = spaces.scan(table.space(), new byte[0], null, true, 1);
        return table.numericKey() != Table.NONE && last.next()
                ? Math.max(deleted, keyOf(table, table.decode(last.value())))
                : deleted;
    }

    private static long keyOf(Table table, @Nullable Object[] values) {
        return (Long) Objects.requireNonNull(values[table.numericKey()]);
    }

    /** The keys that one batch took, inserted and deleted. */
    public final class Batch {
        private final List<Use> uses = new ArrayList<>(2);

        private Batch() {}

        long reserve(Spaces spaces, Table table, int count, long above) {
            Use use = use(spaces, table);
            long max = switch (table.type(table.numericKey()).kind()) {
                case LONG -> Long.MAX_VALUE;
                case INT -> Integer.MAX_VALUE;
                case SHORT -> Short.MAX_VALUE;
                default -> Byte.MAX_VALUE;
            };
            synchronized (use.sequence) {
                long last = Math.max(use.sequence.issued, Math.max(above, use.written));
                if (last > max - count) {
                    throw new LimitException("The generated keys of " + table.name() + " have run out at " + max
                            + ". Use a wider type for the key, or give keys yourself.");
                }
                use.issuedBefore = use.issuedAfter != 0 && use.issuedAfter == use.sequence.issued
                        ? use.issuedBefore
                        : use.sequence.issued;
                use.issuedAfter = last + count;
                use.sequence.issued = last + count;
                return last + 1;
            }
        }

        void observe(Spaces spaces, RowChange change) {
            Table table = change.table();
            if (table.numericKey() == Table.NONE) {
                return;
            }
            Use use = use(spaces, table);
            if (change.after() != null) {
                use.written = Math.max(use.written, keyOf(table, change.after()));
            } else if (change.before() != null) {
                use.deleted = Math.max(use.deleted, keyOf(table, change.before()));
            }
        }

        /** Records the highest deleted keys, which the tables no longer show. */
        void store(Draft draft) {
            for (Use use : uses) {
                if (use.deleted > 0) {
                    CatalogFormat.noteDeletedKey(draft, use.table, use.deleted);
                }
            }
        }

        /** Notes that the batch is valid, so that no key it wrote is handed out later. */
        public void keep() {
            for (Use use : uses) {
                synchronized (use.sequence) {
                    use.sequence.written = Math.max(use.sequence.written, use.written);
                    use.sequence.issued = Math.max(use.sequence.issued, use.written);
                }
            }
        }

        /** Returns the keys of a failed batch, unless later ones have been handed out. */
        public void giveBack() {
            for (Use use : uses) {
                synchronized (use.sequence) {
                    if (use.issuedAfter != 0 && use.sequence.issued == use.issuedAfter) {
                        use.sequence.issued = Math.max(use.issuedBefore, use.sequence.written);
                    }
                }
            }
        }

        private Use use(Spaces spaces, Table table) {
            for (int i = uses.size() - 1; i >= 0; i--) {
                if (uses.get(i).table == table) {
                    return uses.get(i);
                }
            }
            var use = new Use(table, of(spaces, table));
            uses.add(use);
            return use;
        }
    }

    private static final class Sequence {
        long issued;
        long written;

        Sequence(long highest) {
            issued = highest;
            written = highest;
        }
    }

    private static final class Use {
        final Table table;
        final Sequence sequence;
        long issuedBefore;
        long issuedAfter;
        long written;
        long deleted;

        Use(Table table, Sequence sequence) {
            this.table = table;
            this.sequence = sequence;
        }
    }
}
