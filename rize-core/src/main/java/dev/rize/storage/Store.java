package dev.rize.storage;

import dev.rize.storage.Checkpointer.Checkpoint;
import dev.rize.storage.log.LogTail;
import dev.rize.storage.log.RedoLog;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.page.PageSet;
import dev.rize.storage.space.FreeSpace;
import dev.rize.storage.tree.NodeCache;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The parts of one open file. */
record Store(
        PageFile file,
        HeaderSlots slots,
        NodeCache cache,
        FreeSpace free,
        RedoLog<State> log,
        History history,
        Checkpointer checkpointer) {

    /** Assembles them at the last checkpoint, which reads the header and the manifest and no tree. */
    static Store open(PageFile file, HeaderSlots slots, EngineOptions options) {
        Header header = slots.current();
        Manifest manifest = Manifest.read(file, header.manifest());
        List<Extent> manifestPages = new ArrayList<>(header.manifest().runs(file));
        manifestPages.addAll(header.spareManifest().runs(file));

        PageSet used = new PageSet();
        used.addAll(manifest.reached());
        used.addAll(manifestPages);
        used.addAll(header.log().extents());
        NodeCache cache = new NodeCache(file, options.cacheBytes());
        FreeSpace free = new FreeSpace(used, cache);
        if (free.end() > file.length()) {
            throw file.truncated(free.end() - 1);
        }

        State state = new State(header.version(), manifest.roots(), 0);
        RedoLog<State> log = new RedoLog<>(file, header.log(), LogTail.START, state, options.isRelaxed());
        History history = new History(log, free, cache, options.dirtyBytes());
        Checkpointer checkpointer =
                new Checkpointer(file, slots, free, history, new Checkpoint(header, state, manifestPages));
        return new Store(file, slots, cache, free, log, history, checkpointer);
    }

    /** Commits a change that no transaction made, or none, by a checkpoint. The caller holds the write lock. */
    void checkpoint(int logBlocks, Consumer<Revision> change) {
        Revision revision = history.revise();
        try {
            change.accept(revision);
            checkpointer.commit(revision, logBlocks, false);
        } catch (RuntimeException | Error e) {
            if (!file.refusesWrites()) {
                revision.ledger.rollback();
            }
            throw e;
        }
    }

    /** Pins the latest visible state. */
    PinnedSnapshot snapshot(Lifetime owner) {
        while (true) {
            State state = log.visible();
            PinnedSnapshot snapshot = new PinnedSnapshot(cache, state.roots(), state.version(), state.pin(), owner);
            // A writer looks at a pin only after its state is superseded, so it sees this holder or is seen here.
            if (log.visible().version() == state.version()) {
                return snapshot;
            }
            snapshot.close();
        }
    }
}
