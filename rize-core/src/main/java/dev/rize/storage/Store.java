package dev.rize.storage;

import dev.rize.storage.Checkpointer.Checkpoint;
import dev.rize.storage.log.LogTail;
import dev.rize.storage.log.RedoLog;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.page.PageSet;
import dev.rize.storage.space.FreeSpace;
import dev.rize.storage.tree.NodeCache;
import java.util.List;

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
    static Store open(PageFile file, EngineOptions options) {
        HeaderSlots slots = HeaderSlots.open(file);
        Header header = slots.current();
        Manifest manifest = Manifest.read(file, header.manifest());
        List<Extent> manifestPages = header.manifest().runs(file);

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
        RedoLog<State> log = new RedoLog<>(file, header.log(), LogTail.START, state);
        History history = new History(log, free, cache, options.dirtyBytes());
        Checkpointer checkpointer =
                new Checkpointer(file, slots, free, history, new Checkpoint(header, state, manifestPages));
        return new Store(file, slots, cache, free, log, history, checkpointer);
    }

    /** Pins the latest durable state. */
    PinnedSnapshot snapshot(Lifetime owner) {
        while (true) {
            State state = log.durable();
            PinnedSnapshot snapshot = new PinnedSnapshot(cache, state.roots(), state.version(), state.pin(), owner);
            // A writer looks at a pin only after its state is superseded, so it sees this holder or is seen here.
            if (log.durable().version() == state.version()) {
                return snapshot;
            }
            snapshot.close();
        }
    }
}
