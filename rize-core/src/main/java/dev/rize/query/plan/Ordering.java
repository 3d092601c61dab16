package dev.rize.query.plan;

import dev.rize.query.plan.Access.NextPart;
import dev.rize.table.schema.IndexPart;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the order of the results comes from.
 *
 * @param backward whether the index or the keys are read from their end
 * @param parts for {@code BY_VALUE}, how many leading parts of the index are fixed or follow the order
 * @param complete for {@code BY_VALUE}, whether the order asks for nothing but the parts of the index
 */
record Ordering(Way way, boolean backward, int parts, boolean complete) {
    static final Ordering AS_FOUND = new Ordering(Way.AS_FOUND, false, 0, false);
    private static final Ordering SORT_ROWS = new Ordering(Way.SORT_ROWS, false, 0, false);

    enum Way {
        AS_FOUND,
        /** The index gives the first steps, and rows that tie on them are put in order as they come. */
        BY_VALUE,
        /** The keys are gathered and sorted before any row is read. */
        SORT_KEYS,
        SORT_ROWS
    }

    /** Whether the first rows are known without reading the others. */
    boolean isFromIndex() {
        return way == Way.AS_FOUND || way == Way.BY_VALUE;
    }

    static Ordering of(Selection selection, Lookup lookup) {
        int[] key = selection.table().primary().columns();
        if (!(lookup instanceof Access access) || access.repeats()) {
            return byKey(Way.SORT_KEYS, selection.steps(), key, 0);
        }
        if (selection.order() == null) {
            return AS_FOUND;
        }
        List<Step> steps = varying(selection.steps(), access);
        if (access.index.isPrimary() || access.isFullyFixed()) {
            return byKey(Way.AS_FOUND, steps, key, access.index.isPrimary() ? access.bounds.fixed : 0);
        }
        Ordering byValue = byValue(selection.table(), withoutKeyAtEnd(steps, key), access);
        return byValue != null ? byValue : byKey(Way.SORT_KEYS, steps, key, 0);
    }

    /** The steps whose values the access does not fix. */
    private static List<Step> varying(List<Step> order, Access access) {
        List<Step> steps = new ArrayList<>(order.size());
        for (Step step : order) {
            boolean constant = false;
            for (IndexPart part : access.index.parts().subList(0, access.bounds.fixed)) {
                constant |= part.element() == null && step.operand().isHeldBy(part);
            }
            if (!constant) {
                steps.add(step);
            }
        }
        return steps;
    }

    /** Ties go by ascending key anyway, so steps that only say so ask nothing of an index. */
    private static List<Step> withoutKeyAtEnd(List<Step> steps, int[] key) {
        int first = steps.size() - key.length;
        boolean isKey = first > 0;
        for (int i = 0; isKey && i < key.length; i++) {
            Step step = steps.get(first + i);
            isKey = !step.descending() && step.operand() instanceof Operand.Stored stored && stored.isColumn(key[i]);
        }
        return isKey ? steps.subList(0, first) : steps;
    }

    /** How rows in key order give the steps, when the first columns of the key are constant. */
    private static Ordering byKey(Way way, List<Step> steps, int[] key, int fixed) {
        int free = key.length - fixed;
        boolean forward = true;
        boolean backward = steps.size() >= free;
        for (int i = 0; i < Math.min(steps.size(), free); i++) {
            Step step = steps.get(i);
            boolean isKey = step.operand() instanceof Operand.Stored stored && stored.isColumn(key[fixed + i]);
            forward &= isKey && !step.descending();
            backward &= isKey && step.descending();
        }
        return forward || backward ? new Ordering(way, !forward, 0, false) : SORT_ROWS;
    }

    private static @Nullable Ordering byValue(Table table, List<Step> steps, Access access) {
        List<IndexPart> parts = access.index.parts();
        int fixed = access.bounds.fixed;
        if (steps.isEmpty() || access.bounds.anyLong) {
            return null;
        }
        boolean backward = steps.get(0).descending() != parts.get(fixed).descending();
        int given = 0;
        for (; given < steps.size() && fixed + given < parts.size(); given++) {
            Step step = steps.get(given);
            IndexPart part = parts.get(fixed + given);
            boolean nullsFit = step.order().nullsLast() == step.descending()
                    || (given == 0 && access.nextPart == NextPart.RANGE)
                    || (part.place().path().length == 0
                            && table.isNeverNull(part.place().column()));
            if (!step.operand().isHeldBy(part) || !nullsFit || backward != (step.descending() != part.descending())) {
                break;
            }
        }
        return given == 0
                ? null
                : new Ordering(
                        Way.BY_VALUE, backward, fixed + given, given == steps.size() && fixed + given == parts.size());
    }
}
