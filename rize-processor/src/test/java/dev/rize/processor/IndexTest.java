package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.spi.EntityModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexTest {
    private static final String TYPES = """
            record Phone(String number, List<String> notes) {}
            record Address(String city, int floor) {}
            static class Card { @Key int id; @Index(unique = true) @Relationship private A holder; }
            """;

    @Test
    void everyIndexIsListedWithItsMarksInOrder() {
        EntityModel model = Model.shop(TYPES + """
                @Index(fields = {"lat", "!lon"}) record Geo(@Index int lat, int lon) {}
                record Stop(@Index(unique = true) String name) {}
                @Index(fields = {"~!name", "!~home.city", "boss"}, unique = true)
                @Index(fields = {"id", "phones.number"})
                static class A {
                    @Key int id;
                    @Index @Index(ignoreCase = true, descending = true) String name;
                    @Index @Index(unique = true) Set<String> tags;
                    @Index int[] scores;
                    Address home; List<Phone> phones; Geo at; List<Stop> trail;
                    @Relationship private A boss;
                    @Relationship(inverse = "holder") private Card card;
                }
                """).codecOf("shop.Shop$A").model();

        assertThat(Described.indexes(model))
                .containsExactly(
                        "name",
                        "!~name",
                        "tags unique",
                        "scores",
                        "at.lat",
                        "at.lat,!at.lon",
                        "trail.name unique",
                        "!~name,!~home.city,boss unique",
                        "id,phones.number");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            fields = "nmae"                    | A stores no field "nmae". Did you mean "name"?
            fields = "home.cty"                | Address stores no field "cty". Did you mean "city"?
            fields = "home"                    | whole embedded value. Name its fields, each after a dot: city, floor
            fields = "phones"                  | whole embedded value
            fields = "counts"                  | A.counts is a map
            fields = "name.length"             | End the path at name
            fields = "~home.floor"             | only text has case, and that is stored as Integer
            fields = "~boss"                   | only text has case
            fields = "card"                    | Index the other side
            fields = {"tags", "phones.number"} | passes through 2 collections
            fields = "phones.notes"            | none that lies inside another
            fields = {"name", "!name"}         | names "name" twice
            fields = "name", descending = true | Write ! or ~ before a name
            unique = true                      | names no fields
            """)
    void mistakeIsReportedOnTheClass(String attributes, String phrase) {
        Model.shop(TYPES + "@Index(" + attributes + ") static class A { // here\n" + """
                    @Key int id; String name; Address home; List<Phone> phones; Set<String> tags;
                    Map<String, Integer> counts;
                    @Relationship private A boss; @Relationship(inverse = "holder") private Card card;
                }
                """)
                .failsWith("RizeIndex", "The index on A", phrase);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            @Index(fields = "id") int x;       | Move it to the class
            @Index(ignoreCase = true) Month x; | Remove ~ or ignoreCase
            @Index int[][] x;                  | passes through 2 collections
            Map<String, V> x; record V(@Index int i) {} | A.x is a map
            """)
    void mistakeIsReportedOnTheField(String field, String phrase) {
        Model.shop("static class A { @Key int id;\n" + field + " // here\n}\n").failsWith("RizeIndex", phrase);
    }
}
