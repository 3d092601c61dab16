package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.places.Places;
import dev.rize.query.Assignment;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class UpdateAllTest extends OnLibrary {
    private static final int MANY = 12_000;

    @Test
    void changesTheMatchingRowsAndRaisesTheirVersions() {
        addFewRows();
        assertThat(library.books.where(Book_.pages.ge(200)).updateAll(Book_.status.set("long")))
                .isEqualTo(2);
        assertThat(ids(stored().books.where(Book_.status.eq("long")))).containsExactly(2, 3);
        assertThat(stored().books.select(Book_.version).toList()).containsExactly(1, 2, 2);
    }

    @Test
    void everyValueIsWorkedOutFromTheRowAsItWas() {
        addFewRows();
        library.books.updateAll(
                Book_.shelf.setTo(Book_.pages),
                Book_.pages.setTo(Book_.shelf),
                Book_.status.setTo(Book_.author.then(Author_.name)));
        assertThat(stored().books.select(Book_.shelf).toList()).containsExactly(100, 200, 300);
        assertThat(stored().books.select(Book_.pages).toList()).containsExactly(1, 2, 3);
        assertThat(stored().books.select(Book_.status).toList()).containsExactly("Ann", "Ann", "Bob");
    }

    @Test
    void relatedRowsAreReadAsTheyWereBeforeTheFirstWrite() {
        var previous = new AtomicReference<Book>();
        library.addBooks(4, book -> {
            book.pages = book.id;
            book.prequel(previous.getAndSet(book));
        });
        library.books.updateAll(Book_.pages.setTo(Book_.prequel.then(Book_.pages)));
        assertThat(stored().books.select(Book_.pages).toList()).containsExactly(null, 1, 2, 3);
    }

    @Test
    void takesThePageOfASortedQueryAndLambdas() {
        addFewRows();
        library.books
                .where(book -> book.pages < 300)
                .orderBy(Book_.pages.desc())
                .limit(1)
                .updateAll(Book_.tags.set(List.of("picked")));
        assertThat(ids(stored().books.where(Book_.tags.contains("picked")))).containsExactly(2);
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void uniqueColumnOfManyRowsMayShiftThroughItsOwnIndex() {
        library.addBooks(MANY, book -> book.shelf = book.id);
        assertThat(library.books
                        .where(Book_.shelf.gt(0))
                        .orderBy(Book_.shelf.asc())
                        .limit(MANY)
                        .updateAll(Book_.shelf.setTo(Book_.shelf.plus(1))))
                .isEqualTo(MANY);
        assertThat(stored().books.where(Book_.shelf.eqField(Book_.id.plus(1))).count())
                .isEqualTo(MANY);
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void uniqueColumnOfManyRowsMayBeReversed() {
        library.addBooks(MANY, book -> book.shelf = book.id);
        library.books.updateAll(Book_.shelf.setTo(Book_.shelf.times(-1).plus(MANY + 1)));
        assertThat(ids(stored().books.orderBy(Book_.shelf.asc()).limit(2))).containsExactly(MANY, MANY - 1);
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void earlyDuplicateAmongManyRowsUndoesThemAll() {
        library.addBooks(MANY, book -> book.shelf = book.id);
        Book tracked = library.books.find(2).orElseThrow();
        assertThatThrownBy(() -> library.books.where(Book_.id.gt(1)).updateAll(Book_.shelf.setTo(Book_.shelf.minus(1))))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("shelf");
        assertThat(stored().books.where(Book_.shelf.eqField(Book_.id)).count()).isEqualTo(MANY);
        assertThat(tracked.shelf).isEqualTo(2);
        assertThat(tracked.version).isEqualTo(1);
    }

    @Test
    void brokenConstraintLeavesEveryRowAsItWas() {
        addFewRows();
        List<Assignment<Book>> breaches = List.of(
                Book_.shelf.set(7),
                Book_.title.set(null),
                Book_.title.set("x".repeat(21)),
                Book_.authorId.set(99),
                Book_.copies.set(null),
                Book_.copies.setTo(Book_.year),
                Book_.loans.setTo(Book_.pages.times(150)),
                Book_.pages.setTo(Book_.id.times(0.5)));
        for (Assignment<Book> breach : breaches) {
            assertThatThrownBy(() -> library.books.updateAll(Book_.status.set("changed"), breach), "%s", breach)
                    .isInstanceOf(ConstraintException.class);
            assertThat(stored().books
                            .where(Book_.status.isNull().and(Book_.version.eq(1)))
                            .count())
                    .isEqualTo(3);
        }
    }

    @Test
    void referenceIsSetByEntityByKeyOrToNone() {
        addFewRows();
        Author cy = library.authors.find(3).orElseThrow();
        library.books.where(Book_.id.eq(1)).updateAll(Book_.author.set(cy), Book_.editor.set(null));
        library.books.where(Book_.id.eq(2)).updateAll(Book_.authorId.set(0), Book_.editor.set(cy));
        assertThat(stored().books.select(Book_.author.then(Author_.name)).toList())
                .containsExactly("Cy", null, "Bob");
        assertThat(ids(stored().books.where(Book_.editor.eq(cy)))).containsExactly(2);
    }

    @Test
    void requiredReferenceCannotBeCleared() {
        addFewRows();
        assertThatThrownBy(() -> library.reviews.updateAll(Review_.book.set(null)))
                .isInstanceOf(ConstraintException.class);
        assertThatThrownBy(() -> library.reviews.updateAll(Review_.bookId.set(0)))
                .isInstanceOf(ConstraintException.class);
    }

    @Test
    void editOfAnotherContextConflictsAfterwards() {
        addFewRows();
        Library other = stored();
        other.books.find(1).orElseThrow().title = "Edited";
        library.books.updateAll(Book_.pages.set(1));
        assertThatThrownBy(other::saveChanges).isInstanceOf(ConflictException.class);
    }
}
