package dev.rize.storage;

import dev.rize.storage.log.Batch;
import dev.rize.storage.log.LogArea;
import dev.rize.storage.log.LogTail;
import dev.rize.storage.log.Redo;
import dev.rize.storage.log.RedoLog;
import dev.rize.storage.page.Extent;
import dev.rize.storage.space.FreeSpace;
import dev.rize.storage.space.Ledger;
import dev.rize.storage.space.Reclaimer;
import dev.rize.storage.tree.Forest;
import dev.rize.storage.tree.NodeCache;
import java.util.ArrayDeque;
import java.util.List;

/**
 * The line of states: those on their way to the disk, the durable one, and older ones that are still pinned.
 *
 * <p>Guarded by the write lock. A commit leaves that lock before it is durable, so its pages are settled by a later
 * writer: retired if it succeeded, freed if it failed.
 */
final class History {
    /** The heap that an unwritten node takes, on the high side of typical. */
    private static final int NODE_BYTES = 6 << 10;

    /** Each keeps its nodes on the heap. Only relaxed durability comes near this. */
    private static final int MAX_UNSETTLED = 256;

    private record Unsettled(State state, Ledger ledger, Batch batch) {}

    private final RedoLog<State> log;
    private final FreeSpace free;
    private final NodeCache cache;
    private final long maxUnwrittenNodes;
    private final Reclaimer reclaimer;
    private final ArrayDeque<Unsettled> unsettled = new ArrayDeque<>();
    private State settled;
    private boolean lostCommits;

    /** Counts failed commits too, so that no version is given out twice. */
    private long lastVersion;

    History(RedoLog<State> log, FreeSpace free, NodeCache cache, long dirtyBytes) {
        this.log = log;
        this.free = free;
        this.cache = cache;
        this.maxUnwrittenNodes = dirtyBytes / NODE_BYTES;
        this.reclaimer = new Reclaimer(free);
        this.settled = log.visible();
        this.lastVersion = settled.version();
    }

    /** Starts from the newest state, durable or not. */
    Revision revise() {
        if (unsettled.size() >= MAX_UNSETTLED) {
            drain();
        }
        settle();
        Unsettled newest = unsettled.peekLast();
        State base = newest == null ? settled : newest.state;
        Forest forest = new Forest(cache, new Ledger(free, lastVersion), base.roots(), base.unwrittenNodes());
        return new Revision(base, newest == null ? null : newest.batch, forest, log, maxUnwrittenNodes);
    }

    /** Makes a revision the newest state. It is durable and visible once the returned batch is. */
    Batch append(Revision revision, Redo redo) {
        State state = revision.toState();
        Batch batch = log.append(redo, state, revision.baseBatch);
        unsettled.add(new Unsettled(state, revision.ledger, batch));
        lastVersion = state.version();
        return batch;
    }

    /** Makes visible a state that is durable already. Every earlier commit is settled. */
    void publish(State state, Ledger ledger, LogArea area, LogTail tail) {
        log.restart(area, tail, state);
        lastVersion = state.version();
        advanceTo(state, ledger);
    }

    /** Waits for the commits under way, whatever becomes of them, and settles them. */
    void drain() {
        for (Unsettled commit : unsettled) {
            log.awaitOutcome(commit.batch);
        }
        settle();
    }

    void settle() {
        while (!unsettled.isEmpty() && unsettled.getFirst().batch.isFinished()) {
            Unsettled commit = unsettled.removeFirst();
            if (commit.batch.failure() == null) {
                advanceTo(commit.state, commit.ledger);
            } else {
                commit.ledger.rollback();
                lostCommits = true;
            }
        }
        reclaimer.sweep();
    }

    /** The successor is published, so a reader that pins the older state from now on notices and lets go. */
    private void advanceTo(State successor, Ledger ledger) {
        reclaimer.watch(settled.pin());
        ledger.commit(reclaimer);
        settled = successor;
    }

    /** Whether any appended commit has failed. */
    boolean hasLostCommits() {
        return lostCommits;
    }

    /** The pages that only older states reach. */
    List<Extent> heldPages() {
        return reclaimer.held();
    }

    /** Stops holding pages for snapshots, which have all been ended. */
    void forgetReaders(long checkpointVersion) {
        reclaimer.dropAllBut(checkpointVersion);
    }
}
