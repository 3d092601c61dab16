package dev.rize.storage.space;

import dev.rize.storage.page.Extent;
import dev.rize.storage.page.PageSet;
import java.util.ArrayList;
import java.util.List;

/**
 * The pages that one transaction has taken and given up, and its clock.
 *
 * <p>The clock counts epochs. It advances whenever the state so far must stay as it is: for a savepoint, a snapshot or
 * a spill. A page's birth tells whose it is: up to {@code base} it belongs to an earlier commit, even if this
 * transaction was the one to write it out; up to {@code savepoint} it survives a rollback to the savepoint.
 */
public final class Ledger implements PageSink {
    private final FreeSpace free;
    private final long base;
    private long savepoint;
    private long epoch;

    private final PageSet bornBeforeSavepoint = new PageSet();
    private final PageSet bornSinceSavepoint = new PageSet();

    /** Pages of earlier commits, given up before the savepoint. */
    private final List<Retired> inherited = new ArrayList<>();

    /** Pages that the savepoint reaches, given up since. */
    private final List<Retired> undoable = new ArrayList<>();

    /** Pages born and given up here, which only this transaction's snapshots can reach. */
    private final Reclaimer own = new Reclaimer(this);

    /** Starts after {@code base}, which is no less than any version so far. */
    public Ledger(FreeSpace free, long base) {
        this.free = free;
        this.base = base;
        this.savepoint = base;
        this.epoch = base + 1;
    }

    public long epoch() {
        return epoch;
    }

    /** Starts a new epoch, which makes every existing node immutable. */
    public void advance() {
        epoch++;
        own.sweep();
    }

    /** Keeps the state so far for the holders of a pin on the current epoch, if there are any left. */
    public void preserveFor(Pin pin) {
        if (pin.isHeld()) {
            own.watch(pin);
            advance();
        }
    }

    /** Takes between one and {@code most} adjacent pages, for content born in the given epoch. */
    public Extent allocate(int most, long birth) {
        Extent pages = free.take(1, most);
        if (birth > savepoint) {
            bornSinceSavepoint.add(pages);
        } else if (birth > base) {
            bornBeforeSavepoint.add(pages);
        }
        return pages;
    }

    /** Gives up pages that the current state no longer reaches. */
    public void retire(Extent pages, long birth) {
        Retired retired = new Retired(pages.first(), pages.count(), birth, epoch);
        if (birth > savepoint) {
            own.retire(retired);
        } else {
            undoable.add(retired);
        }
    }

    @Override
    public void release(Extent pages) {
        bornBeforeSavepoint.remove(pages);
        bornSinceSavepoint.remove(pages);
        free.release(pages);
    }

    public void savepoint() {
        for (Retired retired : undoable) {
            if (retired.birth() > base) {
                own.retire(retired);
            } else {
                inherited.add(retired);
            }
        }
        undoable.clear();
        if (!bornSinceSavepoint.isEmpty()) {
            bornBeforeSavepoint.addAll(bornSinceSavepoint.extents());
            bornSinceSavepoint.clear();
        }
        savepoint = epoch;
        advance();
    }

    public void rollbackToSavepoint() {
        undoable.clear();
        advance();
        PageSet abandoned = new PageSet();
        abandoned.addAll(bornSinceSavepoint.extents());
        for (Extent alreadyRetired : own.held()) {
            abandoned.remove(alreadyRetired);
        }
        for (Extent pages : abandoned.extents()) {
            retire(pages, savepoint + 1);
        }
    }

    /** Ends the savepoint and the snapshots, which leaves only pages of earlier commits retired. */
    public void prepare() {
        savepoint();
        own.dropAllBut(epoch);
    }

    /** After {@link #prepare}, the pages of earlier commits that this one gives up. */
    public List<Extent> retired() {
        List<Extent> extents = new ArrayList<>(inherited.size());
        for (Retired retired : inherited) {
            extents.add(retired.pages());
        }
        return extents;
    }

    /** The number of pages in {@link #retired}. */
    public int retiredPages() {
        int pages = 0;
        for (Retired retired : inherited) {
            pages += retired.count();
        }
        return pages;
    }

    /** Hands over the retired pages, once the commit is durable. */
    public void commit(Reclaimer reclaimer) {
        prepare();
        for (Retired retired : inherited) {
            reclaimer.retire(retired);
        }
    }

    /** Frees every page born in this transaction. */
    public void rollback() {
        for (Extent pages : bornBeforeSavepoint.extents()) {
            release(pages);
        }
        for (Extent pages : bornSinceSavepoint.extents()) {
            release(pages);
        }
    }
}
