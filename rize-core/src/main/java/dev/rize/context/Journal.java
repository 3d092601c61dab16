package dev.rize.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What the saves of an open transaction did to entities, so that a rollback can take it back. */
final class Journal {
    private final boolean active;
    private List<Undo> undos = List.of();

    /** An inactive journal remembers nothing: outside a group, a save is final. */
    Journal(boolean active) {
        this.active = active;
    }

    /** Called before a save changes an entry. Each has one record, however often it is saved. */
    void remember(Entry entry) {
        if (!active) {
            return;
        }
        if (entry.undo == null) {
            entry.undo = new Undo(entry);
            undos = undos.isEmpty() ? new ArrayList<>() : undos;
            undos.add(entry.undo);
        }
        entry.undo.noteLoadedCollections();
    }

    void undo() {
        Set<Object> unsaved = Identities.newSet();
        for (Undo undo : undos) {
            if (undo.wasNew()) {
                unsaved.add(undo.entry.entity);
            }
        }
        for (int i = undos.size() - 1; i >= 0; i--) {
            undos.get(i).run(unsaved);
        }
        forget();
    }

    void forget() {
        for (Undo undo : undos) {
            undo.entry.undo = null;
        }
        undos = List.of();
    }
}
