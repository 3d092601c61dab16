package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.annotation.OnDelete;
import dev.rize.spi.EntityCodec;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.spi.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated codecs, compiled with every warning on, loaded and run. */
class CodecTest {
    private record Sample(String type, Kind kind, Object value) {}

    private static List<Sample> samples() {
        ZonedDateTime time = ZonedDateTime.parse("2024-02-29T10:15:30.123456789+01:00[Europe/Paris]");
        List<Sample> samples = new ArrayList<>();
        for (Sample primitive : List.of(
                new Sample("boolean", Kind.BOOLEAN, true),
                new Sample("byte", Kind.BYTE, Byte.MIN_VALUE),
                new Sample("short", Kind.SHORT, Short.MIN_VALUE),
                new Sample("int", Kind.INT, Integer.MIN_VALUE),
                new Sample("long", Kind.LONG, Long.MIN_VALUE),
                new Sample("char", Kind.CHAR, 'x'),
                new Sample("float", Kind.FLOAT, -0.0f),
                new Sample("double", Kind.DOUBLE, Double.MAX_VALUE))) {
            samples.add(primitive);
            samples.add(new Sample(primitive.value().getClass().getName(), primitive.kind(), primitive.value()));
        }
        samples.addAll(List.of(
                new Sample("BigInteger", Kind.BIG_INTEGER, BigInteger.TEN),
                new Sample("BigDecimal", Kind.BIG_DECIMAL, new BigDecimal("1.50")),
                new Sample("String", Kind.STRING, "text"),
                new Sample("DayOfWeek", Kind.ENUM, DayOfWeek.MONDAY),
                new Sample("UUID", Kind.UUID, new UUID(1, 2)),
                new Sample("byte[]", Kind.BYTES, new byte[] {1}),
                new Sample("Date", Kind.DATE, Date.from(Instant.EPOCH)),
                new Sample("Instant", Kind.INSTANT, time.toInstant()),
                new Sample("LocalDate", Kind.LOCAL_DATE, time.toLocalDate()),
                new Sample("LocalTime", Kind.LOCAL_TIME, time.toLocalTime()),
                new Sample("LocalDateTime", Kind.LOCAL_DATE_TIME, time.toLocalDateTime()),
                new Sample(
                        "OffsetTime", Kind.OFFSET_TIME, time.toOffsetDateTime().toOffsetTime()),
                new Sample("OffsetDateTime", Kind.OFFSET_DATE_TIME, time.toOffsetDateTime()),
                new Sample("ZonedDateTime", Kind.ZONED_DATE_TIME, time),
                new Sample("Duration", Kind.DURATION, Duration.ofNanos(1)),
                new Sample("Period", Kind.PERIOD, Period.ofDays(1)),
                new Sample("Year", Kind.YEAR, Year.from(time)),
                new Sample("YearMonth", Kind.YEAR_MONTH, YearMonth.from(time)),
                new Sample("MonthDay", Kind.MONTH_DAY, MonthDay.from(time)),
                new Sample("ZoneId", Kind.ZONE_ID, time.getZone()),
                new Sample("ZoneOffset", Kind.ZONE_OFFSET, time.getOffset()),
                new Sample("int[][]", Kind.ARRAY, new int[][] {{1}}),
                new Sample("byte[][]", Kind.ARRAY, new byte[][] {{1}}),
                new Sample("List<List<String>[]>", Kind.LIST, List.of()),
                new Sample("Collection<String>", Kind.LIST, List.of()),
                new Sample("Map<String, List<Integer>>", Kind.MAP, Map.of()),
                new Sample("Point", Kind.RECORD, null),
                new Sample("Set<List<Month>>", Kind.SET, Set.of())));
        return samples;
    }

