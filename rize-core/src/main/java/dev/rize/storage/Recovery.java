package dev.rize.storage;

import dev.rize.error.StorageException;
import dev.rize.storage.log.LogArea;
import dev.rize.storage.log.LogReader;
import dev.rize.storage.log.LogTail;
import dev.rize.storage.log.Redo;
import java.nio.ByteBuffer;

/** Brings a file that was not closed up to its last commit. It writes only to free pages, so it can crash too. */
final class Recovery {
    private Recovery() {}

    static void run(Store store) {
        LogArea area = store.checkpointer().log();
        // The whole log is checked first, so that a damaged one is refused before anything is written.
        LogTail tail = new LogReader(store.file(), area).findTail();

        // A killed process leaves writes that can be read but are not durable. Nothing may be built on those.
        store.file().sync();
        // An older copy of the header may still hold the data key under a password that has been changed.
        if (area.blocks() > 0 || store.slots().hasOlderCopy()) {
            store.slots().mirror();
        }
        if (area.blocks() == 0) {
            return;
        }

        Revision revision = store.history().revise();
        LogReader reader = new LogReader(store.file(), area);
        for (ByteBuffer changes = reader.next(); changes != null; changes = reader.next()) {
            Redo.replay(changes, revision::put, revision::delete);
        }
        try {
            store.checkpointer().commit(revision, area.blocks(), false);
        } catch (StorageException e) {
            store.file().checkWritable();
            // The disk is full. The log still holds the state, and goes on from where it ended.
            store.history().publish(revision.toState(), revision.ledger, area, tail);
        }
    }
}
