package dev.rize.jpa;

import dev.rize.jpa.Venue.Address;
import dev.rize.jpa.Venue.Seat;
import dev.rize.jpa.Venue.Show;
import dev.rize.jpa.Venue.ShowKey;
import dev.rize.jpa.Venue.Spot;
import dev.rize.jpa.Venue.Ticket;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SameValuesTest extends OnBoth {
    @Test
    void valuesComeBackAndTransientOnesDoNot() {
        same(
                db -> {
                    db.add(new Venue(1, venue -> {
                        venue.history = "x".repeat(100_000);
                        venue.closedOn = DayOfWeek.MONDAY;
                        venue.openFrom = DayOfWeek.FRIDAY;
                        venue.note = "unsaved";
                        venue.address = new Address("Oslo", "A1");
                        venue.spoken = Locale.CANADA_FRENCH;
                    }));
                    db.see(unit -> {
                        Venue venue = venue(unit);
                        return Arrays.asList(
                                venue.history.length(),
                                venue.closedOn,
                                venue.openFrom,
                                venue.note,
                                venue.address,
                                venue.spoken);
                    });
                },
                "[100000, MONDAY, FRIDAY, null, Oslo/A1, fr_CA]");
    }

    @Test
    void elementCollectionsAreEditedInPlace() {
        same(
                db -> {
                    db.add(new Venue(1, venue -> {
                        venue.rules.addAll(List.of("b", "a"));
                        venue.prices.put("adult", 9);
                    }));
                    db.run(unit -> {
                        venue(unit).rules.add(1, "a");
                        venue(unit).prices.put("adult", 12);
                        venue(unit).exits.add(new Spot(1, 2));
                    });
                    db.see(unit -> List.of(venue(unit).rules, venue(unit).prices, venue(unit).exits));
                },
                "[[b, a, a], {adult=12}, [Spot[aisle=1, place=2]]]");
    }

    @Test
    void columnAndTableConstraintsHold() {
        same(
                db -> {
                    db.add(new Venue(1, venue -> {
                        venue.phone = "1";
                        venue.code = "c";
                        venue.address = new Address("Oslo", null);
                    }));
                    List<Consumer<Venue>> seconds = List.of(
                            venue -> venue.name = null,
                            venue -> venue.name = "Colosseum",
                            venue -> venue.capacity = null,
                            venue -> venue.phone = "1",
                            venue -> venue.code = "c",
                            venue -> venue.address = new Address("Oslo", "B2"),
                            venue -> venue.address = new Address("Moss", null));
                    seconds.forEach(setUp -> db.attempt(unit -> unit.add(new Venue(2, setUp))));
                },
                "refused",
                "refused",
                "refused",
                "refused",
                "refused",
                "refused",
                "saved");
    }

    @Test
    void columnsThatAreNotUpdatableStayAlsoInAnEmbeddedValue() {
        same(
                db -> {
                    db.add(new Venue(1, venue -> {
                        venue.founder = "Ann";
                        venue.address = new Address("Oslo", "A1");
                    }));
                    db.run(unit -> {
                        venue(unit).founder = "Bob";
                        venue(unit).address = new Address("Moss", "B2");
                    });
                    db.see(unit -> venue(unit).founder + " " + venue(unit).address);
                    db.run(unit -> venue(unit).address = null);
                    db.see(unit -> venue(unit).address);
                },
                "Ann Moss/A1",
                "null/A1");
    }

    @Test
    void compositeKeysAreFoundAndReferredTo() {
        same(
                db -> {
                    var ticket = new Ticket();
                    ticket.seat = new Seat();
                    ticket.seat.id = new Spot(3, 14);
                    ticket.performance = new Show();
                    ticket.performance.title = "Tosca";
                    ticket.performance.night = 2;
                    db.add(ticket.seat, ticket.performance, ticket);
                    db.run(unit -> {
                        unit.find(Seat.class, new Spot(3, 14)).broken = true;
                        unit.find(Show.class, new ShowKey("Tosca", 2)).sold = 1;
                    });
                    db.see(unit -> unit.find(Ticket.class, ticket.id).seat.broken);
                    db.see(unit -> unit.find(Ticket.class, ticket.id).performance.sold);
                    db.see(unit -> unit.find(Show.class, new ShowKey("Tosca", 1)));
                },
                "true",
                "1",
                "null");
    }

    @Test
    void callbacksRunInTheSameOrderAndTheirEditsAreSaved() {
        same(
                db -> {
                    Ticket.HEARD.clear();
                    var ticket = new Ticket();
                    db.add(ticket);
                    db.run(unit -> unit.find(Ticket.class, ticket.id).holder = "Ann");
                    db.see(unit -> unit.find(Ticket.class, ticket.id).edits);
                    db.run(unit -> unit.remove(unit.find(Ticket.class, ticket.id)));
                    db.seen.addAll(Ticket.HEARD);
                },
                "1",
                "PrePersist",
                "PostPersist true",
                "PostLoad nobody",
                "PreUpdate",
                "PostUpdate",
                "PostLoad Ann",
                "PostLoad Ann",
                "PreRemove",
                "PostRemove");
    }

    private static Venue venue(Unit unit) {
        return unit.find(Venue.class, 1);
    }
}
