package dev.rize.storage;

import dev.rize.error.StorageException;
import dev.rize.storage.file.Extents;
import dev.rize.storage.file.FreeSpace;
import dev.rize.storage.file.Header;
import dev.rize.storage.file.HeaderSlots;
import dev.rize.storage.file.PageFile;
import dev.rize.storage.file.Pointer;
import dev.rize.storage.tree.NodeCache;
import dev.rize.storage.tree.Ref;
import dev.rize.storage.tree.TreeWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes checkpoints, and knows which pages each one frees. Only the holder of the write lock changes anything here. */
final class Checkpoints implements TreeWriter.Listener {
    final FreeSpace space;

    private final PageFile file;
    private final HeaderSlots headers;
    private final NodeCache cache;

    /** Written nodes that the trees no longer hold, but the header or a reader may. */
    private final List<Retired> waiting = new ArrayList<>();

    private long unwrittenWeight;

    Checkpoints(PageFile file, HeaderSlots headers, NodeCache cache, Extents free) {
        this.file = file;
        this.headers = headers;
        this.cache = cache;
        this.space = new FreeSpace(file, free, headers.current().pages());
    }

    Header header() {
        return headers.current();
    }

    /** The weight of the committed nodes that the next checkpoint has to write. */
    long unwrittenWeight() {
        return unwrittenWeight;
    }

    @Override
    public void written(Ref ref, Pointer pointer) {
        unwrittenWeight -= ref.weight();
    }

    /** Takes over what a commit replaced, and the weight of what it made. */
    void adopt(List<Retired> replaced, long tick, long weight) {
        unwrittenWeight += weight;
        for (Retired retired : replaced) {
            Ref ref = retired.ref();
            if (ref.pointer() == null) {
                unwrittenWeight -= ref.weight();
            } else {
                cache.forget(ref);
                waiting.add(new Retired(ref, tick));
            }
        }
    }

    /**
     * Makes a state durable without the log, and returns its header. If this throws anything but an unknown outcome,
     * the earlier header is in force and nothing has changed.
     *
     * @param replaced what the state leaves behind, if it is not yet committed
     * @param logPages the size wanted for its log; with 0 the file ends at its last used page
     */
    Header write(State state, TreeWriter.Listener listener, List<Retired> replaced, int logPages) {
        TreeWriter.write(state.roots(), cache, space, listener);
        Header old = header();
        var taken = new Extents();
        var dropped = new Extents();
        dropped.add(old.directory().page(), old.directory().pages());
        long logPage = old.logPage();
        int logSize = old.logPages();
        Header header;
        try {
            long moved = logPages == 0 || logPages == logSize ? -1 : tryAllocateLog(logPages);
            if (moved >= 0 || logPages == 0) {
                dropped.add(logPage, logSize);
                logPage = Math.max(0, moved);
                logSize = logPages;
                taken.add(logPage, logSize);
            }
            Extents unused = unused(dropped, replaced);
            int count = PageFile.pagesFor(Directory.bytesFor(
                    state.roots().length,
                    unused.runs().size() + space.free().runs().size()));
            long page = space.allocate(count);
            taken.add(page, count);
            unused.addAll(space.free());
            long end = logPages == 0 ? unused.startOfTail(space.end()) : space.end();
            if (end < space.end()) {
                unused.remove(end, space.end() - end);
            }
            byte[] bytes = new Directory(state.roots(), unused).encode(count);
            space.write(page, bytes, 0, bytes.length);
            var directory = new Pointer(page, bytes.length, PageFile.checksum(bytes, 0, bytes.length));
            long salt = ThreadLocalRandom.current().nextLong();
            header = new Header(old.sequence() + 1, state.tick(), end, directory, logPage, logSize, salt);
        } catch (RuntimeException | Error e) {
            space.releaseAll(taken);
            throw e;
        }
        file.sync();
        headers.write(header);
        space.releaseAll(dropped);
        return header;
    }

    /** Frees what the header, just written, and the open snapshots cannot reach. New snapshots see the header's state. */
    void reclaim(NavigableSet<Long> readers) {
        int kept = 0;
        for (int i = 0; i < waiting.size(); i++) {
            Retired retired = waiting.get(i);
            if (retired.isReachableFrom(readers)) {
                waiting.set(kept++, retired);
            } else {
                Pointer pointer = Objects.requireNonNull(retired.ref().pointer());
                space.release(pointer.page(), pointer.pages());
            }
        }
        waiting.subList(kept, waiting.size()).clear();
    }

    /** With no room for a larger log, the old one will do, or none. */
    private long tryAllocateLog(int pages) {
        try {
            return space.allocateBacked(pages);
        } catch (StorageException diskFull) {
            return -1;
        }
    }

    /** The pages that are not free now, but would be after a recovery from the new header. */
    private Extents unused(Extents dropped, List<Retired> replaced) {
        var unused = new Extents();
        unused.addAll(dropped);
        for (List<Retired> nodes : List.of(waiting, replaced)) {
            for (Retired retired : nodes) {
                Pointer pointer = retired.ref().pointer();
                if (pointer != null) {
                    unused.add(pointer.page(), pointer.pages());
                }
            }
        }
        return unused;
    }
}
