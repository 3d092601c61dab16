package dev.rize.query.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Something that has a value for each row, or for each group of rows. Its text is how messages and plans call it. */
public sealed interface Term {
    /** A member, reached through references and embedded values. With no names, the element that is being tested. */
    record Path(List<String> names) implements Term {
        public Path then(Path rest) {
            List<String> longer = new ArrayList<>(names);
            longer.addAll(rest.names);
            return new Path(longer);
        }

        @Override
        public String toString() {
            return names.isEmpty() ? "the element" : String.join(".", names);
        }
    }

    /** Text without its letter case. What it is compared with loses its case too. */
    record Folded(Term text) implements Term {
        @Override
        public String toString() {
            return "~" + text;
        }
    }

    /** An exact sum, difference or product, which is null if either side is null or not finite. */
    record Arithmetic(Term left, char operator, Term right) implements Term {
        @Override
        public String toString() {
            return "(" + left + " " + operator + " " + right + ")";
        }
    }

    /** A value as the application holds it. */
    record Constant(@Nullable Object value) implements Term {
        @Override
        public String toString() {
            return "?";
        }
    }

    /** One value for a group. Nulls are left out. */
    record Aggregate(Summary summary, Term of) implements Term {
        @Override
        public String toString() {
            return summary.name().toLowerCase(Locale.ROOT) + (of instanceof Constant ? "" : "(" + of + ")");
        }
    }

    /** What an aggregate works out. */
    enum Summary {
        COUNT,
        SUM,
        MIN,
        MAX,
        AVERAGE
    }

    /** This term with each of its paths replaced. */
    default Term replacing(Function<Path, Term> replacement) {
        if (this instanceof Path path) {
            return replacement.apply(path);
        } else if (this instanceof Folded folded) {
            return new Folded(folded.text.replacing(replacement));
        } else if (this instanceof Arithmetic sum) {
            return new Arithmetic(sum.left.replacing(replacement), sum.operator, sum.right.replacing(replacement));
        }
        return this instanceof Aggregate aggregate
                ? new Aggregate(aggregate.summary, aggregate.of.replacing(replacement))
                : this;
    }

    /** Whether it has a value only for a group. */
    default boolean isAggregate() {
        return this instanceof Aggregate
                || (this instanceof Folded folded && folded.text.isAggregate())
                || (this instanceof Arithmetic sum && (sum.left.isAggregate() || sum.right.isAggregate()));
    }
}
