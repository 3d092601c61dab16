package dev.rize.collection.store;

import dev.rize.error.UnsupportedFormatException;
import java.util.List;

/** The kinds of collection. Files hold their codes, so those never change. */
public enum CollectionKind {
    BAG(0, "a bag", true),
    QUEUE(1, "a queue", true),
    SET(2, "a set", false),
    MAP(3, "a map", false),
    SORTED_MAP(4, "a sorted map", false),
    MULTI_MAP(5, "a multi-value map", true),
    INTERVAL_MAP(6, "an interval map", true),
    POINT_MAP(7, "a point map", true);

    private static final List<CollectionKind> ALL = List.of(values());

    private final int code;

    final String phrase;

    /** Whether it allows duplicates, and so ends each position with a serial number. */
    final boolean numbered;

    CollectionKind(int code, String phrase, boolean numbered) {
        this.code = code;
        this.phrase = phrase;
        this.numbered = numbered;
    }

    /** The kind that a file means by a number. */
    public static CollectionKind of(long code) {
        for (int i = 0; i < ALL.size(); i++) {
            if (ALL.get(i).code == code) {
                return ALL.get(i);
            }
        }
        throw new UnsupportedFormatException("A collection is of the kind " + code
                + ", which a newer version of Rize must have written. Upgrade Rize.");
    }

    /** Such as {@code sorted map}. */
    public String noun() {
        return phrase.substring(phrase.indexOf(' ') + 1);
    }

    public long code() {
        return code;
    }
}
