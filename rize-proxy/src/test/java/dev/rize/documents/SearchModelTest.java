package dev.rize.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.document.DocumentStore;
import dev.rize.places.Places;
import dev.rize.query.Query;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Whatever a field holds and however it is read, the index finds what a scan does, and that is what the class reads. */
@Tag("slow")
@Tag(Places.MANY_REQUESTS)
class SearchModelTest {
    private static final String STEM = "s".repeat(88);
    private static final List<Object> VALUES = Arrays.asList(
            null,
            0,
            1,
            7,
            -3,
            7L,
            1L << 40,
            0.1,
            0.1f,
            7.0,
            -0.0,
            2.5f,
            Double.NaN,
            new BigDecimal("0.10"),
            "",
            "0",
            "7",
            "07",
            "7.0",
            "0.1",
            "1e1",
            "true",
            "RED",
            "red",
            "a",
            'a',
            "ab",
            "2026-01-02",
            STEM + "a",
            STEM + "abcdefgh",
            STEM + "abcdefgi",
            true,
            false,
            LocalDate.of(2026, 1, 2),
            LocalDate.of(2026, 1, 3).atStartOfDay(),
            List.of(),
            List.of(7, "a"),
            Map.of("v", 7));
    private static final List<String> NUMBERS = List.of("0", "1", "7", "-3", "0.1", "2.5", "10", "1099511627776");
    private static final List<String> TEXTS = List.of(
            "''", "'0'", "'7'", "'7.0'", "'0.1'", "'true'", "a", "ab", "'2026-01-02'", "'NaN'", STEM + "abcdefgh");

    enum Color {
        RED,
        GREEN
    }

    static class Inner {
        int whole = 1;
        float single;
        String text;
    }

    static class Typed {
        long id;
        int whole;
        Long boxed;
        double real;
        float single;
        BigDecimal decimal;
        String text;
        String preset = "a";
        boolean flag;
        Color color;
        LocalDateTime time;
        int[] wholes;
        Inner inner;
        List<Inner> inners;
        Object open;
    }

    private record Field(String name, List<String> literals, Function<Typed, List<?>> values) {}

    private static final List<Field> FIELDS = List.of(
            one("whole", NUMBERS, t -> t.whole),
            one("boxed", NUMBERS, t -> t.boxed),
            one("real", NUMBERS, t -> t.real),
            one("single", NUMBERS, t -> t.single),
            one("decimal", NUMBERS, t -> t.decimal),
            one("text", TEXTS, t -> t.text),
            one("preset", TEXTS, t -> t.preset),
            one("flag", List.of("true", "false"), t -> t.flag),
            one("color", List.of("RED", "GREEN"), t -> t.color),
            one("time", List.of("2026-01-02", "2026-01-03"), t -> t.time),
            one("inner.whole", NUMBERS, t -> t.inner == null ? null : t.inner.whole),
            one("inner.single", NUMBERS, t -> t.inner == null ? null : t.inner.single),
            new Field(
                    "inners.whole",
                    NUMBERS,
                    t -> t.inners == null
                            ? List.of()
                            : t.inners.stream()
                                    .map(inner -> inner == null ? null : inner.whole)
                                    .toList()),
            new Field(
                    "inners.text",
                    TEXTS,
                    t -> t.inners == null
                            ? List.of()
                            : t.inners.stream()
                                    .map(inner -> inner == null ? null : inner.text)
                                    .toList()));

