package dev.rize.explorer;

import dev.rize.Database;
import dev.rize.annotation.Key;
import dev.rize.annotation.OnDelete;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A small database with something of every model, and values that are easy to show wrongly. */
final class Samples {
    static final String MARKUP = "<img src=x onerror=\"document.title='run'\"><b>bold</b>";
    static final String ODD_KEY = "O'Hara ] OR 1=1";
    static final long LONG_ID = 9_007_199_254_740_993L;
    static final int ORDERS = 120;
    static final int READINGS = 30_000;

    record Reading(@Key Instant time, double celsius, int humidity) {}

    record Job(String name, int priority) {}

    private Samples() {}

    static Database fill(Database db) {
        StoredTable customers = db.tables()
                .create(
                        "Customer",
                        FieldDefinition.of("code", String.class).key(),
                        FieldDefinition.of("name", String.class),
                        FieldDefinition.of("account", Long.class),
                        FieldDefinition.of("referred by", String.class).references("Customer", OnDelete.SET_NULL));
        customers.insert(Map.of("code", "ADA", "name", MARKUP, "account", LONG_ID));
        customers.insert(Map.of("code", ODD_KEY, "name", "long ".repeat(1000) + "end", "referred by", "ADA"));
        db.tables()
                .create(
                        "Order",
                        FieldDefinition.of("id", int.class).autoIncrement(),
                        FieldDefinition.of("customer", String.class).references("Customer", OnDelete.RESTRICT),
                        FieldDefinition.of("total", BigDecimal.class))
                .insertAll(IntStream.rangeClosed(1, ORDERS)
                        .mapToObj(i -> Map.of(
                                "customer",
                                i % 40 == 1 ? ODD_KEY : "ADA",
                                "total",
                                BigDecimal.valueOf(1990L + i * 37 % ORDERS * 10L, 2)))
                        .toList());
        db.tables().create(MARKUP, FieldDefinition.of(MARKUP, String.class).references("Customer", OnDelete.CASCADE));
        db.documents()
                .store("notes", Map.of("id", 1, "author", Map.of("name", "Ada", "tags", List.of("first", MARKUP))));
        db.documents().store("notes", Map.of("id", 2, "author", Map.of("name", "Bo")));
        db.series("weather", Reading.class)
                .appendAll(IntStream.range(0, READINGS)
                        .mapToObj(i -> new Reading(
                                Instant.parse("2025-01-01T00:00:00Z").plusSeconds(60L * i),
                                Math.round(80 * Math.sin(i / 900.0)) / 10.0,
                                i % 100))
                        .toList());
        db.collections().queue("jobs", Job.class).addAll(List.of(new Job("resize", 1), new Job("mail", 5)));
        db.collections().childrenOf(7).bag("remarks", String.class).add("Gift");
        db.settings().set("volume", 5);
        db.blobs().create("<script>blob</script>".getBytes(StandardCharsets.UTF_8));
        return db;
    }
}
