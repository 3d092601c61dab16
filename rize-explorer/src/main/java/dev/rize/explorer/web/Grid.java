package dev.rize.explorer.web;

import dev.rize.dynamic.StoredTable;
import dev.rize.dynamic.StoredTables;
import dev.rize.explorer.data.Section;
import dev.rize.explorer.data.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One page of rows, each with the filters that find the rows to which it is related. */
final class Grid {
    private static final int DEFAULT_ROWS = 50;
    private static final int MOST_ROWS = 500;
    private static final long MOST_SKIPPED = 1L << 53;

    /** Beyond this, counting the rows is worth it to learn whether the end is nearer than the start. */
    private static final int SHALLOW = 10_000;

    /** A foreign key as seen from one of its ends. */
    private record Link(String table, List<String> here, List<String> there, boolean outward) {}

    private Grid() {}

    static Object page(Selection selection, Call call) {
        long skip = call.number("skip", 0, MOST_SKIPPED);
        long size = call.number("size", DEFAULT_ROWS, MOST_ROWS);
        Selection page = selection.page(skip, size);
        List<Link> links = linksOf(selection);
        boolean whole = size == 1;
        List<Object> rows;
        if (skip > SHALLOW && selection.item().section().isTabular()) {
            // The page sends the total that it shows, once it has one.
            long total = call.text("total").isEmpty() ? selection.count() : call.number("total", 0, MOST_SKIPPED);
            rows = page.rowsAmong(total).stream()
                    .map(row -> describe(row, links, whole))
                    .toList();
        } else {
            try (Stream<Map<String, @Nullable Object>> found = page.rows()) {
                rows = found.map(row -> describe(row, links, whole)).toList();
            }
        }
        return Map.of(
                "rows",
                rows,
                "plan",
                page.explain(),
                "links",
                links.stream()
                        .map(link -> Map.of(
                                "table", link.table, "here", link.here, "there", link.there, "outward", link.outward))
                        .toList());
    }

    private static Object describe(Map<String, @Nullable Object> row, List<Link> links, boolean whole) {
        var cells = whole ? Cells.forOneRow() : Cells.forPage();
        List<Object> fields = cells.fieldsOf(row);
        return Map.of(
                "fields",
                fields,
                "cut",
                cells.hasCut(),
                "links",
                links.stream()
                        .<@Nullable String>map(link -> FilterText.matching(link.there, row, link.here))
                        .toList());
    }

    private static List<Link> linksOf(Selection selection) {
        List<Link> links = new ArrayList<>();
        StoredTables tables = selection.store().tables();
        String own = selection.item().name();
        for (String name : selection.item().section() == Section.TABLE ? tables.names() : List.<String>of()) {
            for (StoredTable.RelationshipDefinition key : tables.get(name).relationships()) {
                if (name.equals(own)) {
                    links.add(new Link(key.target(), key.fields(), key.targetFields(), true));
                }
                if (key.target().equals(own)) {
                    links.add(new Link(name, key.targetFields(), key.fields(), false));
                }
            }
        }
        return links;
    }
}
