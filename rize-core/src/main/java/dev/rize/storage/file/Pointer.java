package dev.rize.storage.file;

/**
 * Where some bytes lie and what they sum to. As the checksum is kept by whoever points, a stale or misplaced page fails
 * it just as a damaged one does.
 */
public record Pointer(long page, int length, int checksum) {
    public int pages() {
        return PageFile.pagesFor(length);
    }
}
