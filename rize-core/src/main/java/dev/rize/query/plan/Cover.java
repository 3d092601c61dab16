package dev.rize.query.plan;

import dev.rize.spi.Spaces;
import dev.rize.table.schema.Index;
import java.util.List;

/**
 * Ranges of an index in which every row that passes some test has an entry. Other rows may have one too.
 *
 * @param what how a plan calls the values that it stands for
 */
public record Cover(Index index, List<KeyRange> ranges, String what) {
    private static final int MAX_SAMPLED = 64;

    /** About how many entries it has. */
    public double entries(Spaces spaces) {
        return KeyRange.entriesIn(spaces, index.space(), ranges, MAX_SAMPLED);
    }
}