    @Test
    void samplesCoverEveryKind() {
        // No field of an entity has the kind of the models without a schema.
        assertThat(samples()).extracting(Sample::kind).hasSameElementsAs(EnumSet.complementOf(EnumSet.of(Kind.ANY)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"public", "private", "final", "private final"})
    void everyKindTravelsThroughAField(String modifiers) {
        List<Sample> samples = samples();
        StringBuilder fields = new StringBuilder();
        StringBuilder initializer = new StringBuilder();
        for (int i = 0; i < samples.size(); i++) {
            String type = samples.get(i).type();
            fields.append("%s %s f%d;\n".formatted(modifiers, type, i));
            String zero = type.equals("boolean") ? "false" : type.matches("[a-z]+") ? "0" : "null";
            initializer.append("f%d = %s;\n".formatted(i, zero));
        }
        EntityCodec<Object> codec = new Model()
                .file(
                        "shop.All",
                        "class All { record Point(int x) {}\n" + fields + "@Key int id; All() {\n" + initializer
                                + "} }")
                .codecOf("shop.All");
        Object original = codec.create();
        for (int i = 0; i < samples.size(); i++) {
            codec.set(original, i, samples.get(i).value());
        }

        Object copy = copy(codec, original);

        for (int i = 0; i < samples.size(); i++) {
            assertThat(codec.get(copy, i)).isEqualTo(samples.get(i).value());
            assertThat(codec.model().fields().get(i).type().kind())
                    .isEqualTo(samples.get(i).kind());
        }
    }

    @Test
    void inheritedFieldsComeFirstWithTheTypesTheEntityGivesThem() {
        EntityCodec<Object> codec = new Model()
                .file(
                        "base.Root",
                        "abstract class Root<K> { @Key private K id; final List<K> past = new ArrayList<>(); }")
                .file("base.Base", "public abstract class Base<K> extends Root<K> { protected long stamp; }")
                .file("shop.A", """
                        @Entity class A extends base.Base<String> {
                            static int counter;
                            transient Object cache;
                            @NotMapped Thread worker;
                            int own;
                        }
                        """)
                .codecOf("shop.A");
        Object original = codec.create();
        List<Object> values = List.of("key", List.of("old"), 5L, 6);
        IntStream.range(0, 4).forEach(i -> codec.set(original, i, values.get(i)));

        Object copy = copy(codec, original);

        assertThat(codec.model().fields())
                .extracting(EntityModel.Field::name)
                .containsExactly("id", "past", "stamp", "own");
        assertThat(codec.model().fields().get(1).type().element().kind()).isEqualTo(Kind.STRING);
        assertThat(IntStream.range(0, 4).mapToObj(i -> codec.get(copy, i))).containsExactlyElementsOf(values);
    }

    @Test
    void readClearsReferencesAndLeavesCollections() {
        EntityCodec<Object> codec = Model.shop("""
                static class A {
                    @NavigationCollection("parent") private final List<A> children = new ArrayList<>();
                    @Relationship private final A parent = this;
                    @Key int id;
                }
                """).codecOf("shop.Shop$A");

        Object copy = copy(codec, codec.create());

        assertThat(codec.get(copy, 1)).isNull();
        assertThat(codec.get(copy, 2)).isEqualTo(List.of());
        assertThatThrownBy(() -> codec.get(copy, 3)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void onlyPrimitiveForeignKeysOutsideTheKeyMayStandForNone() {
        EntityCodec<Object> codec = Model.shop("""
                static class B { @Key long id; }
                static class A {
                    @Key int id; short plain; Integer boxed; int other;
                    @Relationship(foreignKey = "id") private B first;
                    @Relationship(foreignKey = "plain") private B second;
                    @Relationship(foreignKey = "boxed") private B third;
                }
                """).codecOf("shop.Shop$A");
        Row row = new Row();

        codec.write(codec.create(), row);

        assertThat(row.writers).containsExactly("long", "foreignKey", "INT", "long");
    }

    @Test
    void finalClassWithAPrivateConstructorIsCreated() {
        EntityCodec<Object> codec = Model.shop("static final class A { @Key int id; private A() { id = 7; } }")
                .codecOf("shop.Shop$A");

        assertThat(codec.get(codec.create(), 0)).isEqualTo(7);
    }

    @Test
    void modelHoldsWhatTheAnnotationsSay() {
        EntityModel model = Model.shop("""
                @StoredAs("orders") static class A {
                    @Key @AutoGenerated UUID id;
                    @Version long version;
                    @StoredAs("title") @Size(50) @Required @Index(unique = true) String name;
                    @Index byte[] hash;
                    @Required @Index(unique = true) @Relationship private A twin;
                    @NavigationCollection("twin") Set<A> twins;
                    @NavigationCollection("twin") Collection<A> again;
                }
                """).codecOf("shop.Shop$A").model();

        assertThat(model.storedName()).isEqualTo("orders");
        assertThat(model.fields())
                .extracting(EntityModel.Field::traits)
                .containsExactly(
                        Set.of(Trait.KEY, Trait.GENERATED),
                        Set.of(Trait.PRIMITIVE, Trait.VERSION),
                        Set.of(Trait.REQUIRED),
                        Set.of());
        assertThat(Described.indexes(model)).containsExactly("name unique", "hash", "twin unique");
        assertThat(model.fields().get(2).storedName()).isEqualTo("title");
        assertThat(model.fields().get(2).maxSize()).isEqualTo(50);
        assertThat(model.references().get(0).traits()).containsOnly(Trait.REQUIRED);
        assertThat(model.collections())
                .extracting(EntityModel.Children::traits)
                .containsExactly(Set.of(Trait.SET), Set.of());
    }

    @Test
    void relationshipsHaveTheirDefaultsFilledIn() {
        EntityModel model = Model.shop("""
                static class Seat { @Key int row; @Key int number; String code; @Relationship private A holder; }
                static class A {
                    @Key long r; short n; String code;
                    @Relationship private Seat hidden;
                    @Relationship(references = "code") private Seat hiddenByCode;
                    @Relationship(foreignKey = "r") @Relationship(foreignKey = "n", onDelete = OnDelete.SET_NULL)
                    private Seat composite;
                    @Relationship(foreignKey = "code", references = "code") private Seat byCode;
                }
                """).codecOf("shop.Shop$A").model();

        assertThat(model.references())
                .extracting(reference -> reference.foreignKey() + " " + reference.references())
                .containsExactly("[] [row, number]", "[] [code]", "[r, n] [row, number]", "[code] [code]");
        assertThat(model.references())
                .extracting(EntityModel.Reference::onDelete)
                .containsExactly(OnDelete.RESTRICT, OnDelete.RESTRICT, OnDelete.SET_NULL, OnDelete.RESTRICT);
    }

    private static Object copy(EntityCodec<Object> codec, Object original) {
        Row row = new Row();
        codec.write(original, row);
        Object copy = codec.create();
        codec.read(copy, row);
        return copy;
    }
}
