package dev.rize.storage.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Changes trees for one transaction. It edits in place the nodes made at the current tick, and copies any other first. */
public final class TreeEditor {
    /** Every branch has two children at least. */
    private static final int MAX_DEPTH = 64;

    /** The transaction for which nodes are made. */
    public interface Owner {
        long tick();

        /** Notes a node that the trees no longer hold. */
        void retire(Ref ref);

        /** Notes more weight of unwritten nodes. */
        void charge(int bytes);
    }

    private final NodeCache cache;
    private final Owner owner;
    private Ref[] path = new Ref[4];
    private int[] turns = new int[4];

    public TreeEditor(NodeCache cache, Owner owner) {
        this.cache = cache;
        this.owner = owner;
    }

    /** Returns the new root. */
    public Ref put(@Nullable Ref root, byte[] key, byte[] value) {
        long head = Node.head(key);
        int depth = descend(root == null ? make(new Node(true, 4, 128), false) : root, key, head);
        Node leaf = path[depth].unwritten();
        Ref large = value.length > Node.MAX_INLINE_VALUE ? make(Node.ofValue(value), true) : null;
        byte[] inline = large == null ? value : Node.EMPTY;
        int i = leaf.search(key, head);
        if (i < 0) {
            leaf.insert(~i, key, inline, large);
        } else {
            retireValue(leaf, i);
            leaf.replace(i, inline, large);
        }
        return rebalance(depth, false);
    }

    /** Removes a key that the tree holds, and returns the new root, or null if nothing is left. */
    public @Nullable Ref delete(Ref root, byte[] key) {
        long head = Node.head(key);
        int depth = descend(root, key, head);
        Node leaf = path[depth].unwritten();
        int i = leaf.search(key, head);
        retireValue(leaf, i);
        leaf.remove(i);
        Ref top = rebalance(depth, true);
        Node node = top.unwritten();
        if (node.count >= node.fewest()) {
            return top;
        }
        owner.retire(top);
        return node.leaf ? null : node.child(0);
    }

    /** Makes the way to a key's leaf editable, and returns the depth of the leaf. */
    private int descend(Ref root, byte[] key, long head) {
        Ref ref = own(root);
        for (int depth = 0; ; depth++) {
            if (depth == path.length) {
                path = Arrays.copyOf(path, MAX_DEPTH);
                turns = Arrays.copyOf(turns, MAX_DEPTH);
            }
            if (path[depth] != ref) {
                path[depth] = ref;
            }
            Node node = ref.unwritten();
            if (node.leaf) {
                return depth;
            }
            turns[depth] = node.childFor(key, head);
            ref = ownChild(node, turns[depth]);
        }
    }

    private Ref rebalance(int leafDepth, boolean merging) {
        for (int depth = leafDepth; depth > 0; depth--) {
            Node node = weigh(path[depth]);
            Node parent = path[depth - 1].unwritten();
            if (node.isOverfull()) {
                split(parent, turns[depth - 1]);
            } else if (merging && node.isUnderfull()) {
                merge(parent, Math.max(0, turns[depth - 1] - 1));
            } else {
                return path[0];
            }
        }
        Ref root = path[0];
        while (weigh(root).isOverfull()) {
            var top = new Node(false, 4, 64);
            top.insert(0, Node.EMPTY, Node.EMPTY, root);
            split(top, 0);
            root = make(top, false);
        }
        return root;
    }

    /** Splits an editable child until no part of it is overfull. */
    private void split(Node parent, int i) {
        for (int last = i, at = i; at <= last; ) {
            Ref ref = parent.child(at);
            Node node = ref.unwritten();
            if (!node.isOverfull()) {
                weigh(ref);
                at++;
                continue;
            }
            int cut = cut(node);
            // A leaf needs only as much of its first key as tells it from the one before.
            byte[] bound = node.leaf ? Arrays.copyOf(node.key(cut), node.shared(cut) + 1) : node.key(cut);
            parent.insert(at + 1, bound, Node.EMPTY, make(node.splitOff(cut), false));
            last++;
        }
    }

    /** In the middle, or where a run of ascending inserts stands, which leaves full pages behind it. */
    private static int cut(Node node) {
        int cut = node.lastInsert;
        if (!node.ascending || cut < node.count / 2) {
            cut = 0;
            for (int size = 0; 2 * size < node.encodedSize - NodeFormat.HEADER; cut++) {
                size += node.encodedSize(cut);
            }
        }
        return Math.max(node.fewest(), Math.min(cut, node.count - node.fewest()));
    }

    /** Joins two neighbours, and shares their entries out again if that is too many. */
    private void merge(Node parent, int left) {
        Ref right = parent.child(left + 1);
        Node entries = cache.node(right);
        ownChild(parent, left).unwritten().append(entries, 0);
        parent.remove(left + 1);
        owner.retire(right);
        split(parent, left);
    }

    private Ref ownChild(Node parent, int i) {
        Ref child = parent.child(i);
        Ref own = own(child);
        if (own != child) {
            parent.setChild(i, own);
        }
        return own;
    }

    private Ref own(Ref ref) {
        if (ref.born == owner.tick() && ref.pointer == null) {
            return ref;
        }
        Node copy = cache.node(ref).copy();
        owner.retire(ref);
        return make(copy, false);
    }

    private Ref make(Node node, boolean isValue) {
        var ref = new Ref(owner.tick(), node, isValue);
        weigh(ref);
        return ref;
    }

    private Node weigh(Ref ref) {
        Node node = ref.unwritten();
        int weight = node.weight();
        if (weight != ref.weight) {
            owner.charge(weight - ref.weight);
            ref.weight = weight;
        }
        return node;
    }

    private void retireValue(Node leaf, int i) {
        Ref large = leaf.ref(i);
        if (large != null) {
            owner.retire(large);
        }
    }
}
