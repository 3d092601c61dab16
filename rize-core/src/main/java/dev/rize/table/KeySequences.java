package dev.rize.table;

import dev.rize.encoding.KeyWriter;
import dev.rize.error.RizeException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Spaces;
import dev.rize.spi.Storage;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the numeric keys of one open database, across all its transactions, so that two never pick the same.
 *
 * <p>The highest key ever committed is the last one in the table or the highest one deleted. Only the latter is stored,
 * so an insert writes no counter. On a shared storage each process hands out {@linkplain KeyBlocks blocks} of its own.
 */
public final class KeySequences {
    /** The setting of a table whose keys do not start at 1. */
    public static final String FIRST_KEY = "firstKey";

    /** Deleted keys that were given by hand are retired in steps of this many, so that few deletes write the mark. */
    private static final int RETIRED_AT_ONCE = 1024;

    private final KeyBlocks blocks;
    private final Map<Long, KeySequence> sequences = new HashMap<>();

    public KeySequences(Storage storage) {
        blocks = new KeyBlocks(storage);
    }

    /** Starts one batch's use of the sequences. */
    public Batch batch(Claim claim) {
        return new Batch(claim);
    }

    /** Returns what is left of each block. A failure only leaves a gap. */
    public void release() {
        List<KeySequence> all;
        synchronized (this) {
            all = List.copyOf(sequences.values());
            sequences.clear();
        }
        try {
            for (KeySequence sequence : all) {
                long used = sequence.issued();
                sequence.keep(sequence.end());
                if (used < sequence.end()) {
                    blocks.giveBack(sequence.table, used, sequence.end());
                }
            }
        } catch (RizeException e) {
            // The server is out of reach, or another process has taken the next block.
        }
    }

    /** Every batch calls this before it changes the table, so any state that gets here first has the right answer. */
    private synchronized KeySequence of(Spaces spaces, Table table, Claim claim) {
        KeySequence sequence = sequences.get(table.id());
        if (sequence == null) {
            sequence = claim == Claim.ALONE
                    ? new KeySequence(table, highest(spaces, table), Long.MAX_VALUE)
                    : new KeySequence(table, 0, 0);
            sequences.put(table.id(), sequence);
        }
        return sequence;
    }

    /** The highest key that a table has ever had, if its key is a whole number. */
    static long highest(Spaces spaces, Table table) {
        long deleted = Math.max(
                CatalogFormat.highestDeletedKey(spaces, table),
                Long.parseLong(table.traits().settings().getOrDefault(FIRST_KEY, "1")) - 1);
        Cursor last = (spaces instanceof Draft draft ? draft.unchecked() : spaces)
                .scan(table.space(), new byte[0], null, true, 1);
        return table.numericKey() != Table.NONE && last.next()
                ? Math.max(deleted, KeyWriter.positiveNumber(last.key()))
                : deleted;
    }

    static long largestKey(Table table) {
        return switch (table.type(table.numericKey()).kind()) {
            case LONG -> Long.MAX_VALUE;
            case INT -> Integer.MAX_VALUE;
            case SHORT -> Short.MAX_VALUE;
            default -> Byte.MAX_VALUE;
        };
    }

    private static long keyOf(Table table, @Nullable Object[] values) {
        if (values[table.numericKey()] instanceof Long key) {
            return key;
        }
        throw table.undecodable(new IllegalStateException("it has no key"));
    }

    /** The keys that one batch took, inserted and deleted. */
    public final class Batch {
        private final Claim claim;
        private final List<Use> uses = new ArrayList<>(2);

        private Batch(Claim claim) {
            this.claim = claim;
        }

        long reserve(Draft draft, Table table, int count, long above) {
            Use use = use(draft, table);
            while (true) {
                long floor = Math.max(above, use.written);
                long first = use.sequence.issue(count, floor, largestKey(table), use.loan);
                if (first == KeySequence.EXHAUSTED) {
                    extend(draft, use, floor, count);
                } else if (claim == Claim.ALONE || claim == Claim.PRESUMED || areFree(draft, table, first, count)) {
                    return first;
                } else {
                    use.sequence.keep(Math.max(first + count - 1, use.sequence.end()));
                }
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

        void retire(Spaces spaces, Table table, long key) {
            Use use = use(spaces, table);
            use.deleted = Math.max(use.deleted, key);
        }

        /** Records the highest deleted keys, which the tables no longer show. */
        void store(Draft draft) {
            for (Use use : uses) {
                if (use.deleted <= 0) {
                    continue;
                }
                if (claim == Claim.ALONE || claim == Claim.LOCKED) {
                    CatalogFormat.noteDeletedKey(draft, use.table, use.deleted);
                } else if (!use.sequence.isRetired(use.deleted)) {
                    long mark = use.table.traits().generatesKey() ? use.deleted : use.deleted | (RETIRED_AT_ONCE - 1);
                    use.sequence.retire(blocks.retire(use.table, mark));
                }
            }
        }

        /** Notes that the batch is valid, so that no key it wrote is handed out later. */
        public void keep() {
            for (Use use : uses) {
                use.sequence.keep(use.written);
            }
        }

        /** Returns the keys of a failed batch, unless later ones have been handed out. */
        public void giveBack() {
            for (Use use : uses) {
                use.sequence.giveBack(use.loan);
            }
        }

        private void extend(Draft draft, Use use, long floor, int count) {
            KeySequence sequence = use.sequence;
            if (claim != Claim.LOCKED) {
                sequence.extend(
                        blocks.take(use.table, Math.max(floor, sequence.issued()), count + sequence.nextSpare()));
                return;
            }
            if (use.loan.drafted == 0) {
                sequence.skipTo(highest(draft, use.table));
            }
            use.loan.drafted = KeyBlocks.raise(draft, use.table, Math.max(floor, sequence.issued()), count);
        }

        private Use use(Spaces spaces, Table table) {
            for (int i = uses.size() - 1; i >= 0; i--) {
                if (uses.get(i).table == table) {
                    return uses.get(i);
                }
            }
            var use = new Use(table, of(spaces, table, claim));
            uses.add(use);
            return use;
        }
    }

    /** A row that another process was given a key for may lie within this one's block. */
    private static boolean areFree(Spaces spaces, Table table, long first, int count) {
        List<byte[]> keys = LongStream.range(first, first + count)
                .mapToObj(key -> KeyWriter.of(table.type(table.numericKey()), key))
                .toList();
        if (count > 0 && table.primary().columns().length > 1) {
            return !spaces.scan(table.space(), keys.get(0), KeyWriter.after(keys.get(count - 1)), false, 1)
                    .next();
        }
        spaces.prefetch(table.space(), count > 1 ? keys : List.of());
        return keys.stream().noneMatch(key -> spaces.contains(table.space(), key));
    }

    private static final class Use {
        final Table table;
        final KeySequence sequence;
        final KeySequence.Loan loan = new KeySequence.Loan();
        long written;
        long deleted;

        Use(Table table, KeySequence sequence) {
            this.table = table;
            this.sequence = sequence;
        }
    }
}
