package dev.rize.io;

import java.io.Closeable;
import java.io.IOException;

/** A growable array of bytes that can be made durable. It is thread-safe, and an interrupt does not disturb it. */
public interface Medium extends Closeable {
    /** Reads up to {@code length} bytes and returns how many, which is fewer only at the end of the medium. */
    int read(long position, byte[] into, int offset, int length) throws IOException;

    /** Writes all the bytes or throws. A gap left before {@code position} reads as zeros. */
    void write(long position, byte[] from, int offset, int length) throws IOException;

    /** The length in bytes. */
    long size() throws IOException;

    /** Cuts off everything from {@code size} on. It never lengthens the medium. */
    void truncate(long size) throws IOException;

    /** Returns once every completed write, and the length, would survive a power cut. */
    void sync() throws IOException;
}
