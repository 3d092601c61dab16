package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.DbSet;
import dev.rize.annotation.Convert;
import dev.rize.annotation.Converter;
import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.query.Query;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Every type of field with its edges, in rows and in indexes. */
final class ValueContent implements Content {
    record Place(String city, int floor, List<String> rooms) {}

    record Slot(String room, LocalDate day) {}

    record Booking(@Key Slot slot, @Index String guest) {}

    private static final Booking BOOKING =
            new Booking(new Slot("attic ".repeat(50), LocalDate.of(1969, 12, 31)), "Ada");

    static class LocaleTag implements Converter<Locale, String> {
        @Override
        public String toStored(Locale locale) {
            return locale.toLanguageTag();
        }

        @Override
        public Locale fromStored(String tag) {
            return Locale.forLanguageTag(tag);
        }
    }

    @Index(fields = "home.city")
    @Index(fields = {"~visited.city", "!aLong"})
    static class Compound {
        @Key
        int id;

        boolean aBoolean;
        byte aByte;
        short aShort;
        long aLong;
        float aFloat;
        double aDouble;
        char aChar;
        int[] numbers;
        String[][] grid;

        @Index
        List<String> tags;

        Set<Edges.Colour> colours;
        Map<String, List<BigDecimal>> rates;
        Place home;
        List<Place> visited;

        @Convert(LocaleTag.class)
        Locale language;

        List<Object> facts() {
            return Arrays.asList(
                    id,
                    aBoolean,
                    aByte,
                    aShort,
                    aLong,
                    aFloat,
                    aDouble,
                    aChar,
                    Arrays.toString(numbers),
                    Arrays.deepToString(grid),
                    tags,
                    String.valueOf(colours),
                    rates,
                    home,
                    visited,
                    language);
        }
    }

    @Override
    public void write(Database db) {
        try (var context = new Plain(db)) {
            context.set(Singles.class).addAll(Singles.upTo(Singles.ROUND));
            context.set(Compound.class).addAll(compounds());
            context.set(Booking.class).add(BOOKING);
            context.saveChanges();
        }
    }

    @Override
    public void check(Database db) {
        assertThat(db.tables().names()).containsExactlyInAnyOrder("Singles", "Compound", "Booking");
        try (var context = new Plain(db)) {
            DbSet<Singles> singles = context.set(Singles.class);
            assertThat(Edges.exact(singles.allowScans().toList())).isEqualTo(Edges.exact(Singles.upTo(Singles.ROUND)));
            for (RecordComponent field : Singles.fields()) {
                Singles.checkEachEdgeIsFound(singles, field);
                int edges = Edges.BY_CLASS.get(field.getType()).size();
                List<Integer> nullsFirst = IntStream.range(edges, edges + Singles.ROUND)
                        .mapToObj(i -> i % Singles.ROUND + 1)
                        .toList();
                assertThat(singles.orderBy(field.getName()).limit(Singles.ROUND).toList())
                        .as(field.getName())
                        .extracting(Singles::id)
                        .isEqualTo(nullsFirst);
            }

            assertThat(context.set(Booking.class).find(BOOKING.slot())).hasValue(BOOKING);
            assertThat(context.set(Booking.class).where("guest = 'Ada'").toList())
                    .containsExactly(BOOKING);

            DbSet<Compound> compounds = context.set(Compound.class);
            assertThat(compounds.allowScans().toList().stream().map(Compound::facts))
                    .isEqualTo(compounds().stream().map(Compound::facts).toList());

            assertThat(ids(compounds.where("tags CONTAINS 'b'"))).containsExactly(1);
            assertThat(ids(compounds.where("home.city = 'Rize'"))).containsExactly(1);

            assertThat(ids(compounds.where(ValueContent_Compound_.visited.any(
                            ValueContent_Compound_.visited.city.ignoreCase().eq("TROMSØ")))))
                    .containsExactly(1);
        }
    }

    @Override
    public Consumer<Database> extend(Database db) {
        try (var context = new Plain(db)) {
            DbSet<Singles> singles = context.set(Singles.class);
            singles.remove(singles.find(1).orElseThrow());
            singles.add(Singles.of(Singles.ROUND + 2));
            context.set(Compound.class).find(1).orElseThrow().tags.remove("b");
            context.saveChanges();
        }
        return reopened -> {
            try (var context = new Plain(reopened)) {
                assertThat(context.set(Singles.class).where("anInt < -256").toList())
                        .extracting(Singles::id)
                        .containsExactlyInAnyOrder(2, 14);
                assertThat(ids(context.set(Compound.class).where("tags CONTAINS 'b'")))
                        .isEmpty();
            }
        };
    }

    private static List<Integer> ids(Query<Compound> query) {
        return query.toList().stream().map(row -> row.id).toList();
    }

    private static List<Compound> compounds() {
        var full = new Compound();
        full.id = 1;
        full.aBoolean = true;
        full.aByte = Byte.MIN_VALUE;
        full.aShort = Short.MAX_VALUE;
        full.aLong = Long.MIN_VALUE;
        full.aFloat = -0f;
        full.aDouble = Math.PI;
        full.aChar = 'ş';
        full.numbers = new int[] {3, -1, 3};
        full.grid = new String[][] {{"x", null}, {}, null};
        full.tags = Arrays.asList("b", null, "a", "a");
        full.colours = new LinkedHashSet<>(List.of(Edges.Colour.RED, Edges.Colour.BLUE));
        full.rates = new TreeMap<>(Map.of("NOK", List.of(new BigDecimal("11.50")), "TRY", List.of()));
        full.home = new Place("Rize", -2, List.of("hall", "attic"));
        full.visited = Arrays.asList(new Place("Tromsø", 1, null), null, new Place("ΟΔΟΣ İ", 2, List.of()));
        full.language = Locale.forLanguageTag("tr-TR");

        var empty = new Compound();
        empty.id = 2;
        empty.numbers = new int[0];
        empty.tags = List.of();
        empty.colours = Set.of();
        empty.rates = Map.of();
        empty.home = new Place(null, 0, List.of());

        var absent = new Compound();
        absent.id = 3;
        return List.of(full, empty, absent);
    }
}
