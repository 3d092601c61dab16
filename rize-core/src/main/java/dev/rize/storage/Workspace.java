package dev.rize.storage;

import dev.rize.storage.file.Extents;
import dev.rize.storage.file.Pointer;
import dev.rize.storage.tree.NodeCache;
import dev.rize.storage.tree.Ref;
import dev.rize.storage.tree.TreeEditor;
import dev.rize.storage.tree.TreeWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The accounts of one transaction: the weight of the nodes that it has made, the pages that it has spilled them to, and
 * the nodes that it has replaced. Whatever is not handed over by a commit is given back.
 */
final class Workspace implements TreeEditor.Owner, TreeWriter.Listener {
    private final Checkpoints checkpoints;
    private final NodeCache cache;
    private final long baseTick;
    private long tick;

    /** Nodes of earlier commits. */
    private final List<Retired> replaced = new ArrayList<>();

    /** Its own nodes, which its savepoint or one of its snapshots may still reach. */
    private final List<Retired> superseded = new ArrayList<>();

    // Each pair is split at the savepoint, or at the start if there is none.
    private long savepointTick;
    private long weightBefore;
    private long weightSince;
    private final Extents pagesBefore = new Extents();
    private final Extents pagesSince = new Extents();
    private boolean spilled;

    Workspace(Checkpoints checkpoints, NodeCache cache, long baseTick) {
        this.checkpoints = checkpoints;
        this.cache = cache;
        this.baseTick = baseTick;
        this.savepointTick = baseTick;
        this.tick = baseTick + 1;
    }

    @Override
    public long tick() {
        return tick;
    }

    long weight() {
        return weightBefore + weightSince;
    }

    boolean hasSpilled() {
        return spilled;
    }

    /** Makes the present nodes immutable, and returns the tick at which they can be read. */
    long freeze() {
        return tick++;
    }

    @Override
    public void charge(int bytes) {
        weightSince += bytes;
    }

    @Override
    public void retire(Ref ref) {
        if (ref.born <= baseTick) {
            replaced.add(new Retired(ref, tick));
            return;
        }
        discharge(ref, ref.pointer() == null ? ref.weight() : 0);
        if (ref.born == tick) {
            free(ref);
        } else {
            superseded.add(new Retired(ref, tick));
        }
    }

    @Override
    public void written(Ref ref, Pointer pointer) {
        if (ref.born <= baseTick) {
            checkpoints.written(ref, pointer);
        } else {
            discharge(ref, ref.weight());
            (ref.born <= savepointTick ? pagesBefore : pagesSince).add(pointer.page(), pointer.pages());
        }
    }

    /** Writes all unwritten nodes to free pages, which no header points at until the commit. */
    void spill(@Nullable Ref[] roots, NavigableSet<Long> snapshots) {
        spilled = true;
        snapshots.add(savepointTick);
        freeSuperseded(snapshots);
        TreeWriter.write(roots, cache, checkpoints.space, this);
    }

    void savepoint(NavigableSet<Long> snapshots) {
        freeSuperseded(snapshots);
        savepointTick = freeze();
        weightBefore += weightSince;
        weightSince = 0;
        pagesBefore.addAll(pagesSince);
        pagesSince.clear();
    }

    /** Returns the tick of the savepoint. */
    long rollbackToSavepoint() {
        replaced.removeIf(retired -> retired.tick() > savepointTick);
        for (Retired retired : superseded) {
            Ref ref = retired.ref();
            if (retired.tick() > savepointTick && ref.born <= savepointTick && ref.pointer() == null) {
                weightBefore += ref.weight();
            }
        }
        superseded.removeIf(retired -> retired.tick() > savepointTick);
        weightSince = 0;
        release(pagesSince);
        tick++;
        return savepointTick;
    }

    /** The pages that a commit would leave unused, some of which readers of earlier commits may still need. */
    List<Retired> leftBehind() {
        freeSuperseded(new TreeSet<>());
        return replaced;
    }

    /** Hands everything over to the committed state. */
    void commit(long commitTick) {
        checkpoints.adopt(leftBehind(), commitTick, weight());
        pagesBefore.clear();
        pagesSince.clear();
    }

    void discard() {
        release(pagesBefore);
        release(pagesSince);
    }

    private void discharge(Ref ref, int weight) {
        if (ref.born <= savepointTick) {
            weightBefore -= weight;
        } else {
            weightSince -= weight;
        }
    }

    private void freeSuperseded(NavigableSet<Long> readers) {
        int kept = 0;
        for (int i = 0; i < superseded.size(); i++) {
            Retired retired = superseded.get(i);
            if (retired.isReachableFrom(readers)) {
                superseded.set(kept++, retired);
            } else {
                free(retired.ref());
            }
        }
        superseded.subList(kept, superseded.size()).clear();
    }

    private void free(Ref ref) {
        Pointer pointer = ref.pointer();
        if (pointer != null) {
            (ref.born <= savepointTick ? pagesBefore : pagesSince).remove(pointer.page(), pointer.pages());
            checkpoints.space.release(pointer.page(), pointer.pages());
            cache.forget(ref);
        }
    }

    private void release(Extents pages) {
        if (pages.pages() > 0) {
            checkpoints.space.releaseAll(pages);
            pages.clear();
        }
    }
}
