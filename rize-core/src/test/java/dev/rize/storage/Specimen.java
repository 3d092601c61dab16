package dev.rize.storage;

import static dev.rize.storage.Fixtures.PAGE;

import dev.rize.io.SimulatedDisk;
import dev.rize.spi.Transaction;
import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.page.Secret;
import java.util.Arrays;
import java.util.List;

/** A file with every kind of page, closed or left by a crash, and what each page holds. */
final class Specimen {
    enum Kind {
        HEADER,
        MANIFEST,
        BRANCH,
        LEAF,
        VALUE,
        BATCH,
        LAST_BATCH,
        UNUSED
    }

    private static final int LOGGED_COMMITS = 5;

    final Secret secret;
    final byte[] image;
    final Kind[] kinds;

    /** The number of entries that are lost with each page. */
    final int[] entries;

    /** The state after each commit. The file holds the last, and its log all but the first. */
    final Model[] history = new Model[1 + LOGGED_COMMITS];

    Specimen(boolean encrypted, boolean closed) {
        secret = Fixtures.secretIf(encrypted);
        SimulatedDisk disk = new SimulatedDisk();
        byte[] crashed;
        try (Engine engine = Fixtures.open(disk, EngineOptions.defaults(), secret)) {
            fill(engine);
            crashed = disk.content();
        }
        image = closed ? disk.content() : crashed;
        kinds = new Kind[image.length / PAGE];
        entries = new int[kinds.length];
        classify();
    }

    Model latest() {
        return history[LOGGED_COMMITS];
    }

    Model beforeTheLastCommit() {
        return history[LOGGED_COMMITS - 1];
    }

    /** Long keys make the first tree three levels deep, and the last tree is a single leaf. */
    private void fill(Engine engine) {
        Model model = new Model();
        for (int commit = 0; commit <= LOGGED_COMMITS; commit++) {
            model = model.copy();
            try (Transaction transaction = engine.begin()) {
                if (commit == 0) {
                    for (int row = 0; row < 24; row++) {
                        byte[] key = new byte[1500];
                        key[0] = (byte) (row / 5);
                        key[1499] = (byte) row;
                        put(transaction, model, 0, key, 900);
                    }
                    for (int row = 0; row < 200; row++) {
                        put(transaction, model, 1, Fixtures.key(row), row % 100 == 50 ? 9000 : 60);
                    }
                }
                put(transaction, model, 1, Fixtures.key(1000 + commit), commit == 2 ? 6000 : 60);
                put(transaction, model, 70, Fixtures.key(0), 10 + commit);
                transaction.commit();
            }
            history[commit] = model;
        }
    }

    private static void put(Transaction transaction, Model model, int space, byte[] key, int length) {
        byte[] value = Fixtures.value(Arrays.hashCode(key) + length, length);
        transaction.put(space, key, value);
        model.space(space).put(key, value);
    }

    private void classify() {
        PageFile file = new PageFile(new SimulatedDisk(image), Fixtures.NAME);
        Header header = HeaderSlots.open(file, secret, null).current();
        Arrays.fill(kinds, Kind.UNUSED);
        mark(List.of(new Extent(0, Page.FIRST)), Kind.HEADER);
        mark(header.manifest().runs(file), Kind.MANIFEST);
        mark(header.spareManifest().runs(file), Kind.MANIFEST);
        byte[] bytes = new byte[PAGE];
        for (Extent pages : Manifest.read(file, header.manifest()).reached()) {
            for (int page = pages.first(); page < pages.end(); page++) {
                file.readSealed(page, 1, bytes);
                kinds[page] = bytes[0] == Page.LEAF ? Kind.LEAF : bytes[0] == Page.BRANCH ? Kind.BRANCH : Kind.VALUE;
                entries[page] = bytes[0] == Page.LEAF ? Bytes.getShort(bytes, 2) : bytes[0] == Page.CHAIN ? 1 : 0;
            }
        }
        if (header.hasLog()) {
            // The commit with the large value takes two blocks.
            int first = header.log().extents().get(0).first();
            mark(List.of(new Extent(first, LOGGED_COMMITS)), Kind.BATCH);
            kinds[first + LOGGED_COMMITS] = Kind.LAST_BATCH;
        }
    }

    private void mark(List<Extent> extents, Kind kind) {
        extents.forEach(pages -> Arrays.fill(kinds, pages.first(), pages.end(), kind));
    }
}
