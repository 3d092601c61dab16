package dev.rize.query.run;

import dev.rize.encoding.Instances;
import dev.rize.error.QueryException;
import dev.rize.query.tree.Term;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes records of selected values. */
public final class RecordMaker<R> implements Function<@Nullable Object[], R> {
    private final Class<R> type;
    private final List<Term> terms;

    public RecordMaker(Class<R> type, List<Term> terms) {
        this.type = type;
        this.terms = terms;
        if (type.getRecordComponents().length != terms.size()) {
            throw new QueryException("select has " + terms.size() + " values for " + signature()
                    + ". Pass one for each component, in that order.");
        }
    }

    @Override
    public R apply(@Nullable Object[] values) {
        try {
            return type.cast(Instances.of(type).construct(values));
        } catch (IllegalArgumentException e) {
            var given = new StringJoiner(", ");
            for (int i = 0; i < values.length; i++) {
                Object value = values[i];
                given.add((value == null ? "null" : value.getClass().getSimpleName()) + " " + terms.get(i));
            }
            throw new QueryException(
                    "The selected values (" + given + ") do not fit " + signature()
                            + ". Give each component the type of its value, boxed if that may be null.",
                    e);
        }
    }

    private String signature() {
        return Arrays.stream(type.getRecordComponents())
                .map(part -> part.getType().getSimpleName() + " " + part.getName())
                .collect(Collectors.joining(", ", type.getSimpleName() + "(", ")"));
    }
}
