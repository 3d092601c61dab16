package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.QueryException;
import dev.rize.query.Grouping;
import dev.rize.query.Query;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A query that means nothing says what to write instead. */
class MisuseTest extends OnLibrary {
    record Size(int pages) {}

    @Test
    void stepsAfterAPageAreRefused() {
        Query<Book> page = library.books.limit(5);
        refused(() -> page.where(Book_.id.eq(1)), "where comes after skip or limit");
        refused(() -> page.orderBy(Book_.id.asc()), "orderBy comes after skip or limit");
        refused(() -> page.afterValues(1), "after comes after skip or limit");
        refused(() -> library.books.select(Book_.id).limit(5).distinct(), "distinct comes after skip or limit");
    }

    @Test
    void negativePageIsRefused() {
        refused(() -> library.books.skip(-1), "skip(-1) is negative");
        refused(() -> library.books.select(Book_.id).limit(-1), "limit(-1) is negative");
    }

    @Test
    void positionMustFitTheOrder() {
        Query<Book> byYear = library.books.orderBy(Book_.year.asc());
        refused(() -> byYear.afterValues(2000), "[year, id]");
        refused(() -> byYear.afterValues("2000", 1).toList(), "Book.year is of type");
        refused(() -> byYear.afterValues(2000, 1).orderBy(Book_.title.asc()), "Call orderBy first");
    }

    @Test
    void aggregateOfOneRowIsRefused() {
        refused(() -> library.books.where(Book_.pages.sum().gt(1)).toList(), "sum(pages) has a value for a group");
        refused(() -> library.books.orderBy(Book_.pages.max().asc()).toList(), "max(pages) has a value for a group");
        refused(() -> library.books.sum(Book_.pages.sum()), "sum(pages) has a value for a group");
        refused(() -> library.books.updateAll(Book_.copies.setTo(Book_.pages.sum())), "has a value for a group");
    }

    @Test
    void valueThatVariesWithinAGroupIsRefused() {
        Grouping<Book> byYear = library.books.groupBy(Book_.year);
        refused(() -> byYear.select(Book_.title).toList(), "Book.title may differ");
        refused(() -> byYear.having(Book_.pages.gt(1)).select(Book_.year).toList(), "Book.pages may differ");
        refused(
                () -> library.books
                        .select(Book_.title, Book_.pages.sum(), Map::entry)
                        .toList(),
                "Book.title may differ");
    }

    @Test
    void orderThatWouldBeLostIsRefused() {
        Query<Book> byTitle = library.books.orderBy(Book_.title.asc());
        refused(() -> byTitle.groupBy(Book_.year).select(Book_.year).toList(), "Call it after groupBy");
        refused(() -> byTitle.select(Book_.year).distinct().toList(), "cannot be sorted by title");
    }

    @Test
    void recordMustFitTheValues() {
        library.addBooks(1, book -> book.pages = null);
        refused(() -> library.books.select(Size.class, Book_.id, Book_.pages), "2 values for Size(int pages)");
        refused(() -> library.books.select(Size.class, Book_.title).toList(), "(String title) do not fit");
        refused(() -> library.books.select(Size.class, Book_.pages).toList(), "boxed if that may be null");
    }

    @Test
    void fieldsOfDifferentKindsAreNeitherComparedNorAssigned() {
        refused(
                () -> library.books.where(Book_.title.eqField(Book_.pages)).toList(),
                "cannot be compared with Book.pages");
        refused(() -> library.books.updateAll(Book_.pages.setTo(Book_.title)), "Cannot set Book.pages");
    }

    @Test
    void keyVersionAndOtherTablesCannotBeSet() {
        refused(() -> library.books.updateAll(Book_.id.set(9)), "a key never changes");
        refused(() -> library.books.updateAll(Book_.version.set(9)), "raises the version itself");
        refused(() -> library.books.updateAll(Book_.author.then(Author_.city).set("Oslo")), "not a field of Book");
    }

    @Test
    void fieldCannotBeSetTwice() {
        refused(() -> library.books.updateAll(Book_.pages.set(1), Book_.pages.set(2)), "pages twice");
    }

    private static void refused(ThrowingCallable query, String message) {
        assertThatThrownBy(query).isInstanceOf(QueryException.class).hasMessageContaining(message);
    }
}
