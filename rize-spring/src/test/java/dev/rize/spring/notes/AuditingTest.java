package dev.rize.spring.notes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Moment;
import dev.rize.spring.audit.RizeAuditing;
import dev.rize.spring.repository.RizeRepositoryFactory;
import dev.rize.spring.transaction.RizeTemplate;
import dev.rize.spring.transaction.RizeTransactionManager;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.springframework.data.annotation.CreatedDate;
import org.springframework.data.domain.AuditorAware;
import org.springframework.transaction.support.TransactionTemplate;

class AuditingTest {
    private Notes notes;

    static class Stamped {
        private Instant made;

        @CreatedDate
        public Instant getMade() {
            return made;
        }
    }

    @Test
    void anAuditorMayQueryARepository() {
        AuditorAware<String> fromTheDatabase =
                () -> notes.findOne(Note_.rank.eq(0)).map(user -> user.title);
        try (Database db = Rize.inMemory()) {
            var rize = new RizeTemplate(db, new RizeAuditing(() -> fromTheDatabase, () -> null));
            notes = new RizeRepositoryFactory(rize).getRepository(Notes.class);
            long user = notes.save(new Note("ann", 0)).id;

            new TransactionTemplate(new RizeTransactionManager(rize)).executeWithoutResult(status -> {
                assertThat(notes.save(new Note("new", 1)).creator).isEqualTo("ann");
                notes.getReferenceById(user).title = "anna";
            });

            assertThat(notes.getReferenceById(user).editor).isEqualTo("anna");
        }
    }

    @Test
    void anAnnotationOnAGetterCounts() {
        var stamped = new Stamped();

        new RizeAuditing(() -> null, Clerk::new).accept(stamped, Moment.BEFORE_INSERT);

        assertThat(stamped.getMade()).isEqualTo(Clerk.START);
    }
}
