package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.ConflictException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the entities of a context show after it has updated or deleted by filter. */
class BulkTrackingTest extends OnLibrary {
    @BeforeEach
    void fill() {
        addFewRows();
    }

    @Test
    void unsavedEditAndBulkUpdateOfOneRowBothLast() {
        Book book = book(1);
        book.title = "Edited";
        library.books.updateAll(Book_.pages.set(7));
        assertThat(book.pages).isEqualTo(7);
        assertThat(stored().books.find(1).orElseThrow().title).isEqualTo("Book 1");
        assertThat(library.saveChanges()).isEqualTo(1);
        assertThat(List.of(book, stored().books.find(1).orElseThrow())).allSatisfy(each -> {
            assertThat(each.title).isEqualTo("Edited");
            assertThat(each.pages).isEqualTo(7);
            assertThat(each.version).isEqualTo(3);
        });
    }

    @Test
    void unsavedEditOfTheSameFieldWins() {
        book(1).pages = 5;
        library.books.updateAll(Book_.pages.set(7));
        library.saveChanges();
        assertThat(stored().books.select(Book_.pages).toList()).containsExactly(5, 7, 7);
    }

    @Test
    void refreshedEntityHasNothingToSave() {
        Book book = book(1);
        library.books.updateAll(Book_.tags.set(List.of("new")));
        assertThat(book.tags).containsExactly("new");
        assertThat(library.saveChanges()).isZero();
    }

    @Test
    void entityThatWasOutOfDateStillConflicts() {
        Book book = book(1);
        stored().books.updateAll(Book_.title.set("Theirs"));
        library.books.updateAll(Book_.pages.set(7));
        book.title = "Mine";
        assertThatThrownBy(library::saveChanges).isInstanceOf(ConflictException.class);
    }

    @Test
    void loadedReferenceAndCollectionsFollowAMove() {
        Author ann = book(1).author();
        Author bob = book(3).author();
        assertThat(ids(ann.books)).containsExactly(1, 2);
        assertThat(ids(bob.books)).containsExactly(3);
        library.books.where(Book_.id.eq(1)).updateAll(Book_.author.set(bob));
        assertThat(book(1).author()).isSameAs(bob);
        assertThat(book(1).authorId).isEqualTo(2);
        assertThat(ids(ann.books)).containsExactly(2);
        assertThat(ids(bob.books)).containsExactlyInAnyOrder(1, 3);
        assertThat(library.saveChanges()).isZero();
    }

    @Test
    void loadedCollectionGainsUntrackedRowsAndKeepsItsUnsavedEdits() {
        Author ann = library.authors.find(1).orElseThrow();
        ann.books.remove(0);
        ann.books.add(new Book(4));
        library.books.where(Book_.id.eq(3)).updateAll(Book_.authorId.set(1));
        assertThat(ids(ann.books)).containsExactlyInAnyOrder(2, 3, 4);
        library.saveChanges();
        assertThat(stored().books.select(Book_.authorId).toList()).containsExactly(0, 1, 1, 1);
    }

    @Test
    void unloadedCollectionKeepsWhatWasAddedToIt() {
        Author bob = library.authors.find(2).orElseThrow();
        bob.books.add(new Book(4));
        assertThat(bob.books.size()).isEqualTo(2);
        library.books.updateAll(Book_.author.set(bob));
        assertThat(bob.books.size()).isEqualTo(4);
        assertThat(ids(bob.books)).containsExactlyInAnyOrder(1, 2, 3, 4);
    }

    @Test
    void unsavedReferenceWinsOverABulkMove() {
        Author ann = library.authors.find(1).orElseThrow();
        assertThat(book(1).editor().name).isEqualTo("Cy");
        book(1).editor(ann);
        library.books.updateAll(Book_.editor.set(library.authors.find(2).orElseThrow()));
        library.saveChanges();
        assertThat(stored().books.select(Book_.editor.then(Author_.name)).toList())
                .containsExactly("Ann", "Bob", "Bob");
    }

    @Test
    void deletedRowsLeaveTheContextAndItsCollections() {
        Book book = book(1);
        Author ann = book.author();
        assertThat(ids(ann.books)).containsExactly(1, 2);
        Review cascaded = book.reviews.get(0);
        book.title = "Edited";
        cascaded.stars = 1;
        library.books.where(Book_.id.eq(1)).deleteAll();
        assertThat(ids(ann.books)).containsExactly(2);
        assertThat(library.books.find(1)).isEmpty();
        assertThat(library.reviews.find(1)).isEmpty();
        assertThat(library.saveChanges()).isZero();
    }

    @Test
    void loadedReferenceToADeletedRowBecomesNull() {
        Book book = book(1);
        assertThat(book.editor()).isNotNull();
        library.authors.where(Author_.name.eq("Cy")).deleteAll();
        assertThat(book.editor()).isNull();
        assertThat(library.saveChanges()).isZero();
    }

    @Test
    void unsavedAddsAndRemovesAreLeftForTheNextSave() {
        library.books.add(new Book(4));
        library.books.remove(book(2));
        assertThat(library.books.updateAll(Book_.pages.set(7))).isEqualTo(3);
        library.saveChanges();
        assertThat(stored().books
                        .select(Book_.id, Book_.pages, (id, pages) -> id + ":" + pages)
                        .toList())
                .containsExactly("1:7", "3:7", "4:null");
    }

    private Book book(int id) {
        return library.books.find(id).orElseThrow();
    }
}
