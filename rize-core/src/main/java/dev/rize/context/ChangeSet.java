package dev.rize.context;

import dev.rize.mapping.ToMany;
import java.util.ArrayList;
import java.util.List;

/** The changes of one save. */
final class ChangeSet {
    final List<EntryChange> all = new ArrayList<>();

    /** The new entities, in the order in which they get their keys. */
    final List<EntryChange> added = new ArrayList<>();

    final List<LinkEdits> links = new ArrayList<>(0);

    private final Session session;

    ChangeSet(Session session) {
        this.session = session;
    }

    EntryChange of(Entry entry) {
        EntryChange change = entry.change;
        if (change == null) {
            change = new EntryChange(entry);
            entry.change = change;
            all.add(change);
        }
        return change;
    }

    EntryChange touch(Entry entry) {
        EntryChange change = of(entry);
        change.touchesRow = true;
        return change;
    }

    /** The change of an entry whose row the save did not set out to write. */
    EntryChange touchStored(Entry entry) {
        session.journal.remember(entry);
        EntryChange change = of(entry);
        if (!change.touchesRow) {
            change.touchesRow = true;
            change.before = entry.stored();
            change.after = change.before;
        }
        return change;
    }

    /** Has a collection gain or lose a member once the save is done, if it is loaded. */
    void editLoaded(Entry owner, ToMany collection, Entry member, boolean add) {
        if (owner.type.isA(collection.owner())
                && member.type.isA(collection.target())
                && Members.unloaded(owner, collection) == null) {
            session.journal.remember(owner);
            MemberEdits edits = of(owner).edits(collection);
            if (add) {
                edits.add(member.entity);
            } else {
                edits.remove(member.entity);
            }
        }
    }

    boolean touchesRows() {
        for (EntryChange change : all) {
            if (change.touchesRow) {
                return true;
            }
        }
        return !links.isEmpty();
    }

    void release() {
        for (EntryChange change : all) {
            change.entry.change = null;
        }
    }
}
