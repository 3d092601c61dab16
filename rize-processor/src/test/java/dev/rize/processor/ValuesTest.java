package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.spi.EntityCodec;
import dev.rize.spi.EntityModel;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Embedded values, maps and converters. */
class ValuesTest {
    private static final String TYPES = """
            record Phone(String number) {}
            @Convert(Cents.class) record Money(long cents) {}
            static class Cents implements Converter<Money, Long> {
                public Long toStored(Money money) { return money.cents(); }
                public Money fromStored(Long cents) { return new Money(cents); }
            }
            abstract static class AsText<V> implements Converter<V, String> {
                public String toStored(V value) { return "" + value; }
                public V fromStored(String text) { return null; }
            }
            static class YesNo extends AsText<Boolean> {}
            static class Joined extends AsText<List<String>> {}
            static class Picky extends AsText<Year> { Picky(int only) {} }
            abstract static class Opaque implements Converter<Year, Thread> {}
            """;

    @Test
    void embeddedValuesNestAndFillContainers() {
        EntityModel model = model("""
                static class Place<N> { private N name; }
                static class Address extends Place<String> {
                    @StoredAs("zip") @Size(5) @Required String code; int floor; Phone phone; @NotMapped Thread worker;
                    private Address() {}
                }
                static class A {
                    @Key Phone id; @Embedded Address home; Phone[] array; Collection<Phone> all; Map<Month, Set<Phone>> map;
                }
                """);

        assertThat(Described.fields(model))
                .containsExactly(
                        "id {number STRING} [KEY]",
                        "home {name STRING, code as zip STRING max 5 [REQUIRED], floor INT [PRIMITIVE], phone {number STRING}}",
                        "array ARRAY({number STRING})",
                        "all LIST({number STRING})",
                        "map MAP(ENUM, SET({number STRING}))");
    }

    @Test
    void converterTakesTheOutermostTypeThatItFits() {
        EntityModel model = model("""
                record Price(Money net, @Convert(YesNo.class) boolean taxed) {}
                static class A {
                    @Key Money id; @Convert(Joined.class) @Size(9) List<String> words; Price price;
                    @Convert(YesNo.class) Map<Money, List<Boolean>> flags;
                }
                """);

        assertThat(Described.fields(model))
                .containsExactly(
                        "id Money>LONG [KEY]",
                        "words List>STRING max 9",
                        "price {net Money>LONG, taxed Boolean>STRING [PRIMITIVE]}",
                        "flags MAP(Money>LONG, LIST(Boolean>STRING))");
    }

    @Test
    void convertedPrimitiveWithoutAStoredValueReadsAsZero() {
        EntityCodec<Object> codec = Model.shop(
                        TYPES + "static class A { @Key int id; @Convert(YesNo.class) private boolean on = true; }")
                .codecOf("shop.Shop$A");
        Row row = new Row();
        row.values.addAll(Arrays.asList(1L, null));
        Object entity = codec.create();

        codec.read(entity, row);

        assertThat(codec.get(entity, 1)).isEqualTo(false);
    }

    @Test
    void embeddedAndConvertedKeysMayBeReferredTo() {
        EntityModel model = model("""
                static class Line { @Key Phone phone; }
                static class Coin { @Key Money worth; }
                static class A {
                    @Key int id; Money worth;
                    @Relationship private Line line;
                    @Relationship private Coin hidden;
                    @Relationship(foreignKey = "worth") private Coin coin;
                }
                """);

        assertThat(Described.references(model))
                .containsExactly("line []>[phone]", "hidden []>[worth]", "coin [worth]>[worth]");
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            @Embedded V x;   | abstract static class V {}      | RizeFieldType | V cannot be embedded: it is abstract
            V<String> x;     | record V<T>(T t) {}             | RizeFieldType | it has type parameters
            @Embedded V x;   | class V {}                      | RizeFieldType | Declare it static
            @Embedded V x;   | static class V { V(int i) {} }  | RizeFieldType | Add one, or make it a record
            @Embedded V x;   | static class V extends A {}     | RizeFieldType | it extends an entity
            @Embedded Random x; |                              | RizeFieldType | belongs to the JDK
            @Embedded String x; |                              | RizeFieldType | Remove @Embedded
            V x;             | record V(List<V> more) {}       | RizeFieldType | V would be stored inside itself
            V x;             | record V(A owner) {}            | RizeFieldType | It holds an entity
            V x;             | record V(@Relationship A a) {}  | RizeFieldType | cannot hold a navigation
            V x;             | private record V() {}           | RizeFieldType | Remove private
            V x;             | @Embedded static class V { @Version int v; } | RizeMisplaced | lies in an embedded value
            V x;             | @Embedded static class V { @Size(1) int v; } | RizeSize      | @Size cannot measure int
            V x;             | @Embedded static class V { int a; @StoredAs("a") int b; } | RizeStoredName | V.a and V.b
            Map<Phone, String> x; |                            | RizeFieldType | must be a single value
            @Key Phone x;    |                                 | RizeKeyType   | must be the only one
            @Convert(YesNo.class) List<Year> x; |              | RizeFieldType | YesNo converts Boolean, which is neither
            @Convert(Opaque.class) Year x; |                   | RizeFieldType | converts to Thread, which cannot be stored
            @Convert(Picky.class) Year x; |                    | RizeConstructor | cannot create Picky
            @Version Money x; |                                | RizeVersion   | it is converted
            """)
    void mistakeIsReportedOnItsLine(String field, String type, String tag, String phrase) {
        Model.shop(TYPES + "static class A { @Key int id;\n" + field + " } " + Objects.toString(type, "")
                        + " // here\n")
                .failsWith(tag, phrase);
    }

    @Test
    void embeddedKeyHoldsOnlyKeyTypes() {
        Model.shop("record Id(List<String> parts) {}\n static class A { @Key Id id; } // here\n")
                .failsWith("RizeKeyType", "Each field of an embedded key");
    }

    private static EntityModel model(String classes) {
        return Model.shop(TYPES + classes).codecOf("shop.Shop$A").model();
    }
}
