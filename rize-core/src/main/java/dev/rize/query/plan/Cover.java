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
        int samples = Math.min(ranges.size(), MAX_SAMPLED);
        double entries = 0;
        for (int i = 0; i < samples; i++) {
            KeyRange range = ranges.get((int) ((long) i * ranges.size() / samples));
            entries += (double) spaces.estimate(index.space(), range.from(), range.to()) * ranges.size() / samples;
        }
        return entries;
    }
}
