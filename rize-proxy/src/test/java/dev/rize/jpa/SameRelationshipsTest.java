package dev.rize.jpa;

import static dev.rize.jpa.Music.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.RizeException;
import dev.rize.jpa.Music.Album;
import dev.rize.jpa.Music.Artist;
import dev.rize.jpa.Music.Band;
import dev.rize.jpa.Music.Cover;
import dev.rize.jpa.Music.Genre;
import dev.rize.jpa.Music.Review;
import dev.rize.jpa.Music.Soloist;
import dev.rize.jpa.Music.Track;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.Test;

class SameRelationshipsTest extends OnBoth {
    @Test
    void graphComesBackFromBothSidesInOrder() {
        same(
                db -> {
                    fill(db);
                    db.see(unit -> List.of(album(unit, 1).tracks, album(unit, 1).genres, album(unit, 1).reviews));
                    db.see(unit -> unit.find(Artist.class, 1).albums);
                    db.see(unit -> unit.find(Genre.class, 1).albums);
                    db.see(unit -> unit.find(Cover.class, 1).album);
                    db.see(unit -> unit.find(Track.class, 1).album.getArtist().kind());
                },
                "[[one, two], [jazz, folk], [bad, good]]",
                "[Beta, Alpha]",
                "[Alpha, Beta]",
                "Alpha",
                "band of 4");
    }

    @Test
    void findAndQueriesArePolymorphic() {
        same(
                db -> {
                    fill(db);
                    db.see(unit -> unit.all(Artist.class, "name").stream()
                            .map(Artist::kind)
                            .toList());
                    db.see(unit -> unit.all(Soloist.class, "id"));
                    db.see(unit -> unit.find(Band.class, 2));
                },
                "[soloist, band of 4]",
                "[Ann]",
                "null");
    }

    @Test
    void eagerNavigationsOutliveTheUnitAndLazyOnesDoNot() {
        same(
                db -> {
                    fill(db);
                    Album album = db.call(unit -> unit.find(Track.class, 1).album);
                    db.see(unit -> List.of(album.cover, album.reviews));
                    assertThatThrownBy(() -> album.getArtist().kind())
                            .isInstanceOfAny(LazyInitializationException.class, RizeException.class);
                    assertThatThrownBy(() -> album.genres.get(0))
                            .isInstanceOfAny(LazyInitializationException.class, RizeException.class);
                },
                "[blue, [bad, good]]");
    }

    @Test
    void orphansAreRemovedOnlyWhereThatIsAskedFor() {
        same(
                db -> {
                    fill(db);
                    db.run(unit -> {
                        album(unit, 1).tracks.remove(0);
                        album(unit, 1).cover = named(new Cover(), 2, "red");
                        album(unit, 1).reviews.clear();
                        album(unit, 1).genres.clear();
                    });
                    db.see(SameRelationshipsTest::dependents);
                },
                "[[two], [red], [good, bad], [folk, jazz]]");
    }

    @Test
    void removalCascadesOnlyWhereThatIsAskedFor() {
        same(
                db -> {
                    fill(db);
                    db.attempt(unit -> unit.remove(unit.find(Artist.class, 1)));
                    db.attempt(unit -> unit.remove(album(unit, 1)));
                    db.see(SameRelationshipsTest::dependents);
                },
                "refused",
                "saved",
                "[[], [], [], [folk, jazz]]");
    }

    @Test
    void memberThatIsTakenOutEscapesTheCascade() {
        same(
                db -> {
                    fill(db);
                    db.run(unit -> {
                        album(unit, 1).reviews.remove(unit.find(Review.class, 1));
                        unit.remove(album(unit, 1));
                    });
                    db.see(unit -> unit.all(Review.class, "id"));
                },
                "[good]");
    }

    @Test
    void membersMoveBetweenOwners() {
        same(
                db -> {
                    fill(db);
                    db.run(unit -> {
                        Review review = unit.find(Review.class, 1);
                        album(unit, 1).reviews.remove(review);
                        album(unit, 2).reviews.add(review);
                        album(unit, 2).setArtist(unit.find(Artist.class, 2));
                        album(unit, 2).genres.add(0, unit.find(Genre.class, 2));
                    });
                    db.see(unit -> List.of(album(unit, 1).reviews, album(unit, 2).reviews, album(unit, 2).genres));
                    db.see(unit -> unit.find(Artist.class, 2).albums);
                },
                "[[bad], [good], [jazz, folk]]",
                "[Beta]");
    }

    @Test
    void requiredAndOneToOneReferencesAreEnforced() {
        same(
                db -> {
                    fill(db);
                    db.attempt(unit -> unit.add(named(new Track(), 3, "stray")));
                    db.attempt(unit -> {
                        album(unit, 2).cover = album(unit, 1).cover;
                    });
                },
                "refused",
                "refused");
    }

    @Test
    void versionRisesWithFieldsAndOwnedLinksAndRefusesAStaleMerge() {
        same(
                db -> {
                    fill(db);
                    Album stale = db.call(unit -> album(unit, 2));
                    db.run(unit -> album(unit, 2).name = "Gamma");
                    db.see(unit -> album(unit, 2).version - stale.version);
                    db.run(unit -> album(unit, 2).genres.clear());
                    db.run(unit -> album(unit, 2).addTrack(3, "three"));
                    db.see(unit -> album(unit, 2).version - stale.version);
                    stale.name = "Delta";
                    db.attempt(unit -> unit.merge(stale));
                },
                "1",
                "2",
                "refused");
    }

    @Test
    void mergeSavesTheEditsOfADetachedGraph() {
        same(
                db -> {
                    fill(db);
                    Album detached = db.call(unit -> {
                        Album album = album(unit, 1);
                        assertThat(List.copyOf(album.tracks)).hasSize(2);
                        return album;
                    });
                    detached.tracks.remove(0);
                    detached.tracks.get(0).name = "second";
                    detached.addTrack(3, "third");
                    db.run(unit -> unit.merge(detached));
                    db.see(unit -> unit.all(Track.class, "id"));
                },
                "[second, third]");
    }

    private static Object dependents(Unit unit) {
        return Stream.of(Track.class, Cover.class, Review.class, Genre.class)
                .map(type -> unit.all(type, "id").toString())
                .toList();
    }
}
