package dev.rize.query.run;

import dev.rize.spi.Cursor;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Has the lambdas of a query decide on each candidate row. */
final class Judge implements Predicate<Cursor> {
    private final Function<Cursor, Object> candidates;
    private final List<? extends Predicate<?>> lambdas;
    private boolean remembers;
    private @Nullable Object accepted;
    private byte @Nullable [] acceptedKey;

    Judge(Function<Cursor, Object> candidates, List<? extends Predicate<?>> lambdas) {
        this.candidates = candidates;
        this.lambdas = lambdas;
    }

    @Override
    @SuppressWarnings("unchecked") // the source makes objects of the class that its lambdas take
    public boolean test(Cursor row) {
        Object candidate = candidates.apply(row);
        try {
            for (Predicate<?> lambda : lambdas) {
                if (!((Predicate<Object>) lambda).test(candidate)) {
                    return false;
                }
            }
        } catch (NullPointerException e) {
            return false; // an index would have passed over this row, and must not change the outcome
        }
        if (remembers) {
            accepted = candidate;
            acceptedKey = row.key();
        }
        return true;
    }

    /** Where candidates are made as results are and no lambda edits them, the one just accepted is the result, and is not made twice. */
    <T> Results<T> reusing(Cursor rows, Results<T> made) {
        remembers = true;
        return new Results<>() {
            @Override
            public boolean next() {
                return made.next();
            }

            @Override
            @SuppressWarnings("unchecked") // the source made it
            public T get() {
                Object last = accepted;
                accepted = null;
                return last != null && Arrays.equals(acceptedKey, rows.key()) ? (T) last : made.get();
            }
        };
    }
}
