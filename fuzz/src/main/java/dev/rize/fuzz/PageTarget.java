package dev.rize.fuzz;

import dev.rize.storage.Engine;
import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Page;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Headers, manifests, branches, leaves and chains. An input is a list of patches to a valid file, each a page, an offset
 * and a byte. Every checksum is then put right, from the leaves up.
 */
final class PageTarget implements Target {
    private static final int PATCH = 4;
    private static final int SEED_PATCHES = 6;
    private static final int HEADER_FIELDS = 512;
    private static final int MANIFESTS = 520;
    private static final int CHAIN_REFERENCE = 24;
    private static final int CHAIN_CONTENT = 13;
    private static final int NODE_HEADER = 18;

    private final byte[] file;
    private final int pages;

    /** For each page, the offsets at which a patch changes more than a value. */
    private final List<int[]> places = new ArrayList<>();

    /** Where the file names a page and its checksum, lower levels first. */
    private final List<Integer> links = new ArrayList<>();

    PageTarget() {
        var image = new Image(new byte[0]);
        try (Engine engine = image.openEngine()) {
            EngineWork.fill(engine);
        }
        file = image.content();
        pages = file.length / Page.SIZE;
        for (int page = 0; page < pages; page++) {
            int start = page * Page.SIZE;
            boolean header = page < Page.FIRST;
            places.add(IntStream.range(start, start + Page.END)
                    .filter(at -> at - start < 48
                            || (header && at - start >= HEADER_FIELDS && at - start < 600)
                            || isNearContent(at))
                    .toArray());
        }
        findLinks();
    }

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (int page = 0; page < pages; page++) {
            // Patches that change nothing, since the fuzzer is slow to make an input longer than its seeds.
            ByteBuffer patches = ByteBuffer.allocate(SEED_PATCHES * PATCH);
            int[] offsets = places.get(page);
            for (int i = 0; i < SEED_PATCHES; i++) {
                int place = i * offsets.length / SEED_PATCHES;
                patches.put((byte) page).putShort((short) place).put(file[offsets[place]]);
            }
            seeds.add(patches.array());
        }
        return seeds;
    }

    @Override
    public void run(byte[] input) {
        byte[] patched = file.clone();
        for (int at = 0; at + PATCH <= input.length; at += PATCH) {
            int page = (input[at] & 0xFF) % pages;
            int offset = places.get(page)[Bytes.getShort(input, at + 1) % places.get(page).length];
            patched[offset] = input[at + 3];
            if (page == 0) {
                // Or the other copy of the header would hide it.
                patched[offset + Page.SIZE] = input[at + 3];
            }
        }
        for (int page = 0; page < pages; page++) {
            seal(patched, page);
        }
        for (int link : links) {
            int child = Bytes.getInt(patched, link);
            if (child >= 0 && child < pages) {
                Bytes.putInt(patched, link + 4, Page.checksum(patched, child * Page.SIZE, Page.SIZE));
                seal(patched, link / Page.SIZE);
            }
        }
        EngineWork.exercise(patched);
    }

    /** The values are all zeros. */
    private boolean isNearContent(int at) {
        return file[at] != 0 || file[at + 1] != 0 || file[at + 2] != 0 || file[at + 3] != 0;
    }

    private void findLinks() {
        for (int level = 1; level <= 3; level++) {
            for (int start = Page.FIRST * Page.SIZE; start < file.length; start += Page.SIZE) {
                if (file[start] == Page.BRANCH && file[start + 1] == level) {
                    addLinks(
                            start + NODE_HEADER + Bytes.getShort(file, start + 4),
                            Bytes.getShort(file, start + 2) + 1,
                            8);
                }
            }
        }
        for (int reference : new int[] {MANIFESTS, MANIFESTS + CHAIN_REFERENCE}) {
            int manifest = Bytes.getInt(file, reference) * Page.SIZE + CHAIN_CONTENT;
            addLinks(manifest + 8, Bytes.getInt(file, manifest), 12);
        }
    }

    private void addLinks(int first, int count, int step) {
        for (int i = 0; i < count; i++) {
            links.add(first + i * step);
        }
    }

    private static void seal(byte[] bytes, int page) {
        Page.seal(bytes, page * Page.SIZE, Page.SIZE, page);
    }
}
