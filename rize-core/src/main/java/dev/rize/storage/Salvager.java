package dev.rize.storage;

import dev.rize.error.CorruptionException;
import dev.rize.io.Medium;
import dev.rize.io.ShadowMedium;
import dev.rize.spi.Draft;
import dev.rize.spi.Problem;
import dev.rize.storage.log.LogReader;
import dev.rize.storage.log.Redo;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.page.Secret;
import dev.rize.storage.tree.TreeSalvage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what it can of a damaged file, which it never writes to: the last checkpoint, and then the log on top. */
public final class Salvager implements AutoCloseable {
    private final PageFile file;
    private final HeaderSlots slots;

    /** Takes over the medium. */
    public Salvager(Medium medium, String name, @Nullable Secret secret) {
        file = new PageFile(new ShadowMedium(medium), name);
        try {
            slots = HeaderSlots.open(file, secret, null);
        } catch (RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    /** Makes a new database in a medium, encrypted as the damaged one is. */
    public Engine createLike(Medium medium, String name, EngineOptions options) {
        return Engine.open(medium, name, options, null, slots.keyring());
    }

    /** Copies every readable entry, and returns what could not be read. */
    public List<Problem> copyTo(Draft target) {
        List<Problem> losses = new ArrayList<>();
        Header header = slots.current();
        Manifest manifest;
        try {
            manifest = Manifest.read(file, header.manifest());
        } catch (CorruptionException e) {
            manifest = Manifest.read(file, header.spareManifest());
        }
        new TreeSalvage(file, target, losses).copy(manifest.roots(), manifest.reached());
        try {
            LogReader log = new LogReader(file, header.log());
            for (ByteBuffer changes = log.next(); changes != null; changes = log.next()) {
                Redo.replay(changes, target::put, target::delete);
            }
            log.findTail();
        } catch (CorruptionException e) {
            // Later commits may stand on the lost ones, so they are left out too.
            losses.add(new Problem(Problem.NO_SPACE, "The last commits may be lost. " + e.getMessage()));
        }
        return losses;
    }

    @Override
    public void close() {
        file.close();
    }
}
