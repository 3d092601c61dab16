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
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what it can of a damaged file, which it never writes to: the last checkpoint, and then the log on top. */
public final class Salvager implements AutoCloseable {
    private final PageFile file;
    private final HeaderSlots slots;
    private final BitSet spaces = new BitSet();

    /** Takes over the medium. */
    public Salvager(Medium medium, String name, @Nullable Secret secret) {
        file = new PageFile(new ShadowMedium(medium), name);
        try {
            if (file.bytes() == 0) {
                throw new CorruptionException(
                        name + " is empty, so nothing can be salvaged. Restore it from a backup.");
            }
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
        copyCheckpoint(header, new TreeSalvage(file, target, losses), losses);
        try {
            LogReader log = new LogReader(file, header.log());
            for (ByteBuffer changes = log.next(); changes != null; changes = log.next()) {
                Redo.replay(
                        changes,
                        (space, key, value) -> {
                            spaces.set(space);
                            target.put(space, key, value);
                        },
                        target::delete);
            }
            log.findTail();
        } catch (CorruptionException e) {
            // Later commits may stand on the lost ones, so they are left out too.
            losses.add(new Problem(Problem.NO_SPACE, "The last commits may be lost. " + e.getMessage()));
        }
        return losses;
    }

    /** The spaces that {@link #copyTo} has come across. */
    public int[] spaces() {
        return spaces.stream().toArray();
    }

    private void copyCheckpoint(Header header, TreeSalvage trees, List<Problem> losses) {
        Manifest manifest;
        try {
            manifest = readEitherManifest(header);
        } catch (CorruptionException e) {
            losses.add(new Problem(
                    Problem.NO_SPACE,
                    "The list of pages in use is lost, so rows were gathered from every readable page. Any table may lack"
                            + " rows, or hold deleted, outdated or rolled-back ones. " + e.getMessage()));
            spaces.or(trees.gather(header.version()));
            return;
        }
        trees.copy(manifest.roots(), manifest.reached());
        for (int space = manifest.roots().next(0);
                space >= 0;
                space = manifest.roots().next(space + 1)) {
            spaces.set(space);
        }
    }

    private Manifest readEitherManifest(Header header) {
        try {
            return Manifest.read(file, header.manifest());
        } catch (CorruptionException e) {
            return Manifest.read(file, header.spareManifest());
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
