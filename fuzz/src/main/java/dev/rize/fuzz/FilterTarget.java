package dev.rize.fuzz;

import static dev.rize.fuzz.Target.attempt;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.query.Query;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Filter and sort strings, which are parsed, planned and run on entities, a table without a class, and documents. */
final class FilterTarget implements Target {
    private static final List<String> FILTERS = List.of(
            "name = 'it''s' or not (count between 1 and 1e3) and sold",
            "~name in ('a', b, null) and price >= -19.90 and serial <> 12345678901234567890123",
            "name like '(?i)^c[a-h]{1,3}\\pL*|\\%' or name not like 'x%' or name contains 'hi'",
            "tags contains 'new' and children.parent.address.city ~= oslo and parent is not null",
            "made > 2023-01-01T00:00Z and day = 2026-03-31 and due < '2027-01-01T00:00+01:00[Europe/Oslo]'",
            "lasts > PT1H or term = P1Y or month != 2026-03 or opens <= 09:00+01:00 or photo = 010203",
            "token == 00000000-0000-0001-0000-000000000002 or colour notin (red) or grade < B or weight > ratio",
            "[name] = ? and id in ? and ratio < NaN",
            "more.n = 12 or pages contains 1e2 or more.ok or to is null or weight between 1.5 and 2");
    private static final List<String> SORTS = List.of("~name, !price", "!~parent.address.city,[made],more.n", "tags");

    private final Database db = Rize.inMemory();

    FilterTarget() {
        Model.TABLES.fill(db);
        Model.DOCUMENTS.fill(db);
    }

    @Override
    public List<byte[]> seeds() {
        return Stream.concat(FILTERS.stream(), SORTS.stream())
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    @Override
    public void run(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        try (var context = new Sample.Context(db)) {
            for (Query<?> query : List.of(
                    context.samples,
                    db.tables().get("Sample"),
                    db.documents().query("letters", Map.class),
                    db.documents().query("letters", Model.Letter.class))) {
                attempt(
                        () -> Model.show(
                                query.where(text).toList(), query.where(text).explain()),
                        () -> Model.show(
                                query.where(text, "12", List.of(1, 2.5)).count()),
                        () -> Model.show(query.orderBy(text).toList()));
            }
        }
    }
}
