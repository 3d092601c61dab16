package dev.rize.storage.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The way from the root of one tree to a leaf, and the changes of shape along it. It is kept between operations as a
 * finger: a key in the range of the same leaf needs no descent.
 */
final class TreePath {
    private final Forest forest;
    private final int space;

    /** Indexed by level, so the first of each is unused. */
    private Branch[] branches = {};

    private int[] indexes = {};
    private int height;

    /** Null when the path is not valid. */
    private @Nullable Leaf leaf;

    /** The range of the leaf. Null is the edge of the tree. */
    byte @Nullable [] low;

    byte @Nullable [] high;

    TreePath(Forest forest, int space) {
        this.forest = forest;
        this.space = space;
    }

    /** Moves to the leaf whose range has the key, planting one if the tree is empty. */
    Leaf seek(byte[] key) {
        if (leaf != null
                && (high == null || Keys.compare(key, high) < 0)
                && (low == null || Keys.compare(key, low) >= 0)) {
            return leaf;
        }
        return descend(key);
    }

    private Leaf descend(byte[] key) {
        leaf = null;
        low = null;
        high = null;
        Link root = forest.roots().get(space);
        if (root == null) {
            root = forest.link(Leaf.empty(forest.ledger.epoch(), 8));
            forest.setRoot(space, root);
        }
        Node node = forest.cache.root(root);
        height = node.level;
        if (height >= branches.length) {
            branches = new Branch[height + 1];
            indexes = new int[height + 1];
        }
        while (node instanceof Branch branch) {
            int index = branch.childFor(key);
            branches[branch.level] = branch;
            indexes[branch.level] = index;
            low = index > 0 ? branch.keys[index - 1] : low;
            high = index < branch.keys.length ? branch.keys[index] : high;
            node = forest.cache.child(branch, index);
        }
        leaf = (Leaf) node;
        return leaf;
    }

    /** Copies the nodes of the path that an earlier epoch made, and returns the leaf, which may now be edited. */
    Leaf own() {
        Leaf current = Objects.requireNonNull(leaf);
        long epoch = forest.ledger.epoch();
        if (current.birth == epoch) {
            return current;
        }
        for (int level = height; level > 0; level--) {
            Branch branch = branches[level];
            if (branch.birth != epoch) {
                branches[level] = new Branch(branch, epoch);
                replace(branch, branches[level]);
            }
        }
        Leaf copy = current.copy(epoch);
        replace(current, copy);
        leaf = copy;
        return copy;
    }

    /** The highest page that a node of the path has. */
    int highestPage() {
        int highest = 0;
        for (int level = 0; level <= height; level++) {
            highest = Math.max(highest, linkAt(level).page);
        }
        return highest;
    }

    /** Puts two nodes in the place of one on the owned path, and splits its ancestors as needed. */
    void split(Node node, Node left, byte[] separator, Node right) {
        leaf = null;
        int above = node.level + 1;
        forest.unlink(linkAt(node.level), node);
        Link leftLink = forest.link(left);
        Link rightLink = forest.link(right);
        if (node.level == height) {
            Branch root = new Branch(node.birth, above, new byte[][] {separator}, new Link[] {leftLink, rightLink});
            forest.setRoot(space, forest.link(root));
            return;
        }
        Branch parent = branches[above];
        Branch grown = parent.withSplit(indexes[above], leftLink, separator, rightLink);
        if (grown.fits()) {
            replace(parent, grown);
            return;
        }
        int cut = grown.middle();
        if (high == null || !grown.before(cut).fits() || !grown.after(cut).fits()) {
            // Moving the new separator up leaves two parts of a node that did fit, and keeps a sorted load dense.
            cut = indexes[above];
        }
        split(parent, grown.before(cut), grown.keys[cut], grown.after(cut));
    }

    /** Removes or merges a node on the owned path if it has become small, and then does so for its ancestors. */
    void shrink(Node node) {
        if (node.level == height) {
            shrinkRoot(node);
        } else if (node.size() < Node.SPARSE || node.isEmpty()) {
            Branch parent = branches[node.level + 1];
            int index = indexes[node.level + 1];
            Branch smaller;
            if (node.isEmpty()) {
                forest.unlink(parent.children[index], node);
                smaller = parent.without(index);
            } else {
                smaller = merge(parent, index - 1);
                smaller = smaller != null ? smaller : merge(parent, index);
            }
            if (smaller != null) {
                leaf = null;
                replace(parent, smaller);
                shrink(smaller);
            }
        }
    }

    /** The parent with the children on both sides of a separator merged, or null if they cannot be. */
    private @Nullable Branch merge(Branch parent, int separator) {
        if (separator < 0 || separator >= parent.keys.length) {
            return null;
        }
        Node left = forest.cache.child(parent, separator);
        Node right = forest.cache.child(parent, separator + 1);
        Node merged = left.merge(parent.keys[separator], right, parent.birth);
        if (merged == null) {
            return null;
        }
        forest.unlink(parent.children[separator], left);
        forest.unlink(parent.children[separator + 1], right);
        Branch smaller = parent.without(separator + 1);
        smaller.children[separator] = forest.link(merged);
        return smaller;
    }

    private void shrinkRoot(Node root) {
        Link link = linkAt(height);
        if (root.isEmpty()) {
            leaf = null;
            forest.unlink(link, root);
            forest.setRoot(space, null);
        }
        for (Node node = root; node instanceof Branch branch && branch.children.length == 1; ) {
            leaf = null;
            forest.unlink(link, branch);
            link = branch.children[0];
            forest.setRoot(space, link);
            node = forest.cache.child(branch, 0);
        }
    }

    private void replace(Node node, Node replacement) {
        int level = node.level;
        forest.unlink(linkAt(level), node);
        if (level == height) {
            forest.setRoot(space, forest.link(replacement));
        } else {
            branches[level + 1].children[indexes[level + 1]] = forest.link(replacement);
        }
    }

    private Link linkAt(int level) {
        return level == height
                ? Objects.requireNonNull(forest.roots().get(space))
                : branches[level + 1].children[indexes[level + 1]];
    }
}
