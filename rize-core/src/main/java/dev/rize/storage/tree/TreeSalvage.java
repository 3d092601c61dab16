package dev.rize.storage.tree;

import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import dev.rize.spi.Draft;
import dev.rize.spi.Problem;
import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Extent;
import dev.rize.storage.page.Page;
import dev.rize.storage.page.PageFile;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Copies the entries of damaged trees. The leaves below a lost branch are found again among the pages that the
 * checkpoint uses and no readable branch names: each says which space it belongs to.
 */
public final class TreeSalvage {
    private final PageFile file;
    private final Draft target;
    private final List<Problem> losses;
    private final BitSet visited = new BitSet();
    private final BitSet spacesWithOrphans = new BitSet();

    public TreeSalvage(PageFile file, Draft target, List<Problem> losses) {
        this.file = file;
        this.target = target;
        this.losses = losses;
    }

    /** Copies the trees of a checkpoint, given all the pages that they take. */
    public void copy(Roots roots, List<Extent> used) {
        for (int space = roots.next(0); space >= 0; space = roots.next(space + 1)) {
            visit(space, Objects.requireNonNull(roots.get(space)), -1);
        }
        for (Extent pages : spacesWithOrphans.isEmpty() ? List.<Extent>of() : used) {
            for (int page = visited.nextClearBit(pages.first());
                    page < pages.end();
                    page = visited.nextClearBit(page + 1)) {
                adopt(page);
                if (page >= file.length()) {
                    // One loss stands for all that lies past the end.
                    return;
                }
            }
        }
    }

    /** Copies every leaf that a checkpoint may have reached, for want of its manifest, and returns their spaces. */
    public BitSet gather(long checkpoint) {
        var spaces = new BitSet();
        for (LooseLeaves.Found found : LooseLeaves.oldestFirst(file, checkpoint)) {
            byte[] bytes = new byte[Page.SIZE];
            file.readSealed(found.page(), 1, bytes);
            Leaf leaf = Leaf.decode(bytes);
            if (leaf != null) {
                LooseLeaves.supersede(target, found.space(), leaf);
                copy(found.space(), leaf);
                spaces.set(found.space());
            }
        }
        return spaces;
    }

    /** The level is that of the node, or -1 for a root. */
    private void visit(int space, Link link, int level) {
        Node node;
        try {
            node = readOnce(link, level);
        } catch (CorruptionException | StorageException e) {
            spacesWithOrphans.set(space, spacesWithOrphans.get(space) || level != 0);
            lose(space, level == 0 ? "A page of entries is lost. " : "A page is lost, and any entries in it. ", e);
            return;
        }
        if (node instanceof Branch branch) {
            for (Link child : branch.children) {
                visit(space, child, branch.level - 1);
            }
        } else {
            copy(space, (Leaf) node);
        }
    }

    private Node readOnce(Link link, int level) {
        if (visited.get(link.page)) {
            throw file.damaged(link.page, "is reached twice");
        }
        visited.set(link.page, link.page < file.length());
        Node node = Node.read(file, link);
        if (level >= 0 && node.level != level) {
            throw file.damaged(link.page, "is at the wrong depth of its tree");
        }
        return node;
    }

    private void adopt(int page) {
        byte[] bytes = new byte[Page.SIZE];
        try {
            file.readSealed(page, 1, bytes);
        } catch (CorruptionException | StorageException e) {
            lose(Problem.NO_SPACE, "A page whose table is not known is lost. ", e);
            return;
        }
        int space = Bytes.getInt(bytes, Node.SPACE);
        if (bytes[0] != Page.LEAF || !Roots.isSpace(space) || !spacesWithOrphans.get(space)) {
            return;
        }
        try {
            copy(space, (Leaf) Node.decode(file, page, bytes));
        } catch (CorruptionException e) {
            lose(space, "A page of entries is lost. ", e);
        }
    }

    private void copy(int space, Leaf leaf) {
        for (int i = 0; i < leaf.count; i++) {
            byte[] value;
            try {
                value = leaf.value(i, file);
            } catch (CorruptionException | StorageException e) {
                lose(space, "One large entry is lost. ", e);
                continue;
            }
            target.put(space, leaf.key(i), value);
        }
    }

    private void lose(int space, String what, RuntimeException cause) {
        losses.add(new Problem(space, what + cause.getMessage()));
    }
}
