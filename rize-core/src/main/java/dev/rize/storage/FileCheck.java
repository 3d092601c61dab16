package dev.rize.storage;

import dev.rize.error.CorruptionException;
import dev.rize.storage.file.Extents;
import dev.rize.storage.file.Header;
import dev.rize.storage.file.PageFile;
import dev.rize.storage.file.Pointer;
import dev.rize.storage.log.LogReader;
import dev.rize.storage.tree.NodeCache;
import dev.rize.storage.tree.Ref;
import dev.rize.storage.tree.TreeCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks the last checkpoint as the file has it, each of whose pages has exactly one use, its log, and the latest trees. */
final class FileCheck {
    private final PageFile file;
    private final NodeCache cache;
    private final List<String> problems = new ArrayList<>();
    private final Extents seen = new Extents();
    private @Nullable Ref[] stored = new Ref[0];
    private long pages;

    FileCheck(PageFile file, NodeCache cache) {
        this.file = file;
        this.cache = cache;
    }

    /** Reads what the next checkpoint would free at once, and returns the roots of this one. */
    @Nullable
    Ref[] start(Header header, int batches) {
        pages = header.pages();
        claim(0, Header.SLOTS);
        claim(header.logPage(), header.logPages());
        claim(header.directory());
        try {
            Directory directory = Directory.read(file, header.directory());
            directory.free().runs().forEach(this::claim);
            stored = directory.roots();
            new LogReader(file, header).expect(batches);
        } catch (CorruptionException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
        return stored;
    }

    List<String> finish(@Nullable Ref[] latest) {
        check(stored, this::claim);
        if (problems.isEmpty() && seen.pages() != pages) {
            problems.add((pages - seen.pages()) + " pages of " + file.name() + " are neither used nor free.");
        }
        for (int space = 0; space < latest.length && problems.isEmpty(); space++) {
            Ref root = latest[space];
            Ref checked = space < stored.length ? stored[space] : null;
            if (root != null && (checked == null || checked.born != root.born)) {
                new TreeCheck(file, cache, space, pointer -> {}, problems).check(root);
            }
        }
        return problems;
    }

    private void check(@Nullable Ref[] roots, Consumer<Pointer> used) {
        for (int space = 0; space < roots.length; space++) {
            Ref root = roots[space];
            if (root != null) {
                new TreeCheck(file, cache, space, used, problems).check(root);
            }
        }
    }

    private void claim(Pointer pointer) {
        claim(pointer.page(), pointer.pages());
    }

    private void claim(long page, long count) {
        if (count > 0 && (page + count > pages || seen.overlaps(page, count))) {
            problems.add("Page " + page + " of " + file.name() + " has two uses, or lies past the end.");
        } else {
            seen.add(page, count);
        }
    }
}
