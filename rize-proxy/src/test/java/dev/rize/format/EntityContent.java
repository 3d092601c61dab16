package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.rize.Database;
import dev.rize.DbSet;
import dev.rize.error.ConstraintException;
import dev.rize.format.Theatre.Act;
import dev.rize.format.Theatre.Actor;
import dev.rize.format.Theatre.Card;
import dev.rize.format.Theatre.Customer;
import dev.rize.format.Theatre.GiftCard;
import dev.rize.format.Theatre.Invoice;
import dev.rize.format.Theatre.Passport;
import dev.rize.format.Theatre.Play;
import dev.rize.format.Theatre.Seat;
import dev.rize.format.Theatre.Ticket;
import dev.rize.format.Theatre.Transfer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The rows of a {@link Theatre}. The last ten actors are deleted, so only the catalog knows their keys. */
final class EntityContent implements Content {
    static final String TERMS = "No refunds. ".repeat(900);

    private static final int ACTORS = 400;
    private static final LocalDate MAY = LocalDate.of(2020, 5, 1);
    private static final LocalDate JUNE = LocalDate.of(2021, 6, 2);
    private static final UUID TICKET = UUID.fromString("0190a7c2-5d3e-7abc-8def-0123456789ab");

    @Override
    public void write(Database db) {
        try (var theatre = new Theatre(db)) {
            var ada = new Customer("Ada@example.com", "Bergen", MAY, new Passport("N-1"));
            theatre.customers.addAll(List.of(ada, new Customer("çağla@example.com", "OSLO", JUNE, null)));
            var card = new Card();
            card.amount = new BigDecimal("19.90");
            card.digits = "4242";
            var gift = new GiftCard();
            gift.digits = "0007";
            gift.uses = 3;
            var transfer = new Transfer();
            transfer.iban = "NO93";
            theatre.payments.addAll(List.of(card, gift, transfer));
            var first = new Invoice(1, TERMS, null, card);
            theatre.invoices.addAll(List.of(first, new Invoice(2, "", first, gift), new Invoice()));
            theatre.seats.addAll(List.of(new Seat("Main", 2), new Seat("Attic", 300), new Seat("Main", -1)));
            theatre.tickets.add(ticket(TICKET, 2));

            List<Actor> actors = IntStream.rangeClosed(1, ACTORS + 10)
                    .mapToObj(EntityContent::actor)
                    .toList();
            theatre.actors.addAll(actors);
            theatre.plays.add(
                    play("Ghosts", List.of(actors.get(2), actors.get(0)), List.of(new Act("Dusk"), new Act("Dawn"))));
            theatre.plays.add(play("Brand", List.of(actors.get(0)), List.of()));
            theatre.saveChanges();

            ada.city = "Oslo";
            actors.subList(ACTORS, actors.size()).forEach(theatre.actors::remove);
            theatre.saveChanges();
        }
    }

