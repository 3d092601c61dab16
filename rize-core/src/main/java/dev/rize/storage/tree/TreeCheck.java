package dev.rize.storage.tree;

import dev.rize.error.CorruptionException;
import dev.rize.storage.file.PageFile;
import dev.rize.storage.file.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks the shape of a tree and the order of its keys. What is not in memory is read, and not cached. */
public final class TreeCheck {
    private final PageFile file;
    private final NodeCache cache;
    private final Consumer<Pointer> pages;
    private final List<String> problems;
    private final String tree;
    private int leafDepth = -1;

    /** Tells {@code pages} of each extent that it reads, and adds a sentence to {@code problems} for each fault. */
    public TreeCheck(PageFile file, NodeCache cache, int space, Consumer<Pointer> pages, List<String> problems) {
        this.file = file;
        this.cache = cache;
        this.pages = pages;
        this.problems = problems;
        this.tree = "Key space " + space + ": ";
    }

    public void check(Ref root) {
        check(root, Node.EMPTY, null, 0);
    }

    private void check(Ref ref, byte[] low, byte @Nullable [] high, int depth) {
        Node node = ref.node;
        Pointer pointer = ref.pointer;
        try {
            if (node == null && pointer != null) {
                pages.accept(pointer);
                if (ref.isValue) {
                    file.read(pointer);
                } else {
                    node = cache.read(ref);
                }
            }
        } catch (CorruptionException e) {
            problems.add(tree + e.getMessage());
            return;
        }
        if (node == null || ref.isValue) {
            return;
        }
        if (!isSound(node, low, high, depth)) {
            problems.add(tree + (pointer == null ? "an unwritten node" : "page " + pointer.page())
                    + " is too empty, at the wrong depth, or has keys out of order.");
            return;
        }
        for (int i = 0; i < node.count; i++) {
            Ref next = node.ref(i);
            if (next != null) {
                check(next, node.key(i), i + 1 < node.count ? node.key(i + 1) : high, depth + 1);
            }
        }
    }

    private boolean isSound(Node node, byte[] low, byte @Nullable [] high, int depth) {
        leafDepth = node.leaf && leafDepth < 0 ? depth : leafDepth;
        if (node.count < node.fewest() || (node.leaf && depth != leafDepth)) {
            return false;
        }
        int first = Arrays.compareUnsigned(node.key(0), low);
        boolean sound = node.leaf ? first >= 0 : first == 0;
        for (int i = 0; i < node.count; i++) {
            byte[] next = i + 1 < node.count ? node.key(i + 1) : high;
            sound &= next == null || Arrays.compareUnsigned(node.key(i), next) < 0;
        }
        return sound;
    }
}
