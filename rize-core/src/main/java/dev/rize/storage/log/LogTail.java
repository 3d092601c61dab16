package dev.rize.storage.log;

/** Where the next batch goes, and the checksum of the batch before it. */
public record LogTail(int block, int checksum) {
    public static final LogTail START = new LogTail(0, 0);
}
