package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.table.schema.Table;

/** Has a later page begin at the first value of its position, and not at the start of the index that gives its order. */
final class Keyset {
    private Keyset() {}

    static void seek(Table table, Access access, RowTest.After after, boolean backward) {
        Step first = after.order().get(0);
        Object value = after.values().get(0);
        if (!leads(table, access, first.operand()) || (value == null && !hasNullsInPlace(access, first))) {
            return;
        }
        byte[] position = access.bounds.positionOf(first.operand().type(), value);
        access.ranges = access.ranges.stream()
                .map(range -> backward ? range.below(KeyWriter.after(position)) : range.atLeast(position))
                .filter(range -> !range.isEmpty())
                .toList();
    }

    /** Whether the entries are sorted by an operand before all else. */
    private static boolean leads(Table table, Access access, Operand operand) {
        if (!access.isFullyFixed()) {
            return operand.isHeldBy(access.index.parts().get(access.bounds.fixed));
        }
        return !access.index.isPrimary()
                && operand instanceof Operand.Stored stored
                && stored.isColumn(table.primary().columns()[0]);
    }

    /** Whether the index has entries for null, and has them where the step wants them. */
    private static boolean hasNullsInPlace(Access access, Step step) {
        return !access.index.isPrimary()
                && !access.isFullyFixed()
                && step.order().nullsLast() == step.descending();
    }
}
