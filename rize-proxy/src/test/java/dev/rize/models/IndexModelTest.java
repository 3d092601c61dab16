package dev.rize.models;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.places.Places;
import dev.rize.query.CollectionAttribute;
import dev.rize.query.Query;
import dev.rize.query.StringAttribute;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Every kind of index gives the rows and the order of a table without indexes, and of a plain list. */
@Tag(Places.MANY_REQUESTS)
class IndexModelTest extends OnIndexedRows {
    private static final Comparator<String> TEXT = nullsFirst(naturalOrder());

    /** A query, what it means, and how the plan names the index that serves it. */
    private record Case(
            Function<Query<? extends Row>, Query<? extends Row>> query,
            Predicate<Row> filter,
            Comparator<Row> order,
            String index) {}

    @Property(tries = 15, seed = "20241103", shrinking = ShrinkingMode.OFF)
    void indexChangesNeitherRowsNorOrder(@ForAll long seed) {
        var random = new Random(seed);
        try (Database db = Places.scratch()) {
            var context = new DbContext(db);
            Map<Integer, Row> model = new TreeMap<>();
            for (int i = 0; i < 90; i++) {
                long values = random.nextLong();
                int id = random.nextInt(60);
                put(context, Plain.class, fill(new Plain(), id, values));
                put(context, Indexed.class, fill(new Indexed(), id, values));
                model.put(id, fill(new Plain(), id, values));
            }
            for (int round = 0; round < 4; round++) {
                for (Case each : cases(random)) {
                    List<Integer> expected = ids(model.values().stream()
                            .filter(each.filter)
                            .sorted(each.order)
                            .toList());
                    Query<? extends Row> strict =
                            each.query.apply(context.set(Indexed.class).refuseScans());
                    assertThat(strict.explain()).contains("index on Indexed").contains(each.index);
                    for (Query<? extends Row> query : List.of(
                            strict,
                            each.query.apply(context.set(Indexed.class)),
                            each.query.apply(context.set(Plain.class)))) {
                        assertThat(ids(query.toList())).as(query.explain()).isEqualTo(expected);
                        assertThat(query.count()).as(query.explain()).isEqualTo(expected.size());
                        assertThat(inPages(query, 1 + random.nextInt(6)))
                                .as(query.explain())
                                .isEqualTo(expected);
                    }
                }
            }
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    private static List<Case> cases(Random random) {
        int shelf = random.nextInt(3);
        String word = WORDS.get(1 + random.nextInt(WORDS.size() - 1));
        Comparator<Row> byKey = comparing(row -> row.id);
        Comparator<Row> byName = comparing(row -> row.name, TEXT);
        Comparator<Row> byTitle = comparing(row -> row.title, TEXT);
        Comparator<Row> byShelf = comparing(row -> row.shelf);
        Comparator<Row> byFoldedName = comparing(row -> row.name, nullsFirst(String.CASE_INSENSITIVE_ORDER));
        return List.of(
                new Case(
                        q -> q.where("shelf = ?", shelf).orderBy("!name"),
                        r -> r.shelf == shelf,
                        byName.reversed(),
                        "shelf"),
                new Case(
                        q -> q.where("shelf = ? and name < ?", shelf, word).orderBy("name"),
                        r -> r.shelf == shelf && r.name != null && r.name.compareTo(word) < 0,
                        byName,
                        "name"),
                new Case(
                        q -> q.where("shelf >= ?", shelf).orderBy("shelf", "!name"),
                        r -> r.shelf >= shelf,
                        byShelf.thenComparing(byName.reversed()),
                        "shelf"),
                new Case(
                        q -> q.where("title >= ?", word).orderBy("!title", "shelf"),
                        r -> TEXT.compare(r.title, word) >= 0,
                        byTitle.reversed().thenComparing(byShelf),
                        "title"),
                new Case(
                        q -> q.where("title = ?", word).orderBy("!shelf"),
                        r -> word.equals(r.title),
                        byShelf.reversed(),
                        "title"),
                new Case(q -> q.where("title = null").orderBy("id"), r -> r.title == null, byKey, "title"),
                new Case(
                        q -> startingWith(q, word).orderBy("title"),
                        r -> r.title != null && r.title.startsWith(word),
                        byTitle,
                        "title"),
                new Case(q -> named(q, word).orderBy("id"), r -> word.equalsIgnoreCase(r.name), byKey, "~name"),
                new Case(
                        q -> namedFrom(q, word).orderBy("~name"),
                        r -> r.name != null && r.name.compareToIgnoreCase(word) >= 0,
                        byFoldedName,
                        "~name"),
                new Case(
                        q -> q.where("place.city > ?", word).orderBy("!place.city"),
                        r -> TEXT.compare(r.city(), word) > 0,
                        comparing(Row::city, TEXT).reversed(),
                        "place.city"),
                new Case(
                        q -> q.where(r -> r.tags.contains(word)).orderBy("name"),
                        r -> r.tags.contains(word),
                        byName,
                        "tags"),
                new Case(
                        q -> taggedFrom(q, word).orderBy("id"),
                        r -> r.tags.stream().anyMatch(tag -> TEXT.compare(tag, word) >= 0),
                        byKey,
                        "tags"),
                new Case(
                        q -> stoppingAt(q, word).orderBy("id"),
                        r -> r.stops.contains(new Place(word)),
                        byKey,
                        "stops.city"));
    }

    // The two tables have a metamodel each, so these name their fields as either would.

    private static <T> Query<T> startingWith(Query<T> rows, String word) {
        return rows.where(new StringAttribute<T>("title").startsWith(word));
    }

    private static <T> Query<T> named(Query<T> rows, String word) {
        return rows.where(new StringAttribute<T>("name").ignoreCase().eq(word));
    }

    private static <T> Query<T> namedFrom(Query<T> rows, String word) {
        return rows.where(new StringAttribute<T>("name").ignoreCase().ge(word));
    }

    private static <T> Query<T> taggedFrom(Query<T> rows, String word) {
        var tags = new CollectionAttribute<T, List<String>, String>("tags");
        return rows.where(tags.any(tags.element().ge(word)));
    }

    private static <T> Query<T> stoppingAt(Query<T> rows, String word) {
        return rows.where(new CollectionAttribute<T, List<Place>, Place>("stops")
                .any(new StringAttribute<Place>("city").eq(word)));
    }

    private static <T extends Row> List<Integer> inPages(Query<T> query, int size) {
        List<T> all = new ArrayList<>();
        for (List<T> page = query.limit(size).toList(); !page.isEmpty() && all.size() < 100; ) {
            all.addAll(page);
            page = query.after(page.get(page.size() - 1)).limit(size).toList();
        }
        return ids(all);
    }
}