    @Override
    public void check(Database db) {
        try (var theatre = new Theatre(db)) {
            assertThat(all(theatre.customers).stream().map(Customer::facts))
                    .containsExactly(
                            Arrays.asList(1L, "Ada@example.com", "Oslo", MAY, 2, new Passport("N-1"), List.of(1)),
                            Arrays.asList(2L, "çağla@example.com", "OSLO", JUNE, 1, null, List.of(2)));
            assertThat(all(theatre.passports)).containsExactly(new Passport("N-1"));
            assertThat(all(theatre.invoices).stream().map(Invoice::facts))
                    .containsExactly(
                            Arrays.asList(1, 1L, TERMS, null, "4242"),
                            Arrays.asList(2, 2L, "", 1, "0007"),
                            Arrays.asList(3, null, null, null, null));
            assertThat(all(theatre.payments))
                    .extracting(Object::getClass, payment -> payment.id, payment -> payment.amount)
                    .containsExactly(
                            tuple(Card.class, 1L, new BigDecimal("19.90")),
                            tuple(GiftCard.class, 2L, null),
                            tuple(Transfer.class, 3L, null));
            assertThat(theatre.set(GiftCard.class).find(2).orElseThrow().uses).isEqualTo(3);
            assertThat(all(theatre.seats))
                    .containsExactly(new Seat("Attic", 300), new Seat("Main", -1), new Seat("Main", 2));
            assertThat(all(theatre.tickets))
                    .extracting(ticket -> ticket.id, Ticket::seat)
                    .containsExactly(tuple(TICKET, new Seat("Main", 2)));
            assertThat(all(theatre.actors).stream().map(actor -> actor.id + " " + actor.name))
                    .isEqualTo(IntStream.rangeClosed(1, ACTORS)
                            .mapToObj(id -> id + " Actor " + id)
                            .toList());
            assertThat(all(theatre.plays))
                    .extracting(play -> play.title, EntityContent::castOf, play -> List.copyOf(play.acts))
                    .containsExactly(
                            tuple("Brand", List.of(1), List.of()),
                            tuple("Ghosts", List.of(3, 1), List.of(new Act("Dusk"), new Act("Dawn"))));
            assertThat(all(theatre.acts)).hasSize(2);
            assertThat(theatre.actors.find(1).orElseThrow().plays)
                    .extracting(play -> play.title)
                    .containsExactlyInAnyOrder("Brand", "Ghosts");

            assertThat(theatre.customers
                            .where(Theatre_Customer_.email.ignoreCase().eq("ÇAĞLA@EXAMPLE.COM"))
                            .toList())
                    .extracting(customer -> customer.id)
                    .containsExactly(2L);
            assertThat(theatre.customers
                            .where(Theatre_Customer_.city.ignoreCase().eq("oslo"))
                            .orderBy("!joined")
                            .toList())
                    .extracting(customer -> customer.id)
                    .containsExactly(2L, 1L);
            assertThat(theatre.invoices.where("customerId = 2").toList())
                    .extracting(invoice -> invoice.id)
                    .containsExactly(2);
            assertThat(theatre.set(Transfer.class).where("iban = 'NO93'").toList())
                    .extracting(transfer -> transfer.id)
                    .containsExactly(3L);
            assertThat(theatre.seats.where("hall = 'Main' AND number < 0").toList())
                    .containsExactly(new Seat("Main", -1));
        }
    }

    @Override
    public Consumer<Database> extend(Database db) {
        assertRefused(db, theatre -> theatre.customers.add(new Customer("ADA@EXAMPLE.COM", null, null, null)));
        assertRefused(db, theatre -> theatre.tickets.add(ticket(null, 99)));
        assertRefused(
                db, theatre -> theatre.payments.remove(theatre.payments.find(1).orElseThrow()));
        try (var theatre = new Theatre(db)) {
            theatre.actors.add(actor(0));
            theatre.customers.add(new Customer("eve@example.com", null, null, null));
            theatre.customers.find(2).orElseThrow().city = "Rize";
            theatre.plays
                    .find("Brand")
                    .orElseThrow()
                    .cast
                    .add(theatre.actors.find(2).orElseThrow());
            theatre.saveChanges();
        }
        db.tables().get("Customer").remove(1);
        db.tables().get("Play").remove("Ghosts");
        return reopened -> {
            try (var theatre = new Theatre(reopened)) {
                assertThat(theatre.actors.where("id > ?", ACTORS).toList())
                        .extracting(actor -> actor.id)
                        .containsExactly(ACTORS + 11);
                assertThat(all(theatre.customers))
                        .extracting(customer -> customer.id, customer -> customer.version)
                        .containsExactly(tuple(2L, 2), tuple(3L, 1));
                assertThat(all(theatre.invoices).stream().map(Invoice::facts))
                        .containsExactly(
                                Arrays.asList(2, 2L, "", null, "0007"), Arrays.asList(3, null, null, null, null));
                assertThat(all(theatre.plays).stream().map(EntityContent::castOf))
                        .containsExactly(List.of(1, 2));
                assertThat(all(theatre.passports)).isEmpty();
                assertThat(all(theatre.acts)).isEmpty();
            }
        };
    }

    private static void assertRefused(Database db, Consumer<Theatre> change) {
        try (var theatre = new Theatre(db)) {
            change.accept(theatre);
            assertThatThrownBy(theatre::saveChanges).isInstanceOf(ConstraintException.class);
        }
    }

    private static <T> List<T> all(DbSet<T> set) {
        return set.allowScans().toList();
    }

    private static List<Integer> castOf(Play play) {
        return play.cast.stream().map(actor -> actor.id).toList();
    }

    private static Actor actor(int number) {
        var actor = new Actor();
        actor.name = "Actor " + number;
        return actor;
    }

    private static Play play(String title, List<Actor> cast, List<Act> acts) {
        var play = new Play();
        play.title = title;
        play.cast.addAll(cast);
        play.acts.addAll(acts);
        return play;
    }

    private static Ticket ticket(UUID id, int seat) {
        var ticket = new Ticket();
        ticket.id = id;
        ticket.hall = "Main";
        ticket.seatNumber = seat;
        return ticket;
    }
}
