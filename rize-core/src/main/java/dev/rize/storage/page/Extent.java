package dev.rize.storage.page;

/** A run of adjacent pages. */
public record Extent(int first, int count) {
    /** The page after the last. */
    public int end() {
        return first + count;
    }
}
