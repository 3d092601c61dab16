package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.query.plan.RowTest.Bound;
import dev.rize.query.plan.RowTest.OneOf;
import dev.rize.query.tree.Condition.Operator;
import dev.rize.spi.Kind;
import dev.rize.table.schema.Index;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one index can do for a conjunction of tests: the ranges to read, and the tests that are left to check. */
final class Access {
    /** How the column after the fixed ones narrows the ranges, from least to most. */
    enum Narrowing {
        NONE,
        OPEN_RANGE,
        CLOSED_RANGE,
        VALUES
    }

    final Index index;
    final List<KeyRange> ranges = new ArrayList<>(1);
    final List<RowTest> residual;

    /** How many leading columns are fixed to one value. */
    int fixed;

    Narrowing narrowing = Narrowing.NONE;

    private final List<RowTest> tests;
    private byte[] prefix = new byte[0];
    private boolean fixedToNull;
    private boolean exact = true;

    Access(Index index, List<RowTest> tests) {
        this.index = index;
        this.tests = tests;
        this.residual = new ArrayList<>(tests);
        int[] columns = index.columns();
        OneOf values = takeValues(columns[0]);
        while (values != null && values.values().size() == 1) {
            Object value = values.values().get(0);
            prefix = extend(KeyWriter.of(values.type().kind(), value));
            fixedToNull |= value == null;
            values = ++fixed < columns.length ? takeValues(columns[fixed]) : null;
        }
        if (values != null) {
            addValues(values);
        } else if (isFullyFixed()) {
            ranges.add(KeyRange.startingWith(index.shorten(prefix)));
        } else {
            addBounds(columns[fixed]);
        }
        if (!exact) {
            residual.clear();
            residual.addAll(tests);
        }
    }

    boolean isFullyFixed() {
        return fixed == index.columns().length;
    }

    /** A guess at how few rows this reads; 0 is all of them. */
    int rank() {
        if (ranges.isEmpty() || (isFullyFixed() && index.isUnique() && !fixedToNull)) {
            return Integer.MAX_VALUE;
        }
        return 4 * fixed
                + switch (narrowing) {
                    case NONE -> 0;
                    case OPEN_RANGE -> 1;
                    case CLOSED_RANGE -> 2;
                    case VALUES -> 3;
                };
    }

    private @Nullable OneOf takeValues(int column) {
        int best = -1;
        OneOf fewest = null;
        for (int i = 0; i < residual.size(); i++) {
            if (residual.get(i) instanceof OneOf test
                    && test.column() == column
                    && (fewest == null || test.values().size() < fewest.values().size())) {
                fewest = test;
                best = i;
            }
        }
        if (fewest != null) {
            residual.remove(best);
        }
        return fewest;
    }

    private void addValues(OneOf test) {
        narrowing = Narrowing.VALUES;
        boolean last = fixed == index.columns().length - 1;
        for (Object value : test.values()) {
            byte[] encoded = extend(KeyWriter.of(test.type().kind(), value));
            byte[] start = last ? index.shorten(encoded) : cut(encoded);
            if (ranges.isEmpty() || !Arrays.equals(ranges.get(ranges.size() - 1).from(), start)) {
                ranges.add(KeyRange.startingWith(start));
            }
        }
    }

    private void addBounds(int column) {
        KeyRange range = KeyRange.startingWith(cut(prefix));
        residual.removeIf(test -> test instanceof Bound bound && bound.column() == column);
        for (RowTest test : tests) {
            if (test instanceof Bound bound && bound.column() == column) {
                boolean first = narrowing == Narrowing.NONE;
                narrowing = first && bound.operator() != Operator.STARTS_WITH
                        ? Narrowing.OPEN_RANGE
                        : Narrowing.CLOSED_RANGE;
                range = narrow(first ? orderedOnly(range, bound.type().kind()) : range, bound);
            }
        }
        if (!range.isEmpty()) {
            ranges.add(range);
        }
    }

    /** Leaves out null at the start and NaN at the end. */
    private KeyRange orderedOnly(KeyRange range, Kind kind) {
        KeyRange present = above(range, extend(KeyWriter.of(kind, null)));
        return kind == Kind.DOUBLE || kind == Kind.FLOAT
                ? atMost(present, extend(KeyWriter.of(kind, Double.POSITIVE_INFINITY)))
                : present;
    }

    private KeyRange narrow(KeyRange range, Bound bound) {
        byte[] encoded = extend(
                bound.operator() == Operator.STARTS_WITH
                        ? new KeyWriter()
                                .writeStringStart(wholeCodePoints((String) bound.value()))
                                .toArray()
                        : KeyWriter.of(bound.type().kind(), bound.value()));
        return switch (bound.operator()) {
            case AT_LEAST -> range.atLeast(cut(encoded));
            case GREATER -> above(range, encoded);
            case AT_MOST -> atMost(range, encoded);
            case LESS -> isLong(encoded) ? atMost(range, encoded) : range.below(encoded);
            case STARTS_WITH -> atMost(range.atLeast(cut(encoded)), encoded);
        };
    }

    private KeyRange above(KeyRange range, byte[] encoded) {
        return range.atLeast(isLong(encoded) ? cut(encoded) : Objects.requireNonNull(KeyWriter.after(encoded)));
    }

    private KeyRange atMost(KeyRange range, byte[] encoded) {
        return range.below(KeyWriter.after(cut(encoded)));
    }

    /** Half a surrogate pair is a prefix to Java, but not in the index. */
    private String wholeCodePoints(String start) {
        if (start.isEmpty() || !Character.isHighSurrogate(start.charAt(start.length() - 1))) {
            return start;
        }
        exact = false;
        return start.substring(0, start.length() - 1);
    }

    private boolean isLong(byte[] encoded) {
        return encoded.length > (index.isPrimary() ? Index.MAX_KEY_BYTES : Index.MAX_VALUE_BYTES);
    }

    /** As much of the bytes as the index holds. What a cut bound lets through has to be checked. */
    private byte[] cut(byte[] encoded) {
        if (!isLong(encoded)) {
            return encoded;
        }
        exact = false;
        return Arrays.copyOf(encoded, index.isPrimary() ? Index.MAX_KEY_BYTES : Index.MAX_VALUE_BYTES);
    }

    private byte[] extend(byte[] tail) {
        if (prefix.length == 0) {
            return tail;
        }
        byte[] joined = Arrays.copyOf(prefix, prefix.length + tail.length);
        System.arraycopy(tail, 0, joined, prefix.length, tail.length);
        return joined;
    }
}
