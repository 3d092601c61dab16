package dev.rize.storage.tree;

import dev.rize.error.CorruptionException;
import dev.rize.spi.Problem;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.PageFile;
import dev.rize.storage.space.Chain;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks one state of the trees, reading every written page from the file, and notes which pages it reaches. */
public final class TreeCheck {
    private final PageFile file;
    private final Roots roots;
    private final Collection<Problem> problems;
    private final IdentityHashMap<Link, Node> unwritten = new IdentityHashMap<>();
    private final BitSet reached = new BitSet();
    private boolean complete = true;
    private int space;

    /** Notes which nodes are unwritten now: the pages that a writer gives them later are not counted. */
    public TreeCheck(PageFile file, Roots roots, Collection<Problem> problems) {
        this.file = file;
        this.roots = roots;
        this.problems = problems;
        for (int s = roots.next(0); s >= 0; s = roots.next(s + 1)) {
            noteUnwritten(Objects.requireNonNull(roots.get(s)));
        }
    }

    private void noteUnwritten(Link link) {
        Node node = link.unwritten();
        if (node != null) {
            unwritten.put(link, node);
            if (node instanceof Branch branch) {
                for (Link child : branch.children) {
                    noteUnwritten(child);
                }
            }
        }
    }

    /** Returns the pages reached, or null if damage hides some of them. */
    public @Nullable BitSet run() {
        for (space = roots.next(0); space >= 0; space = roots.next(space + 1)) {
            visit(Objects.requireNonNull(roots.get(space)), -1, null, null);
        }
        return complete ? reached : null;
    }

    private void visit(Link link, int level, byte @Nullable [] low, byte @Nullable [] high) {
        Node node = unwritten.get(link);
        String place = node != null ? "an unwritten node" : "page " + link.page;
        if (node == null) {
            try {
                node = Node.read(file, link);
            } catch (CorruptionException e) {
                unreadable(e);
                return;
            }
            if (!reach(new Extent(link.page, 1))) {
                return;
            }
        }
        if (node.isEmpty() || (level >= 0 && node.level != level)) {
            report(place + " is empty or at the wrong depth");
            complete = false;
            return;
        }
        if (node instanceof Branch branch) {
            checkOrder(place, branch.keys, low, high);
            for (int i = 0; i < branch.children.length; i++) {
                visit(
                        branch.children[i],
                        branch.level - 1,
                        i == 0 ? low : branch.keys[i - 1],
                        i == branch.keys.length ? high : branch.keys[i]);
            }
        } else {
            Leaf leaf = (Leaf) node;
            byte[][] keys = new byte[leaf.count][];
            for (int i = 0; i < leaf.count; i++) {
                keys[i] = leaf.key(i);
                if (leaf.code(i) == Leaf.CHAINED) {
                    visitValue(leaf, i);
                }
            }
            checkOrder(place, keys, low, high);
        }
    }

    private void visitValue(Leaf leaf, int index) {
        try {
            Chain chain = leaf.chain(index, file);
            for (Extent run : chain.runs(file)) {
                if (reach(run)) {
                    chain.check(file, run);
                }
            }
        } catch (CorruptionException e) {
            unreadable(e);
        }
    }

    private void checkOrder(String place, byte[][] keys, byte @Nullable [] low, byte @Nullable [] high) {
        for (int i = 0; i < keys.length; i++) {
            boolean tooLow =
                    i > 0 ? Keys.compare(keys[i], keys[i - 1]) <= 0 : low != null && Keys.compare(keys[i], low) < 0;
            if (tooLow || (high != null && Keys.compare(keys[i], high) >= 0)) {
                report(place + " has key " + i + " out of order");
                return;
            }
        }
    }

    /** Returns whether the pages are all new. */
    private boolean reach(Extent pages) {
        int known = reached.get(pages.first(), pages.end()).nextSetBit(0);
        if (known >= 0) {
            report("page " + (pages.first() + known) + " is reached twice");
        }
        reached.set(pages.first(), pages.end());
        return known < 0;
    }

    private void unreadable(CorruptionException cause) {
        complete = false;
        problems.add(new Problem(space, String.valueOf(cause.getMessage())));
    }

    private void report(String fault) {
        problems.add(new Problem(space, "In " + file.name() + ", " + fault + "."));
    }
}
