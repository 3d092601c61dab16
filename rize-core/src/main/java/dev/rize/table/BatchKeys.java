package dev.rize.table;

import dev.rize.encoding.KeyWriter;
import dev.rize.spi.Draft;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The keys that one batch took, inserted and deleted. */
public final class BatchKeys {
    /** Deleted keys that were given by hand are retired in steps of this many, so that few deletes write the mark. */
    private static final int RETIRED_AT_ONCE = 1024;

    private final KeySequences sequences;
    private final KeyBlocks blocks;
    private final Claim claim;
    private final List<Use> uses = new ArrayList<>(2);

    BatchKeys(KeySequences sequences, KeyBlocks blocks, Claim claim) {
        this.sequences = sequences;
        this.blocks = blocks;
        this.claim = claim;
    }

    long reserve(Draft draft, Table table, int count, long above) {
        Use use = use(draft, table);
        while (true) {
            long floor = Math.max(above, use.written);
            long first = use.sequence.issue(count, floor, KeySequences.largestKey(table), use.loan);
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
            sequence.extend(blocks.take(use.table, Math.max(floor, sequence.issued()), count + sequence.nextSpare()));
            return;
        }
        if (use.loan.drafted == 0) {
            sequence.skipTo(KeySequences.highest(draft, use.table));
        }
        use.loan.drafted = KeyBlocks.raise(draft, use.table, Math.max(floor, sequence.issued()), count);
    }

    private Use use(Spaces spaces, Table table) {
        for (int i = uses.size() - 1; i >= 0; i--) {
            if (uses.get(i).table == table) {
                return uses.get(i);
            }
        }
        var use = new Use(table, sequences.of(spaces, table, claim));
        uses.add(use);
        return use;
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

    private static long keyOf(Table table, @Nullable Object[] values) {
        if (values[table.numericKey()] instanceof Long key) {
            return key;
        }
        throw table.undecodable(new IllegalStateException("it has no key"));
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
