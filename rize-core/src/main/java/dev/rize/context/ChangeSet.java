package dev.rize.context;

import java.util.ArrayList;
import java.util.List;

/** The changes of one save. */
final class ChangeSet {
    final List<Change> all = new ArrayList<>();

    /** The new entities, in the order in which they get their keys. */
    final List<Change> added = new ArrayList<>();

    Change of(Entry entry) {
        Change change = entry.change;
        if (change == null) {
            change = new Change(entry);
            entry.change = change;
            all.add(change);
        }
        return change;
    }

    Change touch(Entry entry) {
        Change change = of(entry);
        change.touchesRow = true;
        return change;
    }

    boolean touchesRows() {
        for (Change change : all) {
            if (change.touchesRow) {
                return true;
            }
        }
        return false;
    }

    void release() {
        for (Change change : all) {
            change.entry.change = null;
        }
    }
}
