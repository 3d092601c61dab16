package dev.rize.storage.page;

/** A run of adjacent pages. */
public record Extent(int first, int count) {
    /** The page after the last. */
    public int end() {
        return first + count;
    }

    /** Whether a file can have these pages, and they are one or more of those after the header. */
    public boolean isValid() {
        return first >= Page.FIRST && count > 0 && count <= Integer.MAX_VALUE - first;
    }
}
