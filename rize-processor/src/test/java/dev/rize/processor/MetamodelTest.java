package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class MetamodelTest {
    private static final String PEOPLE = """
            public class People {
                public record Geo(float lat) {}
                public record Address(String city, Geo geo, List<Phone> phones) {}
                public record Phone(String number, Geo mast) {}
                @Convert(Cents.class) public record Money(long cents) {}
                public static class Cents implements Converter<Money, Long> {
                    public Cents() {}
                    public Long toStored(Money money) { return money.cents(); }
                    public Money fromStored(Long cents) { return new Money(cents); }
                }
                public static class Person {
                    @Key int id; Address address; Geo addressGeo; List<Phone> phones; int[] scores;
                    Map<String, Geo> places; Money savings;
                    @Relationship(inverse = "holder") private Card card;
                }
                @Entity public static class Pilot extends Person {}
                public static class Card { @Key int id; @Index(unique = true) @Relationship private Person holder; }
            }
            """;

    @Test
    void attributesAreTypedOnWhatTheirFiltersTest() {
        new Model().file("shop.People", PEOPLE).file("app.Queries", """
                        import dev.rize.query.*; import shop.*; import shop.People.*;
                        import static shop.People_Person_.*;
                        class Queries {
                            Filter<Person> city = address.city.eq("Oslo");
                            Filter<Person> phone = phones.any(phones.number.eq("1"));
                            Attribute<Person, Address> whole = address;
                            NumberAttribute<Person, Float, Double> deep = address.geo.lat;
                            NumberAttribute<Phone, Float, Double> relative = address.phones.mast.lat;
                            CollectionAttribute<Person, List<Phone>, Phone> all = address.phones;
                            CollectionAttribute<Person, int[], Integer> array = scores;
                            MapAttribute<Person, String, Geo> map = places;
                            Attribute<Person, Money> converted = savings;
                            Reference<Person, Card> inverse = card;
                            Filter<Pilot> inherited = People_Pilot_.address.city.eq("Oslo");
                        }
                        """).compileStrictly();
    }

    @Test
    void pathsStartAtTheEntityOrTheNearestCollection() throws IOException {
        String source = new Model()
                .file("shop.People", PEOPLE)
                .compile()
                .generatedSourceFile("shop.People_Person_")
                .orElseThrow()
                .getCharContent(false)
                .toString();

        assertThat(source)
                .contains(
                        "lat = new NumberAttribute<>(\"address.geo.lat\")",
                        "super(\"address.phones\")",
                        "number = new StringAttribute<>(\"number\")",
                        "lat = new NumberAttribute<>(\"mast.lat\")");
    }
}
