package dev.rize.jpa;

import static dev.rize.jpa.Music.named;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.jpa.Music.Album;
import dev.rize.jpa.Music.Band;
import dev.rize.jpa.Music.Cover;
import dev.rize.jpa.Music.Genre;
import dev.rize.jpa.Music.Review;
import dev.rize.jpa.Music.Soloist;
import java.util.List;
import java.util.function.Consumer;

/** Runs one scenario on Hibernate and on Rize, each with an empty database. */
abstract class OnBoth {
    /** Both see what is expected. */
    static void same(Consumer<Provider> scenario, String... expected) {
        differs(scenario, List.of(expected), List.of(expected));
    }

    static void differs(Consumer<Provider> scenario, List<String> onHibernate, List<String> onRize) {
        var hibernate = new HibernateProvider();
        scenario.accept(hibernate);
        assertThat(hibernate.seen).as("Hibernate").isEqualTo(onHibernate);
        try (Database db = Rize.inMemory()) {
            var rize = new RizeProvider(db);
            scenario.accept(rize);
            assertThat(rize.seen).as("Rize").isEqualTo(onRize);
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    /** Artists 1, a band with albums 1 and 2, and 2, a soloist. Album 1 has some of everything. */
    static void fill(Provider provider) {
        Band band = named(new Band(), 1, "Quartet");
        Album first = named(new Album(), 1, "Alpha");
        Album second = named(new Album(), 2, "Beta");
        Genre folk = named(new Genre(), 1, "folk");
        first.setArtist(band);
        second.setArtist(band);
        first.cover = named(new Cover(), 1, "blue");
        first.addTrack(2, "two");
        first.addTrack(1, "one");
        first.genres.addAll(List.of(named(new Genre(), 2, "jazz"), folk));
        second.genres.add(folk);
        first.reviews.addAll(List.of(named(new Review(), 1, "good"), named(new Review(), 2, "bad")));
        provider.add(band, named(new Soloist(), 2, "Ann"), first, second);
    }

    static Album album(Unit unit, int id) {
        return unit.find(Album.class, id);
    }
}
