package dev.rize.cursor;

import dev.rize.spi.Cursor;

/** A cursor that stands wherever another one does, and differs in how it moves. */
public abstract class ForwardingCursor implements Cursor {
    protected Cursor source;

    protected ForwardingCursor(Cursor source) {
        this.source = source;
    }

    @Override
    public final byte[] key() {
        return source.key();
    }

    @Override
    public final byte[] valueArray() {
        return source.valueArray();
    }

    @Override
    public final int valueOffset() {
        return source.valueOffset();
    }

    @Override
    public final int valueLength() {
        return source.valueLength();
    }

    @Override
    public final byte[] value() {
        return source.value();
    }
}
