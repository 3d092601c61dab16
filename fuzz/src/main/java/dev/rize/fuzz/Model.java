package dev.rize.fuzz;

import dev.rize.Database;
import dev.rize.DbSet;
import dev.rize.annotation.Key;
import dev.rize.annotation.OnDelete;
import dev.rize.document.DocumentStore;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.series.SeriesOptions;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A data model: how to fill it, and steps that read and change all that was filled in. */
enum Model {
    TABLES {
        @Override
        void fill(Database db) {
            withSamples(db, samples -> {
                var parent = new Sample();
                var child = new Sample();
                child.name = "child";
                child.setParent(parent);
                samples.addAll(List.of(parent, child));
            });
            StoredTable notes = db.tables()
                    .create(
                            "notes",
                            FieldDefinition.of("id", UUID.class).key(),
                            FieldDefinition.of("text", String.class).maxSize(20).defaultValue("none"),
                            FieldDefinition.of("sample", Long.class).references("Sample", OnDelete.CASCADE));
            notes.add(Map.of("id", new UUID(0, 1), "sample", 1));
            notes.schema().addField(FieldDefinition.of("rank", Integer.class)).addIndex("~text", "!rank");
            db.tables().get("notes").add(Map.of("id", new UUID(0, 2), "rank", 7));
        }

        @Override
        List<Runnable> steps(Database db) {
            return List.of(
                    () -> db.tables()
                            .names()
                            .forEach(name -> show(
                                    db.tables().get(name).fields(),
                                    db.tables().get(name).toList())),
                    () -> show(db.tables()
                            .get("Sample")
                            .where("tags contains 'new' and address.zip > 3 and ratio < 1")
                            .orderBy("!price")
                            .toList()),
                    () -> show(db.tables()
                            .get("Sample")
                            .select("due", "depots", "parent.name")
                            .where("name >= ''")
                            .toTable()),
                    () -> show(db.tables().get("notes").orderBy("~text").toList()),
                    () -> withSamples(
                            db,
                            samples ->
                                    samples.toList().forEach(sample -> sample.count += (short) sample.children.size())),
                    () -> db.tables().get("notes").updateWhere(Map.of("text", "other"), "rank is null"),
                    () -> withSamples(db, samples -> samples.find(1L).ifPresent(samples::remove)));
        }
    },
    DOCUMENTS {
        @Override
        void fill(Database db) {
            db.documents()
                    .store(
                            "letters",
                            new Letter(
                                    1,
                                    "Ada",
                                    1.5,
                                    List.of(3, 4),
                                    new Sample.Address("Oslo", 150),
                                    Map.of(Sample.Colour.RED, LocalDate.of(2026, 3, 31))));
            db.documents()
                    .store(
                            "letters",
                            "{\"id\": 2, \"to\": null, \"pages\": [1e2, 12345678901234567890], \"more\": {\"ok\": true, \"n\": \"12\"}}");
            db.documents()
                    .store(
                            "letters",
                            Map.of("id", 3, "more", Set.of(new UUID(1, 2), Duration.ofDays(1), new byte[] {1}, 'c')));
        }

        @Override
        List<Runnable> steps(Database db) {
            DocumentStore documents = db.documents();
            return List.of(
                    () -> show(documents.query("letters", String.class).toList()),
                    () -> show(documents
                            .query("letters", DataRow.class)
                            .orderBy("weight")
                            .toList()),
                    () -> show(documents
                            .query("letters", Map.class)
                            .where("more.n = 12 or to like 'A'")
                            .toList()),
                    () -> show(documents
                            .query("letters", Letter.class)
                            .where("weight < 2")
                            .orderBy("to")
                            .toList()),
                    () -> show(documents.retrieve("letters", 1, Letter.class)),
                    () -> documents.store("letters", Map.of("id", 2)),
                    () -> documents.remove("letters", 1));
        }
    },
    SERIES {
        @Override
        void fill(Database db) {
            db.series("ticks", Tick.class).appendAll(ticks(0, 140));
            db.series("ticks", Tick.class).appendAll(ticks(140, 142));
            db.series("raw", Point.class, SeriesOptions.defaults().raw())
                    .appendAll(IntStream.range(0, 140)
                            .mapToObj(at -> new Point(at, at / 4f))
                            .toList());
        }

        @Override
        List<Runnable> steps(Database db) {
            return List.of(
                    () -> db.seriesNames()
                            .forEach(name -> show(
                                    db.contents().series(name).last(),
                                    db.contents().series(name).count())),
                    () -> show(db.series("ticks", Tick.class)
                            .after(Instant.ofEpochSecond(130))
                            .backward()
                            .toList()),
                    () -> show(
                            db.series("raw", Point.class).buckets("value", 50).toList()),
                    () -> show(db.contents()
                            .seriesTable("ticks")
                            .where("price > 1")
                            .count()),
                    () -> db.series("ticks", Tick.class).appendAll(ticks(142, 144)),
                    () -> db.series("raw", Point.class).truncateBefore(70));
        }
    };

    record Letter(
            long id,
            String to,
            double weight,
            List<Integer> pages,
            Sample.Address address,
            Map<Sample.Colour, LocalDate> sent) {}

    record Tick(
            @Key Instant time, double price, @Nullable Integer size, String venue, BigDecimal fee, ZonedDateTime due) {}

    record Point(@Key long at, float value) {}

    abstract void fill(Database db);

    /** Each succeeds on what {@link #fill} has stored, if they run in order. */
    abstract List<Runnable> steps(Database db);

    static void withSamples(Database db, Consumer<DbSet<Sample>> work) {
        try (var context = new Sample.Context(db)) {
            work.accept(context.samples);
            context.saveChanges();
        }
    }

    /** A value may be decoded only when it is looked at. */
    static void show(Object... results) {
        Objects.requireNonNull(Arrays.toString(results));
    }

    private static List<Tick> ticks(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> new Tick(
                        Instant.ofEpochSecond(i),
                        i == 9 ? Double.NaN : i / 100.0,
                        i % 7 == 0 ? null : i,
                        i < 70 ? "a" : "b",
                        i == 5 ? new BigDecimal("1234567890123456789012.5") : BigDecimal.ONE,
                        Instant.EPOCH.atZone(ZoneId.of("Europe/Oslo"))))
                .toList();
    }
}
