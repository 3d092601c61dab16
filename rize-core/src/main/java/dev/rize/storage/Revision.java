package dev.rize.storage;

import dev.rize.storage.log.Batch;
import dev.rize.storage.log.RedoLog;
import dev.rize.storage.space.Ledger;
import dev.rize.storage.tree.Forest;
import org.jspecify.annotations.Nullable;

/** The next state in the making: a state to start from, the changed trees, and the pages that they take and free. */
final class Revision {
    final State base;

    /** The batch that makes the base durable, if it was not yet known to be. */
    final @Nullable Batch baseBatch;

    final Ledger ledger;
    final Forest forest;

    private final RedoLog<State> log;
    private final long maxUnwrittenNodes;

    Revision(State base, @Nullable Batch baseBatch, Forest forest, RedoLog<State> log, long maxUnwrittenNodes) {
        this.base = base;
        this.baseBatch = baseBatch;
        this.ledger = forest.ledger();
        this.forest = forest;
        this.log = log;
        this.maxUnwrittenNodes = maxUnwrittenNodes;
    }

    /** Returns once the base is durable, and throws if it never will be. */
    void awaitBase() {
        if (baseBatch != null) {
            log.await(baseBatch);
        }
    }

    /** Writes the unwritten nodes. Some are the base's, and no ledger would free their pages if the base failed. */
    void spill() {
        awaitBase();
        forest.writeNodes();
    }

    void spillIfLarge() {
        if (forest.unwrittenNodes() > maxUnwrittenNodes) {
            spill();
        }
    }

    void put(int space, byte[] key, byte[] value) {
        forest.put(space, key, value);
        spillIfLarge();
    }

    void delete(int space, byte[] key) {
        forest.delete(space, key);
        spillIfLarge();
    }

    boolean isChanged() {
        return forest.roots() != base.roots();
    }

    State toState() {
        return new State(ledger.epoch(), forest.roots(), forest.unwrittenNodes());
    }
}