    @Property(tries = 12, seed = "20261220")
    void indexScanAndClassAgree(@ForAll long seed) {
        var random = new Random(seed);
        try (Database db = Places.scratch()) {
            DocumentStore documents = db.documents();
            List<Map<String, Object>> all = IntStream.rangeClosed(1, 60)
                    .mapToObj(id -> document(random, id))
                    .toList();
            documents.excludeFromIndex(
                    "plain", "whole", "boxed", "real", "single", "decimal", "text", "preset", "flag", "color", "time",
                    "wholes", "inner", "inners", "open");
            documents.storeAll("plain", all);
            documents.storeAll(
                    "indexed",
                    IntStream.rangeClosed(1, 60)
                            .mapToObj(id -> document(random, id))
                            .toList());
            documents.storeAll("indexed", all);
            int indexed = 0;
            for (int i = 0; i < 250; i++) {
                String filter = filter(random, 2);
                indexed += agree(documents, Typed.class, filter, typed -> typed.id)
                        + agree(documents, String.class, filter, json -> json);
            }
            assertThat(indexed).isGreaterThan(150);
            checkEqualityAgainstObjects(documents.query("indexed", Typed.class));
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    private static void checkEqualityAgainstObjects(Query<Typed> query) {
        List<Typed> loaded = query.toList();
        for (Field field : FIELDS) {
            for (Object value : loaded.stream()
                    .flatMap(typed -> field.values.apply(typed).stream())
                    .distinct()
                    .toList()) {
                assertThat(query.where(field.name + " = ?", value).stream().map(typed -> typed.id))
                        .as("%s = %s", field.name, value)
                        .containsExactlyElementsOf(loaded.stream()
                                .filter(typed ->
                                        field.values.apply(typed).stream().anyMatch(own -> same(own, value)))
                                .map(typed -> typed.id)
                                .toList());
            }
        }
    }

    /** Returns 1 if the index could answer the filter. */
    private static <T> int agree(DocumentStore documents, Class<T> type, String filter, Function<T, Object> identity) {
        Query<T> indexed = documents.query("indexed", type).where(filter).refuseScans();
        if (indexed.explain().startsWith("Scan")) {
            return 0;
        }
        assertThat(indexed.stream().map(identity).toList())
                .as("%s as %s", filter, type)
                .isEqualTo(documents.query("plain", type).where(filter).stream()
                        .map(identity)
                        .toList());
        return 1;
    }

    private static String filter(Random random, int depth) {
        int shape = random.nextInt(depth == 0 ? 6 : 9);
        if (shape > 5) {
            return "(" + filter(random, depth - 1) + (shape == 6 ? " OR " : " AND ") + filter(random, depth - 1) + ")";
        }
        Field field = pick(random, FIELDS);
        String literal = pick(random, field.literals);
        return switch (shape) {
            case 0 -> "wholes CONTAINS " + pick(random, NUMBERS);
            case 1 ->
                pick(random, List.of("open", "open.v"))
                        + pick(random, List.of(" = ", " < ", " >= "))
                        + pick(random, random.nextBoolean() ? NUMBERS : TEXTS);
            case 2 -> field.name + " BETWEEN " + literal + " AND " + pick(random, field.literals);
            case 3 -> field.name + " IN (" + literal + ", " + pick(random, field.literals) + ")";
            default -> field.name + pick(random, List.of(" = ", " < ", " <= ", " > ", " >= ")) + literal;
        };
    }

    private static Map<String, Object> document(Random random, long id) {
        Map<String, Object> document = fields(
                random, "whole", "boxed", "real", "single", "decimal", "text", "preset", "flag", "color", "time",
                "wholes", "open");
        document.put("id", id);
        for (String name : List.of("inner", "inners")) {
            Object object = fields(random, "whole", "single", "text");
            document.put(
                    name,
                    pick(
                            random,
                            Arrays.asList(
                                    object,
                                    object,
                                    Arrays.asList(object, fields(random, "WHOLE", "text"), 5),
                                    null,
                                    "text")));
        }
        return document;
    }

    private static Map<String, Object> fields(Random random, String... names) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Stream.of(names).filter(name -> random.nextInt(6) > 0).forEach(name -> fields.put(name, pick(random, VALUES)));
        return fields;
    }

    private static boolean same(Object a, Object b) {
        if (a instanceof BigDecimal left && b instanceof BigDecimal right) {
            return left.compareTo(right) == 0;
        }
        return (a instanceof Number left && b instanceof Number right)
                ? Double.compare(left.doubleValue() + 0.0, right.doubleValue() + 0.0) == 0
                : Objects.equals(a, b);
    }

    private static Field one(String name, List<String> literals, Function<Typed, Object> value) {
        return new Field(name, literals, typed -> Collections.singletonList(value.apply(typed)));
    }

    private static <V> V pick(Random random, List<V> values) {
        return values.get(random.nextInt(values.size()));
    }
}
