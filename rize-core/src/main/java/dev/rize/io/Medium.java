package dev.rize.io;

import java.io.Closeable;
import java.io.IOException;

/** A file. Any number of threads may use it at once, and no interrupt harms it. */
public interface Medium extends Closeable {
    /** Fills part of an array, and returns how many bytes it got: fewer than asked only at the end of the file. */
    int read(long position, byte[] target, int offset, int length) throws IOException;

    /** Writes all the bytes, growing the file as needed. They may be lost, in whole or in part, until a sync. */
    void write(long position, byte[] source, int offset, int length) throws IOException;

    long size() throws IOException;

    /** Cuts the file, or extends it with zeros. */
    void resize(long size) throws IOException;

    /** Returns once all earlier writes, and the size, are durable. */
    void sync() throws IOException;
}
