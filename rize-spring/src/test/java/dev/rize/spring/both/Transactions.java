package dev.rize.spring.both;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_MANDATORY;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_NESTED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_NEVER;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_NOT_SUPPORTED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_REQUIRED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_REQUIRES_NEW;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_SUPPORTS;

import dev.rize.error.RizeException;
import dev.rize.spring.library.Author;
import dev.rize.spring.library.Book;
import java.io.IOException;
import java.util.function.Consumer;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.transaction.IllegalTransactionStateException;
import org.springframework.transaction.NestedTransactionNotSupportedException;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.TransactionTimedOutException;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.support.TransactionTemplate;

abstract class Transactions extends Stocked {
    @Autowired
    Desk desk;

    private void with(int propagation, Consumer<TransactionStatus> work) {
        var template = new TransactionTemplate(transactions);
        template.setPropagationBehavior(propagation);
        template.executeWithoutResult(work);
    }

    @Test
    void anEditIsSeenByQueriesAndSavedWithNoCall() {
        inTransaction(() -> {
            Book pan = book(PAN);
            pan.setPages(180);

            assertThat(books.findByPages(180)).singleElement().isSameAs(pan);
            pan.setPages(181);
            assertThat(pan.getAuthor().getName()).isEqualTo("Hamsun");
        });

        assertThat(book(PAN).getPages()).isEqualTo(181);
    }

    @Test
    void aNavigationDoesNotLoadAfterItsTransaction() {
        Author austen = authors.findByName("Austen");

        assertThatThrownBy(() -> austen.getBooks().get(0))
                .isInstanceOfAny(LazyInitializationException.class, RizeException.class);
    }

    @Test
    void theRulesSayWhatRollsBack() {
        assertThatThrownBy(() -> desk.retitleAndThrow(EMMA, new IllegalStateException()))
                .isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> desk.retitleAndThrow(PAN, new IOException())).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> desk.retitleWithRules(HUNGER, new IOException()))
                .isInstanceOf(IOException.class);
        assertThatThrownBy(() -> desk.retitleWithRules(WOOL, new IllegalStateException()))
                .isInstanceOf(IllegalStateException.class);

        assertTitles(books.findAll(), EMMA, PERSUASION, HUNGER, "Changed", "Changed");
    }

    @Test
    void aReadOnlyTransactionSavesNoEdit() {
        var readOnly = new TransactionTemplate(transactions);
        readOnly.setReadOnly(true);

        readOnly.executeWithoutResult(status -> {
            book(EMMA).setPages(1);
            assertTitles(books.findByPages(1));
        });

        assertThat(book(EMMA).getPages()).isEqualTo(400);
    }

    @Test
    void aTransactionPastItsTimeIsRolledBack() {
        var brief = new TransactionTemplate(transactions);
        brief.setTimeout(1);

        assertThatThrownBy(() -> brief.executeWithoutResult(status -> {
                    books.save(new Book("Late", 1, null));
                    long end = System.nanoTime() + 1_100_000_000L;
                    while (System.nanoTime() < end) {
                        java.util.concurrent.locks.LockSupport.parkNanos(end - System.nanoTime());
                    }
                    books.findAll();
                }))
                .isInstanceOfAny(TransactionTimedOutException.class, DataAccessException.class);
        assertThat(books.existsByTitle("Late")).isFalse();
    }

    @Test
    void anIndependentTransactionSurvivesTheRollbackOfTheOuterOne() {
        with(PROPAGATION_REQUIRED, outer -> {
            books.save(new Book("Outer", 1, null));
            with(PROPAGATION_REQUIRES_NEW, inner -> {
                assertThat(books.existsByTitle("Outer")).isFalse();
                books.save(new Book("Inner", 1, null));
            });
            with(PROPAGATION_NOT_SUPPORTED, none -> books.save(new Book("Apart", 1, null)));
            assertThat(books.existsByTitle("Outer")).isTrue();
            outer.setRollbackOnly();
        });

        assertTitles(books.findByPages(1), "Inner", "Apart");
    }

    @Test
    void aJoinedTransactionThatFailsDoomsTheWhole() {
        assertThatThrownBy(() -> inTransaction(() -> {
                    books.save(new Book("Outer", 1, null));
                    with(PROPAGATION_SUPPORTS, TransactionStatus::setRollbackOnly);
                }))
                .isInstanceOf(UnexpectedRollbackException.class);
        assertTitles(books.findByPages(1));
    }

    @Test
    void propagationsThatDoNotFitAreRefused() {
        assertThatThrownBy(() -> with(PROPAGATION_MANDATORY, status -> {}))
                .isInstanceOf(IllegalTransactionStateException.class);
        assertThatThrownBy(() -> inTransaction(() -> with(PROPAGATION_NEVER, status -> {})))
                .isInstanceOf(IllegalTransactionStateException.class);
        assertThatThrownBy(() -> inTransaction(() -> with(PROPAGATION_NESTED, status -> {})))
                .isInstanceOf(NestedTransactionNotSupportedException.class);
    }

    @Test
    void theSecondOfTwoEditorsFailsAtItsCommit() {
        assertThatThrownBy(() -> inTransaction(() -> {
                    book(EMMA).setPages(1);
                    with(PROPAGATION_REQUIRES_NEW, inner -> book(EMMA).setPages(2));
                }))
                .isInstanceOf(OptimisticLockingFailureException.class);
        assertThat(book(EMMA).getPages()).isEqualTo(2);
    }

    @Test
    void saveGivesOutDomainEvents() {
        desk.heard().clear();

        books.save(book(EMMA).lend());
        with(PROPAGATION_REQUIRED, status -> {
            books.save(book(PAN).lend());
            status.setRollbackOnly();
        });

        assertThat(desk.heard()).containsExactly("at once Emma", "after commit Emma", "at once Pan");
    }
}
