package dev.rize.storage;

import dev.rize.error.StorageException;
import dev.rize.storage.page.Keyring;

/** Switches to a header with another keyring, and durably erases the former one. The caller holds the write lock. */
final class SecretChange {
    private SecretChange() {}

    static void run(Store store, Keyring next) {
        HeaderSlots slots = store.slots();
        store.history().drain();
        slots.mirror();
        slots.useNext(next);
        try {
            store.checkpoint(store.checkpointer().log().blocks(), revision -> {});
        } finally {
            slots.useNext(slots.keyring());
        }
        try {
            slots.mirror();
        } catch (StorageException e) {
            // The new secret is in force, and reopening erases the old one.
            throw store.file().refuseWrites(e);
        }
        store.file().sync();
    }
}
