package dev.rize.cursor;

import dev.rize.spi.Cursor;

/** A cursor whose key and value are each an array of their own, which it hands out without a copy. */
public abstract class ArrayCursor implements Cursor {
    private static final byte[] NOTHING = new byte[0];

    private byte[] key = NOTHING;
    private byte[] value = NOTHING;

    /** Makes an entry the current one. It returns true, so that {@link #next} can end with it. */
    protected final boolean standOn(byte[] entryKey, byte[] entryValue) {
        key = entryKey;
        value = entryValue;
        return true;
    }

    @Override
    public final byte[] key() {
        return key;
    }

    @Override
    public final byte[] valueArray() {
        return value;
    }

    @Override
    public final int valueOffset() {
        return 0;
    }

    @Override
    public final int valueLength() {
        return value.length;
    }

    @Override
    public final byte[] value() {
        return value;
    }
}
