package dev.rize.cluster.remote;

import dev.rize.spi.Cursor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks two cursors in one order, and says of each key which of them have it. */
final class Pairing {
    final Cursor left;
    final Cursor right;

    boolean inLeft = true;
    boolean inRight = true;

    private final int direction;
    private byte @Nullable [] leftKey;
    private byte @Nullable [] rightKey;

    Pairing(Cursor left, Cursor right, boolean descending) {
        this.left = left;
        this.right = right;
        this.direction = descending ? -1 : 1;
    }

    boolean next() {
        if (inLeft) {
            leftKey = left.next() ? left.key() : null;
        }
        if (inRight) {
            rightKey = right.next() ? right.key() : null;
        }
        int order = leftKey == null || rightKey == null ? 0 : direction * Keys.ORDER.compare(leftKey, rightKey);
        inLeft = leftKey != null && order <= 0;
        inRight = rightKey != null && order >= 0;
        return inLeft || inRight;
    }

    byte[] key() {
        return Objects.requireNonNull(inLeft ? leftKey : rightKey);
    }
}
