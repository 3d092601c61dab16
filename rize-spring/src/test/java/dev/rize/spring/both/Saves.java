package dev.rize.spring.both;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.spring.library.Author;
import dev.rize.spring.library.Book;
import dev.rize.spring.library.Shelf;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Window;
import org.springframework.transaction.support.TransactionTemplate;

abstract class Saves extends Stocked {
    @Test
    void aNewEntityHasItsIdAtOnce() {
        inTransaction(() -> {
            var victoria = new Book("Victoria", 170, 1898);
            Author saved = authors.save(new Author("Undset", "Lillehammer").writes(victoria));

            assertThat(saved.getId()).isNotNull();
            assertThat(books.findById(victoria.getId())).containsSame(victoria);
        });
    }

    @Test
    void findingById() {
        Long emma = book(EMMA).getId();

        assertThat(books.findById(emma).orElseThrow().getTitle()).isEqualTo(EMMA);
        assertThat(books.findById(-1L)).isEmpty();
        assertThat(books.existsById(emma)).isTrue();
        assertThat(books.existsById(-1L)).isFalse();
        assertTitles(books.findAllById(List.of(emma, -1L, book(PAN).getId())), EMMA, PAN);
        assertTitles(books.findAllById(List.of()));
    }

    @Test
    void savingADetachedEntityMergesItsGraph() {
        Author austen = new TransactionTemplate(transactions).execute(status -> {
            Author found = authors.findByName("Austen");
            assertTitles(found.getBooks(), EMMA, PERSUASION);
            return found;
        });
        austen.setName("Jane Austen");
        austen.getBooks().removeIf(book -> book.getTitle().equals(PERSUASION));
        austen.getBooks().get(0).setPages(401);
        austen.writes(new Book("Sanditon", 100, 1925));

        authors.save(austen);

        assertTitles(books.findByAuthorId(authors.idOf("Jane Austen")), EMMA, "Sanditon");
        assertThat(book(EMMA).getPages()).isEqualTo(401);
        assertThat(books.existsByTitle(PERSUASION)).isFalse();
    }

    @Test
    void aNewEntityMayReferToADetachedOne() {
        var victoria = new Book("Victoria", 170, 1898);
        victoria.setAuthor(authors.findByName("Hamsun"));

        books.save(victoria);

        assertThat(books.countByAuthorName("Hamsun")).isEqualTo(3);
        assertThat(authors.count()).isEqualTo(3);
    }

    @Test
    void aStaleOrDeletedEntityIsNotSaved() {
        Book stale = book(WOOL);
        Book fresh = book(WOOL);
        fresh.setPages(11);
        Book saved = books.save(fresh);
        stale.setPages(12);

        assertThatThrownBy(() -> books.save(stale)).isInstanceOf(OptimisticLockingFailureException.class);
        assertThatThrownBy(() -> books.delete(stale)).isInstanceOf(OptimisticLockingFailureException.class);
        assertThat(book(WOOL).getPages()).isEqualTo(11);
        books.deleteById(saved.getId());
        saved.setPages(13);
        assertThatThrownBy(() -> books.save(saved)).isInstanceOf(OptimisticLockingFailureException.class);
    }

    @Test
    void anAssignedKeyInsertsOrReplaces() {
        var place = new Shelf.Place("hall", 2);
        shelves.saveAll(List.of(new Shelf("hall", 1, "a"), new Shelf("hall", 2, "b"), new Shelf("attic", 1, "b")));
        shelves.save(new Shelf("hall", 2, "c"));

        assertThat(shelves.findById(place).orElseThrow().getLabel()).isEqualTo("c");
        assertThat(shelves.findAllById(List.of(place, new Shelf.Place("attic", 2))))
                .hasSize(1);
        assertThat(shelves.findByPlaceRoom("hall")).hasSize(2);
        Window<Shelf> first = shelves.findFirst2ByOrderByLabel(ScrollPosition.keyset());
        assertThat(shelves.findFirst2ByOrderByLabel(first.positionAt(1)))
                .extracting(Shelf::getPlace)
                .containsExactly(place);
        shelves.deleteById(place);
        assertThat(shelves.existsById(place)).isFalse();
    }

    @Test
    void aKeyMayBeUsedTwiceInOneTransaction() {
        var place = new Shelf.Place("hall", 1);
        shelves.saveAll(List.of(new Shelf("hall", 1, "a"), new Shelf("hall", 1, "b")));
        assertThat(shelves.findAll()).extracting(Shelf::getLabel).containsExactly("b");

        inTransaction(() -> {
            shelves.deleteById(place);
            assertThat(shelves.count()).isZero();
            shelves.save(new Shelf("hall", 1, "c"));
        });
        assertThat(shelves.findAll()).extracting(Shelf::getLabel).containsExactly("c");
    }

    @Test
    void deleting() {
        books.deleteById(-1L);
        books.delete(new Book("Unsaved", 1, null));
        Book wool = book(WOOL);
        books.delete(wool);
        books.delete(wool);
        authors.delete(authors.findByName("Hamsun"));
        assertTitles(books.findAll(), EMMA, PERSUASION);

        inTransaction(() -> {
            Long id = book(EMMA).getId();
            books.deleteAllById(List.of(id));
            assertThat(books.findById(id)).isEmpty();
        });
        assertTitles(books.findAll(), PERSUASION);
    }

    @Test
    void aBrokenConstraintIsSpringsError() {
        assertThatThrownBy(() -> authors.saveAll(List.of(new Author("Ibsen", null), new Author("Austen", null))))
                .isInstanceOf(DataIntegrityViolationException.class);
        assertThat(authors.count()).isEqualTo(3);
    }

    @Test
    void aNullIsRefusedAsAnArgument() {
        List<Runnable> calls = List.of(
                () -> books.saveAll(null),
                () -> books.saveAll(Collections.singletonList(null)),
                () -> books.findAllById(null),
                () -> books.deleteAllById(null),
                () -> books.deleteAll(Collections.singletonList(null)));
        for (Runnable call : calls) {
            assertThatThrownBy(call::run)
                    .isInstanceOfAny(IllegalArgumentException.class, InvalidDataAccessApiUsageException.class);
        }
    }

    @Test
    void savingALoadedEntityGivesItsNewChildrenTheirIds() {
        inTransaction(() -> {
            Author saved = authors.save(authors.findByName("Austen").writes(new Book("Sanditon", 100, 1925)));
            assertThat(saved.getBooks()).hasSize(3).extracting(Book::getId).doesNotContainNull();
        });
    }

    @Test
    void aFragmentTakesPart() {
        assertThat(authors.greet(authors.findByName("Austen"))).isEqualTo("Dear Austen");
    }
}
