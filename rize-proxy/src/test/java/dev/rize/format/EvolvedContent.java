package dev.rize.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.DbSet;
import dev.rize.Rize;
import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.StoredAs;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A table with rows from two versions of its class, and a migration that has run between them. */
final class EvolvedContent implements Content {
    private static final int MIGRATION = 300;

    enum OldRank {
        NOVICE,
        MASTER
    }

    enum Rank {
        ADEPT,
        MASTER,
        NOVICE
    }

    record OldAddress(String street, int zip) {}

    record Address(String city, long zip, String street) {}

    @StoredAs("Member")
    record OldMember(
            @Key int id,
            String nick,
            String fax,
            float score,
            int dues,
            LocalDate joined,
            OldRank rank,
            OldAddress address) {}

    record Member(
            @Key long id,
            @Index int level,
            Address address,
            Rank rank,
            LocalDateTime joined,
            BigDecimal dues,
            double score,
            @Index String name) {}

    private static final Member OLD = new Member(
            1,
            0,
            new Address(null, 5003, "Torget"),
            Rank.MASTER,
            LocalDateTime.of(1999, 12, 31, 0, 0),
            new BigDecimal("40"),
            0.5,
            "Ada");
    private static final Member NEW = new Member(
            1L << 40,
            7,
            new Address("Rize", 53020, null),
            Rank.ADEPT,
            LocalDateTime.of(2024, 1, 2, 3, 4),
            new BigDecimal("12.50"),
            0.1,
            "Bo");

    @Override
    public void prepare(Supplier<Rize.Builder> file) {
        try (Database db = file.get().open();
                var context = new Plain(db)) {
            context.set(OldMember.class)
                    .add(new OldMember(
                            1,
                            "Ada",
                            "555",
                            0.5f,
                            40,
                            LocalDate.of(1999, 12, 31),
                            OldRank.MASTER,
                            new OldAddress("Torget", 5003)));
            context.saveChanges();
        }
        file.get()
                .migration(
                        MIGRATION,
                        store -> store.tables().get("Member").schema().renameField("nick", "name"))
                .open()
                .close();
    }

    @Override
    public void configure(Rize.Builder builder) {
        builder.migration(MIGRATION, store -> {
            throw new AssertionError("The migration ran a second time.");
        });
    }

    @Override
    public void write(Database db) {
        try (var context = new Plain(db)) {
            context.set(Member.class).add(NEW);
            context.saveChanges();
        }
    }

    @Override
    public void check(Database db) {
        try (var context = new Plain(db)) {
            DbSet<Member> members = context.set(Member.class);
            assertThat(members.allowScans().toList()).containsExactly(OLD, NEW);
            assertThat(members.where("level = 0").toList()).containsExactly(OLD);
            assertThat(members.where("name = 'Bo'").toList()).containsExactly(NEW);
        }
        assertThat(db.tables().get("Member").allowScans().toList())
                .extracting(row -> row.get("fax"))
                .containsExactly("555", null);
    }

    @Override
    public Consumer<Database> extend(Database db) {
        var promoted = new Member(1, 7, OLD.address(), OLD.rank(), OLD.joined(), OLD.dues(), OLD.score(), OLD.name());
        try (var context = new Plain(db)) {
            context.set(Member.class).update(promoted);
            context.saveChanges();
        }
        return reopened -> {
            try (var context = new Plain(reopened)) {
                assertThat(context.set(Member.class).where("level = 7").toList())
                        .containsExactly(promoted, NEW);
            }
            assertThat(reopened.tables().get("Member").find(1).orElseThrow().get("fax"))
                    .isEqualTo("555");
        };
    }
}
