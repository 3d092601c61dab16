package dev.rize.table;

import dev.rize.error.LimitException;
import dev.rize.table.schema.Table;

/** The generated keys of one table in this process. Thread-safe. */
final class KeySequence {
    /** From {@link #issue}: the block has too few keys left. */
    static final long EXHAUSTED = 0;

    private static final int MAX_SPARE = 1024;

    final Table table;

    private long issued;
    private long written;

    // The keys that this process may hand out.
    private long above;
    private long end;
    private long spare;

    /** No process generates a key up to this one, except from a block that it holds already. */
    private long retired;

    /** The keys that one batch has been given, to be returned if it fails. */
    static final class Loan {
        private long before;
        private long after;

        /** The end of the keys that the batch has reserved in its own draft. */
        long drafted;
    }

    KeySequence(Table table, long highest, long end) {
        this.table = table;
        this.issued = highest;
        this.written = highest;
        this.end = end;
    }

    /** The first of some keys in a row, all greater than a floor. */
    synchronized long issue(int count, long floor, long largest, Loan loan) {
        long last = Math.max(issued, floor);
        if (last > largest - count) {
            throw new LimitException("The generated keys of " + table.name() + " have run out at " + largest
                    + ". Use a wider type for the key, or give keys yourself.");
        }
        if (count > 0 && last + count > Math.max(end, loan.drafted)) {
            return EXHAUSTED;
        }
        loan.before = loan.after != 0 && loan.after == issued ? loan.before : issued;
        loan.after = last + count;
        issued = last + count;
        return last + 1;
    }

    synchronized long issued() {
        return issued;
    }

    synchronized long end() {
        return end;
    }

    /** How many keys to take beyond the need. It grows, so that a process that adds few rows leaves a small gap. */
    synchronized long nextSpare() {
        long now = Math.min(spare, KeySequences.largestKey(table) / MAX_SPARE);
        spare = Math.min(MAX_SPARE, spare * 4 + 4);
        return now;
    }

    synchronized void extend(KeyBlocks.Block block) {
        if (block.end() > end) {
            skipTo(block.above());
            end = block.end();
            retired = Math.max(retired, end);
        }
    }

    /** Passes over the keys up to a mark, unless that is where its own block ends. */
    synchronized void skipTo(long mark) {
        if (mark != end) {
            above = Math.max(above, mark);
            issued = Math.max(issued, mark);
        }
    }

    synchronized boolean isRetired(long key) {
        return key <= retired;
    }

    synchronized void retire(long mark) {
        retired = Math.max(retired, mark);
    }

    synchronized void keep(long key) {
        written = Math.max(written, key);
        issued = Math.max(issued, key);
    }

    synchronized void giveBack(Loan loan) {
        if (loan.after != 0 && issued == loan.after) {
            issued = Math.max(loan.before, Math.max(written, above));
        }
    }
}
