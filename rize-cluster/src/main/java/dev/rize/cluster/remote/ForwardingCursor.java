package dev.rize.cluster.remote;

import dev.rize.spi.Cursor;

/** A cursor that stands where another does. */
abstract class ForwardingCursor implements Cursor {
    Cursor current;

    ForwardingCursor(Cursor current) {
        this.current = current;
    }

    @Override
    public byte[] key() {
        return current.key();
    }

    @Override
    public byte[] valueArray() {
        return current.valueArray();
    }

    @Override
    public int valueOffset() {
        return current.valueOffset();
    }

    @Override
    public int valueLength() {
        return current.valueLength();
    }
}
