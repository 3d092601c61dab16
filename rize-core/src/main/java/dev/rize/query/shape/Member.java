package dev.rize.query.shape;

import dev.rize.encoding.StoredType;
import dev.rize.spi.ValueType;
import java.util.List;

/** Something that a query may name. */
public sealed interface Member {
    String name();

    /** Whether it holds any number of elements. */
    boolean isMany();

    /** What can be named after it: the members of its value or target, or of each element. */
    Scope inside();

    /**
     * A stored value.
     *
     * @param zeroIsNone whether it is a primitive foreign key, which shows 0 where nothing is stored
     */
    record Value(String name, String column, ValueType<?> type, boolean zeroIsNone) implements Member {
        @Override
        public boolean isMany() {
            return StoredType.isContainer(type.kind());
        }

        @Override
        public Scope inside() {
            return new Scope(null, isMany() ? Scope.elementOf(type) : type);
        }
    }

    /**
     * A navigation.
     *
     * @param hops more than one if it leads through a table of links
     * @param holdsKey whether it is a reference whose foreign key lies in this row
     */
    record Link(String name, @Override boolean isMany, List<Hop> hops, boolean holdsKey) implements Member {
        public Shape target() {
            return hops.get(hops.size() - 1).to();
        }

        @Override
        public Scope inside() {
            return new Scope(target(), null);
        }
    }

    /**
     * A step to the rows of another shape whose columns equal those of this row.
     *
     * @param firstOnly whether several rows may match, of which only the first counts
     */
    record Hop(List<String> columns, Shape to, List<String> toColumns, boolean firstOnly) {}
}
