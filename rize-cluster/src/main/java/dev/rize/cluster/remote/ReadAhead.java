package dev.rize.cluster.remote;

/**
 * Decides when a look-up in one space should bring its neighbours along. Work that nobody could announce, such as an import or a
 * check, often walks the keys in order. The window grows while it pays, and closes for a while when it does not.
 */
final class ReadAhead {
    private static final int FIRST_WINDOW = 32;
    private static final int MAX_WINDOW = 1024;
    private static final int MAX_PATIENCE = 1024;

    private final int lookUpsPerPage;
    private int patience;
    private int misses;
    private int hits;
    private int window;

    ReadAhead(int lookUpsPerPage) {
        this.lookUpsPerPage = lookUpsPerPage;
        this.patience = lookUpsPerPage;
    }

    void hit() {
        hits++;
    }

    /** How many entries to read from the key that was missed, or 0 for only that. */
    int miss() {
        if (window == 0) {
            window = ++misses > patience ? FIRST_WINDOW : 0;
        } else if (hits >= Math.min(lookUpsPerPage, window / 2)) {
            window = Math.min(MAX_WINDOW, hits >= window / 2 ? window * 4 : window);
        } else {
            window = 0;
            misses = 0;
            patience = Math.min(MAX_PATIENCE, patience * 2);
        }
        hits = 0;
        return window;
    }
}
