package dev.rize.models;

import dev.rize.DbContext;
import dev.rize.annotation.Entity;
import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.MappedSuperclass;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random rows, in tables with the same fields and different indexes. */
abstract class OnIndexedRows {
    /** Values that begin with this differ only past the point at which an index cuts them. */
    private static final String LONG = "m".repeat(600);

    static final List<String> WORDS = Arrays.asList(
            null, "", "a", "A", "ab", "é", "É", "z", LONG, LONG + "a", LONG + "A", LONG + "b", LONG + "c");

    record Place(String city) {}

    @MappedSuperclass
    abstract static class Row {
        @Key
        int id;

        int shelf;
        String name;
        String title;
        Place place;
        List<String> tags;
        List<Place> stops;

        String city() {
            return place == null ? null : place.city();
        }
    }

    @Entity
    static class Plain extends Row {}

    @Entity
    @Index(fields = {"shelf", "!name"})
    @Index(fields = {"!title", "shelf"})
    @Index(fields = "~name")
    @Index(fields = "place.city")
    @Index(fields = "tags")
    @Index(fields = "stops.city")
    static class Indexed extends Row {}

    @Entity
    @Index(
            fields = {"shelf", "!~name"},
            unique = true)
    @Index(
            fields = {"place.city", "title"},
            unique = true)
    @Index(fields = "tags", unique = true)
    static class Unique extends Row {}

    static <T extends Row> void put(DbContext context, Class<T> type, T row) {
        if (context.set(type).find(row.id).isPresent()) {
            context.set(type).update(row);
        } else {
            context.set(type).add(row);
        }
        context.saveChanges();
    }

    static <T extends Row> T fill(T row, int id, long seed) {
        var random = new Random(seed);
        Supplier<String> word = () -> WORDS.get(random.nextInt(WORDS.size()));
        row.id = id;
        row.shelf = random.nextInt(3);
        row.name = word.get();
        row.title = word.get();
        row.place = random.nextInt(5) == 0 ? null : new Place(word.get());
        row.tags = Stream.generate(word).limit(random.nextInt(3)).toList();
        row.stops =
                Stream.generate(word).limit(random.nextInt(3)).map(Place::new).toList();
        return row;
    }

    static List<Integer> ids(List<? extends Row> rows) {
        return rows.stream().map(row -> row.id).toList();
    }
}
