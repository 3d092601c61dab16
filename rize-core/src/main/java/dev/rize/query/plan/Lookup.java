package dev.rize.query.plan;

import dev.rize.encoding.KeyWriter;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.StoredRow;
import java.util.List;
import java.util.stream.Collectors;

/** A way to find the keys of rows that may pass some tests. */
sealed interface Lookup permits Access, Lookup.Union, Lookup.Reverse, Lookup.Covering {
    /** The cost of finding where a range starts, where reading the next row of a scan costs 1. */
    double SEEK = 8;

    /** About how many rows it finds. */
    double rows();

    /** What finding their keys costs. */
    double cost();

    /** Whether it reads all of some table. */
    boolean scans();

    /** Adds the keys in any order and perhaps more than once, unless they are too many. */
    boolean collect(RowKeys keys);

    /** What it does, as a clause in lower case. */
    String describe();

    /** The rows of each alternative of an {@code OR}. */
    record Union(List<Lookup> alternatives) implements Lookup {
        private static final int MAX_DESCRIBED = 5;

        @Override
        public double rows() {
            return alternatives.stream().mapToDouble(Lookup::rows).sum();
        }

        @Override
        public double cost() {
            return alternatives.stream().mapToDouble(Lookup::cost).sum();
        }

        @Override
        public boolean scans() {
            return alternatives.stream().anyMatch(Lookup::scans);
        }

        @Override
        public boolean collect(RowKeys keys) {
            return alternatives.stream().allMatch(alternative -> alternative.collect(keys));
        }

        @Override
        public String describe() {
            if (alternatives.isEmpty()) {
                return "read nothing, as no row can match";
            }
            return alternatives.stream()
                    .limit(MAX_DESCRIBED)
                    .map(Lookup::describe)
                    .collect(Collectors.joining(
                            "; ",
                            "unite " + alternatives.size() + " searches (",
                            alternatives.size() > MAX_DESCRIBED ? "; ...)" : ")"));
        }
    }

    /** A join from its far end: the rows that pass there, and then the rows here that lead to them. */
    record Reverse(Spaces spaces, Join join, Index index, Plan there) implements Lookup {
        @Override
        public double rows() {
            double here = spaces.estimate(join.from.space(), new byte[0], null);
            double eachThere = here / Math.max(1, spaces.estimate(join.to.space(), new byte[0], null));
            return Math.min(here, there.matches() * (join.single ? eachThere : 1));
        }

        @Override
        public double cost() {
            return there.cost(there.matches()) + there.matches() * SEEK;
        }

        @Override
        public boolean scans() {
            return there.scans();
        }

        @Override
        public boolean collect(RowKeys keys) {
            var row = new StoredRow(join.to);
            for (Cursor rows = there.open(); rows.next(); ) {
                byte[] values = Join.valuesOf(join.to, join.toColumns, row.at(rows));
                byte[] prefix = values == null ? null : index.shorten(values);
                if (prefix != null
                        && !keys.addAll(index, spaces.scan(index.space(), prefix, KeyWriter.after(prefix)))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public String describe() {
            return "start from " + join.to.name() + " (" + there.describe() + ") and follow "
                    + Access.nameOf(join.from, index);
        }
    }

    /** The rows that have an entry in a cover. Their number is estimated only if it is asked for. */
    record Covering(Spaces spaces, Cover cover) implements Lookup {
        @Override
        public double rows() {
            return cover.entries(spaces);
        }

        @Override
        public double cost() {
            return cover.ranges().size() * SEEK + rows();
        }

        @Override
        public boolean scans() {
            return false;
        }

        @Override
        public boolean collect(RowKeys keys) {
            return keys.addAll(
                    cover.index(),
                    new RangesCursor(spaces, cover.index().space(), cover.ranges(), false, Spaces.NO_ROWS));
        }

        @Override
        public String describe() {
            return "look up " + cover.what() + " in the index";
        }
    }
}
