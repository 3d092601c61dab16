package dev.rize.jpa;

import static dev.rize.jpa.Music.named;

import dev.rize.jpa.Music.Album;
import dev.rize.jpa.Music.Artist;
import dev.rize.jpa.Music.Band;
import dev.rize.jpa.Music.Genre;
import dev.rize.jpa.Music.Track;
import dev.rize.jpa.Venue.Address;
import dev.rize.jpa.Venue.Ticket;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Holds the differences that the guide lists to what Hibernate, first, and Rize, second, really do. */
class DifferencesTest extends OnBoth {
    @Test
    void reachableNewObjectIsAddedWithoutACascade() {
        afterFilling(
                db -> db.attempt(unit -> album(unit, 1).setArtist(named(new Band(), 3, "New"))), "refused", "saved");
    }

    @Test
    void inverseSideCounts() {
        afterFilling(
                db -> {
                    db.run(unit -> unit.find(Artist.class, 2).albums.add(album(unit, 2)));
                    db.see(unit -> album(unit, 2).getArtist());
                },
                "Quartet",
                "Ann");
    }

    @Test
    void queryDoesNotFlush() {
        afterFilling(
                db -> db.see(unit -> {
                    unit.add(named(new Genre(), 3, "rock"));
                    return unit.count(Genre.class);
                }),
                "3",
                "2");
    }

    @Test
    void keyAndPrePersistWaitForTheSave() {
        afterFilling(
                db -> db.see(unit -> {
                    var ticket = new Ticket();
                    unit.add(ticket);
                    return (ticket.id != null) + " " + ticket.holder;
                }),
                "true nobody",
                "false null");
    }

    @Test
    void prePersistSeesNoGeneratedKey() {
        afterFilling(
                db -> {
                    db.add(new Ticket());
                    db.see(unit -> unit.all(Ticket.class, "id").get(0).keyedEarly);
                },
                "true",
                "false");
    }

    @Test
    void versionStartsAtOne() {
        afterFilling(db -> db.see(unit -> album(unit, 2).version), "0", "1");
    }

    @Test
    void listHoldsAnEntityOnce() {
        afterFilling(
                db -> {
                    db.run(unit -> album(unit, 2).genres.add(unit.find(Genre.class, 1)));
                    db.see(unit -> album(unit, 2).genres);
                },
                "[folk, folk]",
                "[folk]");
    }

    @Test
    void deletingTheInverseEndDropsItsLinks() {
        afterFilling(db -> db.attempt(unit -> unit.remove(unit.find(Genre.class, 1))), "refused", "saved");
    }

    @Test
    void removalWinsOverACascadingCollectionThatStillHoldsTheEntity() {
        afterFilling(
                db -> {
                    db.run(unit -> unit.remove(album(unit, 1).tracks.get(0)));
                    db.see(unit -> unit.count(Track.class));
                },
                "2",
                "1");
    }

    @Test
    void mergeDoesNotFollowAReference() {
        afterFilling(
                db -> {
                    Album detached = db.call(unit -> album(unit, 1));
                    detached.cover.name = "green";
                    db.run(unit -> unit.merge(detached));
                    db.see(unit -> album(unit, 1).cover);
                },
                "green",
                "blue");
    }

    @Test
    void mergeDoesNotInsertARowWithAGivenKey() {
        afterFilling(db -> db.attempt(unit -> unit.merge(named(new Genre(), 9, "new"))), "saved", "refused");
    }

    @Test
    void lostUpdateIsRefusedWithoutAVersion() {
        afterFilling(
                db -> db.attempt(unit -> {
                    unit.find(Genre.class, 1).name = "mine";
                    db.run(other -> other.find(Genre.class, 1).name = "theirs");
                }),
                "saved",
                "refused");
    }

    @Test
    void uniqueValuesSwapInOneSave() {
        withVenues(
                venue -> venue.phone = "" + venue.id,
                db -> db.attempt(unit -> {
                    venue(unit, 1).phone = "2";
                    venue(unit, 2).phone = "1";
                }),
                "refused",
                "saved");
    }

    @Test
    void ordinalEnumsSortByName() {
        withVenues(
                venue -> venue.openFrom = DayOfWeek.of(venue.id + 3),
                db -> db.see(unit -> unit.all(Venue.class, "openFrom").get(0).openFrom),
                "THURSDAY",
                "FRIDAY");
    }

    @Test
    void decimalKeepsItsScale() {
        withVenues(
                venue -> venue.rent = new BigDecimal("1.005"),
                db -> db.see(unit -> venue(unit, 1).rent),
                "1.01",
                "1.005");
    }

    @Test
    void converterNeverSeesNull() {
        withVenues(venue -> venue.spoken = null, db -> db.see(unit -> venue(unit, 1).spoken), "en", "null");
    }

    @Test
    void embeddedValueOfNullsIsNotNull() {
        withVenues(
                venue -> venue.address = new Address(),
                db -> db.see(unit -> venue(unit, 1).address),
                "null",
                "null/null");
    }

    @Test
    void nullElementCollectionStaysNull() {
        withVenues(venue -> venue.rules = null, db -> db.see(unit -> venue(unit, 1).rules), "[]", "null");
    }

    @Test
    void textHasNoDefaultLength() {
        withVenues(venue -> {}, db -> db.attempt(unit -> venue(unit, 1).code = "x".repeat(256)), "refused", "saved");
    }

    @Test
    void fieldThatIsNotUpdatableShowsTheStoredValueAfterASave() {
        withVenues(
                venue -> venue.address = new Address(null, "A1"),
                db -> {
                    Venue edited = db.call(unit -> {
                        Venue venue = venue(unit, 1);
                        venue.founder = "Bob";
                        venue.address.registry = "B2";
                        return venue;
                    });
                    db.see(unit -> edited.founder + " " + edited.address.registry);
                },
                "Bob B2",
                "null A1");
    }

    private static void afterFilling(Consumer<Provider> scenario, String onHibernate, String onRize) {
        Consumer<Provider> fill = OnBoth::fill;
        differs(fill.andThen(scenario), List.of(onHibernate), List.of(onRize));
    }

    private static void withVenues(
            Consumer<Venue> setUp, Consumer<Provider> scenario, String onHibernate, String onRize) {
        Consumer<Provider> fill = db -> db.add(new Venue(1, setUp), new Venue(2, setUp));
        differs(fill.andThen(scenario), List.of(onHibernate), List.of(onRize));
    }

    private static Venue venue(Unit unit, int id) {
        return unit.find(Venue.class, id);
    }
}
