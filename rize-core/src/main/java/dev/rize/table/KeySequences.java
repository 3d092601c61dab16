package dev.rize.table;

import dev.rize.encoding.KeyWriter;
import dev.rize.error.RizeException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.Spaces;
import dev.rize.spi.Storage;
import dev.rize.table.schema.CatalogFormat;
import dev.rize.table.schema.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Hands out the numeric keys of one open database, across all its transactions, so that two never pick the same.
 *
 * <p>The highest key ever committed is the last one in the table or the highest one deleted. Only the latter is stored,
 * so an insert writes no counter. On a shared storage each process hands out {@linkplain KeyBlocks blocks} of its own.
 */
public final class KeySequences {
    /** The setting of a table whose keys do not start at 1. */
    public static final String FIRST_KEY = "firstKey";

    private final KeyBlocks blocks;
    private final Map<Long, KeySequence> sequences = new HashMap<>();

    public KeySequences(Storage storage) {
        blocks = new KeyBlocks(storage);
    }

    /** Starts one batch's use of the sequences. */
    public BatchKeys batch(Claim claim) {
        return new BatchKeys(this, blocks, claim);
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
    synchronized KeySequence of(Spaces spaces, Table table, Claim claim) {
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
}
