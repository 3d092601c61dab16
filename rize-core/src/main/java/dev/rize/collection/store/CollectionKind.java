package dev.rize.collection.store;

import dev.rize.error.SchemaException;
import java.util.List;

/** The kinds of collection. Files hold their ordinals, so a new one goes last. */
public enum CollectionKind {
    BAG("a bag", true),
    QUEUE("a queue", true),
    SET("a set", false),
    MAP("a map", false),
    SORTED_MAP("a sorted map", false),
    MULTI_MAP("a multi-value map", true),
    INTERVAL_MAP("an interval map", true),
    POINT_MAP("a point map", true);

    private static final List<CollectionKind> ALL = List.of(values());

    final String phrase;

    /** Whether it allows duplicates, and so ends each position with a serial number. */
    final boolean numbered;

    CollectionKind(String phrase, boolean numbered) {
        this.phrase = phrase;
        this.numbered = numbered;
    }

    /** The kind that a file means by a number. */
    public static CollectionKind of(long code) {
        if (code < 0 || code >= ALL.size()) {
            throw new SchemaException(
                    "A collection is of a kind that this version of Rize does not know. Use the version that wrote it.");
        }
        return ALL.get((int) code);
    }

    /** Such as {@code sorted map}. */
    public String noun() {
        return phrase.substring(phrase.indexOf(' ') + 1);
    }

    @SuppressWarnings("EnumOrdinal") // the stored form
    public long code() {
        return ordinal();
    }
}
