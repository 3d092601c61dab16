package dev.rize.cluster.postgres;

import dev.rize.cluster.remote.Entry;
import dev.rize.cluster.remote.Fetched;
import dev.rize.cluster.remote.Keys;
import dev.rize.cluster.remote.Range;
import dev.rize.cluster.remote.Session;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The one statement that reads some keys and ranges. Its columns are the number of the range or -1, the key, the value, and the row. */
final class Fetch {
    private static final String VALUE =
            "CASE WHEN octet_length(%1$s.v) <= " + Session.INLINE_BYTES + " THEN %1$s.v END";
    private static final String ROW = "(SELECT " + VALUE.formatted("r")
            + " FROM rize_entries r WHERE r.k = %s || substr(e.k, octet_length(e.k) + 1"
            + " - get_byte(e.v, 0) - CASE WHEN octet_length(e.v) > 1 THEN 256 * get_byte(e.v, 1) ELSE 0 END))";

    private static final String ONE_KEY = "SELECT -1, k, v, NULL::bytea FROM rize_entries WHERE k = ?";
    private static final String KEYS =
            "SELECT -1, k, " + VALUE.formatted("e") + ", NULL::bytea FROM rize_entries e WHERE k = ANY (?)";
    private static final String TWO_KEYS = "SELECT -1, k, v, NULL::bytea FROM rize_entries WHERE k IN (?, ?)";
    private static final String RANGE = "(SELECT 0, e.k, " + VALUE.formatted("e")
            + ", %s FROM rize_entries e WHERE e.k >= ? AND e.k < ? ORDER BY e.k %s LIMIT ?)";
    private static final String UP = RANGE.formatted("NULL::bytea", "ASC");
    private static final String DOWN = RANGE.formatted("NULL::bytea", "DESC");
    private static final String UP_WITH_ROWS = RANGE.formatted(ROW.formatted("?"), "ASC");
    private static final String DOWN_WITH_ROWS = RANGE.formatted(ROW.formatted("?"), "DESC");
    private static final String MORE_RANGES =
            "SELECT a.n::int, e.k, " + VALUE.formatted("e") + ", CASE WHEN a.rows <> '' THEN "
                    + ROW.formatted("a.rows")
                    + " END FROM unnest(?::bytea[], ?::bytea[], ?::bytea[], ?::int[]) WITH ORDINALITY a (low, high, rows, most, n),"
                    + " LATERAL (SELECT k, v FROM rize_entries WHERE k >= a.low AND k < a.high ORDER BY k LIMIT a.most) e";

    private final List<Range> ranges;
    private final List<Entry> found = new ArrayList<>();
    private final List<List<Entry>> pages = new ArrayList<>();

    final Sql sql = new Sql();

    /** Only the first range may descend. */
    Fetch(List<byte[]> keys, List<Range> ranges) {
        this.ranges = ranges;
        switch (keys.size()) {
            case 0 -> {}
            case 1 -> sql.add(ONE_KEY, keys.get(0));
            case 2 -> sql.add(TWO_KEYS, keys.get(0), keys.get(1));
            default -> sql.add(KEYS, (Object) keys.toArray(byte[][]::new));
        }
        ranges.forEach(range -> pages.add(new ArrayList<>()));
        if (!ranges.isEmpty()) {
            addFirst(ranges.get(0));
        }
        if (ranges.size() > 1) {
            List<Range> more = ranges.subList(1, ranges.size());
            sql.add(
                    " UNION ALL " + MORE_RANGES,
                    more.stream().map(Range::from).toArray(byte[][]::new),
                    more.stream().map(Range::to).toArray(byte[][]::new),
                    more.stream()
                            .map(range -> range.hasRows() ? Keys.start(range.rowSpace()) : new byte[0])
                            .toArray(byte[][]::new),
                    more.stream().mapToInt(Range::limit).toArray());
        }
    }

    private void addFirst(Range range) {
        sql.add(sql.isEmpty() ? "" : " UNION ALL ");
        if (range.hasRows()) {
            sql.add(
                    range.descending() ? DOWN_WITH_ROWS : UP_WITH_ROWS,
                    Keys.start(range.rowSpace()),
                    range.from(),
                    range.to(),
                    range.limit());
        } else {
            sql.add(range.descending() ? DOWN : UP, range.from(), range.to(), range.limit());
        }
    }

    void accept(ResultSet result) throws SQLException {
        int range = result.getInt(1);
        byte[] key = result.getBytes(2);
        byte[] value = result.getBytes(3);
        byte[] row = result.getBytes(4);
        (range < 0 ? found : pages.get(range)).add(new Entry(key, value));
        if (row != null) {
            found.add(new Entry(ranges.get(range).rowKey(key, value), row));
        }
    }

    /** A union promises no order. */
    Fetched result() {
        Comparator<Entry> ascending = Comparator.comparing(Entry::key, Keys.ORDER);
        for (int i = 0; i < pages.size(); i++) {
            pages.get(i).sort(ranges.get(i).descending() ? ascending.reversed() : ascending);
        }
        return new Fetched(found, pages);
    }
}
