package dev.rize.storage.tree;

import dev.rize.spi.Storage;
import dev.rize.storage.page.Extent;
import dev.rize.storage.space.Chain;
import dev.rize.storage.space.Ledger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and changes the entries of one tree for a transaction. */
final class TreeEditor {
    private final Forest forest;
    private final Ledger ledger;
    private final TreePath path;

    TreeEditor(Forest forest, int space) {
        this.forest = forest;
        this.ledger = forest.ledger;
        this.path = new TreePath(forest, space);
    }

    byte @Nullable [] get(byte[] key) {
        Leaf leaf = path.seek(key);
        int index = leaf.searchAfterRun(key);
        return index < 0 ? null : leaf.value(index, forest.file());
    }

    void put(byte[] key, byte[] value) {
        int index = path.seek(key).searchAfterRun(key);
        Leaf leaf = path.own();
        if (index >= 0) {
            retireValue(leaf, index);
        }
        byte[] stored = value;
        int code = value.length;
        if (!Leaf.canHold(key, value)) {
            List<Extent> pages = Chain.allocate(value.length, ledger);
            stored = Chain.write(forest.file(), value, pages, ledger.epoch()).encode();
            code = Leaf.CHAINED;
        }
        if (index < 0) {
            index = ~index;
        } else if (leaf.code(index) == code) {
            leaf.overwrite(index, stored);
            return;
        } else {
            leaf.remove(index);
        }
        insert(leaf, index, key, stored, code, false);
    }

    /** Does {@link Forest#append}. A loop that never splits is one that the JIT compiles in a tenth of the time. */
    int append(List<byte[]> keys, List<byte[]> values, int from) {
        path.seek(keys.get(from));
        Leaf leaf = path.own();
        int next = from;
        for (; next < keys.size(); next++) {
            byte[] key = keys.get(next);
            byte[] value = values.get(next);
            if (key.length > Storage.MAX_KEY_BYTES
                    || (path.high != null && Keys.compare(key, path.high) >= 0)
                    || !leaf.append(key, value)) {
                break;
            }
        }
        return next;
    }

    /** Takes the entries of adjacent leaves out and puts them back in order, as they are stored, which fills pages. */
    void reinsert(List<Leaf> leaves) {
        for (Leaf source : leaves) {
            for (int i = source.count - 1; i >= 0; i--) {
                byte[] key = source.key(i);
                int index = path.seek(key).search(key);
                Leaf leaf = path.own();
                leaf.remove(index);
                path.shrink(leaf);
            }
        }
        for (Leaf source : leaves) {
            for (int i = 0; i < source.count; i++) {
                byte[] key = source.key(i);
                int index = ~path.seek(key).search(key);
                insert(path.own(), index, key, source.stored(i), source.code(i), true);
            }
        }
    }

    private void insert(Leaf owned, int position, byte[] key, byte[] stored, int code, boolean inOrder) {
        Leaf leaf = owned;
        int index = position;
        while (!leaf.insert(index, key, stored, code)) {
            split(leaf, index, key, inOrder || leaf.continuesRun(index));
            leaf = path.seek(key);
            index = leaf.rank(key);
        }
    }

    /** Makes room for a key. Keys that arrive in order split at the key, which leaves full leaves behind them. */
    private void split(Leaf leaf, int index, byte[] key, boolean ascending) {
        boolean single = leaf.count == 1;
        if (index == leaf.count && (ascending || single || path.high == null)) {
            leaf.endRun();
            path.split(leaf, leaf, Keys.separator(leaf.key(index - 1), key), Leaf.empty(leaf.birth, leaf.count + 2));
        } else if (index == 0 && (single || path.low == null)) {
            path.split(leaf, Leaf.empty(leaf.birth, leaf.count + 2), Keys.separator(key, leaf.key(0)), leaf);
        } else if (ascending && index > 0) {
            Leaf left = leaf.slice(0, index);
            left.continueRunOf(leaf);
            path.split(leaf, left, Keys.separator(key, leaf.key(index)), leaf.slice(index, leaf.count));
        } else {
            int cut = leaf.middle();
            byte[] separator = Keys.separator(leaf.key(cut - 1), leaf.key(cut));
            path.split(leaf, leaf.slice(0, cut), separator, leaf.slice(cut, leaf.count));
        }
    }

    boolean delete(byte[] key) {
        int index = path.seek(key).search(key);
        if (index < 0) {
            return false;
        }
        Leaf leaf = path.own();
        retireValue(leaf, index);
        leaf.remove(index);
        path.shrink(leaf);
        return true;
    }

    void retireValue(Leaf leaf, int index) {
        if (leaf.code(index) == Leaf.CHAINED) {
            Chain chain = leaf.chain(index, forest.file());
            for (Extent run : chain.runs(forest.file())) {
                ledger.retire(run, chain.birth());
            }
        }
    }

    /** Does {@link Forest#vacate} for the leaf of a key, and returns a key of the next leaf, if there is one. */
    byte @Nullable [] vacateLeaf(byte[] key, int firstPage, int maxValueBytes) {
        Leaf leaf = path.seek(key);
        if (path.highestPage() >= firstPage) {
            leaf = path.own();
        }
        List<byte[]> moving = new ArrayList<>();
        for (int i = 0; i < leaf.count; i++) {
            if (leaf.code(i) == Leaf.CHAINED && leaf.chain(i, forest.file()).length() <= maxValueBytes) {
                List<Extent> runs = leaf.chain(i, forest.file()).runs(forest.file());
                if (runs.get(runs.size() - 1).end() > firstPage) {
                    moving.add(leaf.key(i));
                }
            }
        }
        for (byte[] movingKey : moving) {
            Leaf holder = path.seek(movingKey);
            put(movingKey, holder.value(holder.search(movingKey), forest.file()));
        }
        return path.high;
    }
}
