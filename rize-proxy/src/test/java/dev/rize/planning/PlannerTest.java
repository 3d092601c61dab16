package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.places.Places;
import dev.rize.query.Attribute;
import dev.rize.query.Query;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The plans for the rows of {@link Library#addSkewedRows}. */
@Tag(Places.FILE)
class PlannerTest {
    private static Database db;
    private final Library library = new Library(db);
    private final Query<Book> books = library.books;

    @BeforeAll
    static void fill() {
        db = Rize.inMemory();
        new Library(db).addSkewedRows();
    }

    @AfterAll
    static void close() {
        db.close();
    }

    @Test
    void indexWithFewerRowsForTheseValuesIsChosen() {
        assertThat(books.where(Book_.status.eq("lost").and(Book_.year.eq(2000))).explain())
                .isEqualTo("Look up one value in the index on Book.status, filter the rows.");
        assertThat(books.where(Book_.status.eq("in").and(Book_.year.eq(1900))).explain())
                .isEqualTo("Look up one value in the index on Book.year, filter the rows.");
    }

    @Test
    void narrowRangeUsesItsIndexAndAWideOneScans() {
        assertThat(books.where(Book_.year.lt(2000)).explain()).isEqualTo("Read a range of the index on Book.year.");
        assertThat(books.where(Book_.year.ge(2000)).explain()).isEqualTo("Scan all of Book, filter the rows.");
    }

    @Test
    void alternativesForOneFieldAreOneList() {
        assertThat(books.where(Book_.shelf.in(1, 2).or(Book_.shelf.eq(9))).explain())
                .isEqualTo("Look up 3 values in the index on Book.shelf.");
    }

    @Test
    void alternativesOnSeveralIndexesAreUnitedAndGiveEachRowOnce() {
        Query<Book> either = books.where(Book_.status.eq("lost").or(Book_.shelf.between(499, 501)));
        assertThat(either.explain()).startsWith("Unite 2 searches").contains("Book.status", "Book.shelf");
        assertThat(OnLibrary.ids(either)).hasSize(14).isSorted();
    }

    @Test
    void oneAlternativeWithoutAnIndexMeansAScan() {
        assertThat(books.where(Book_.status.eq("lost").or(Book_.pages.eq(1))).explain())
                .startsWith("Scan all of Book");
    }

    @Test
    void filterThatNothingCanMatchReadsNothing() {
        assertThat(books.where(Book_.pages.lt(Double.NaN)).explain()).startsWith("Read nothing");
    }

    @Test
    void joinStartsFromTheTargetsWhenFewOfThemMatch() {
        Query<Book> fromOslo = books.where(
                Book_.status.eq("in").and(Book_.author.then(Author_.city).eq("Oslo")));
        assertThat(fromOslo.explain())
                .startsWith("Start from Author (look up one value in the index on Author.city) and follow");
        assertThat(fromOslo.count()).isEqualTo(60);
    }

    @Test
    void joinStartsFromItsOwnRowsWhenFewOfThemMatch() {
        Query<Book> lost = books.where(
                Book_.status.eq("lost").and(Book_.author.then(Author_.city).eq("London")));
        assertThat(lost.explain()).isEqualTo("Look up one value in the index on Book.status, filter the rows.");
        assertThat(lost.count()).isEqualTo(12);
    }

    @Test
    void collectionIsJoinedFromEitherSide() {
        assertThat(library.authors
                        .where(Author_.books.any(Book_.status.eq("lost")))
                        .explain())
                .startsWith("Start from Book");
        assertThat(library.authors
                        .where(Author_.books.any(Book_.status.eq("in")).and(Author_.city.eq("Oslo")))
                        .explain())
                .startsWith("Look up one value in the index on Author.city");
    }

    @Test
    void orderFromAnIndexStopsEarly() {
        assertThat(books.orderBy(Book_.year.desc()).limit(10).explain())
                .isEqualTo("Read all of the index on Book.year, which gives the order, stop after 10.");
        var tested = new AtomicInteger();
        assertThat(books.where(book -> tested.addAndGet(book.version) > 0)
                        .orderBy(Book_.year.desc())
                        .limit(10)
                        .toList())
                .hasSize(10);
        assertThat(tested).hasValue(10);
    }

    @Test
    void rareMatchesAreSortedInPlaceOfWalkingTheOrder() {
        assertThat(books.where(Book_.status.eq("lost"))
                        .orderBy(Book_.year.asc())
                        .limit(10)
                        .explain())
                .isEqualTo("Look up one value in the index on Book.status, keep the first 10 by year, stop after 10.");
        assertThat(books.where(Book_.status.eq("in"))
                        .orderBy(Book_.year.asc())
                        .limit(10)
                        .explain())
                .startsWith("Read all of the index on Book.year, which gives the order");
    }

    @Test
    void pageWithoutAnIndexKeepsOnlyItsRows() {
        assertThat(books.orderBy(Book_.pages.desc()).skip(5).limit(10).explain())
                .isEqualTo("Scan all of Book, keep the first 15 by pages descending, skip 5, stop after 10.");
        assertThat(books.orderBy(Book_.pages.desc()).explain())
                .isEqualTo("Scan all of Book, sort them by pages descending.");
    }

    @Test
    void foreignKeyGivesTheOrderOnlyIfItIsRequired() {
        assertThat(library.reviews.orderBy(Review_.bookId.desc()).limit(3).explain())
                .contains("which gives the order");
        assertThat(books.orderBy(Book_.authorId.desc()).limit(3).explain()).contains("keep the first 3");
    }

    @Test
    void countOfAWideRangeComesFromTheIndex() {
        Query<Book> recent = books.where(Book_.year.ge(2000));
        assertThat(recent.select(Attribute.<Book>rows()).explain())
                .isEqualTo("Read a range of the index on Book.year, count its entries.");
        assertThat(recent.select(Attribute.<Book>rows()).toList()).containsExactly(5994L);
        assertThat(recent.count()).isEqualTo(5994);
    }

    @Test
    void extremesComeFromTheEndsOfAnIndex() {
        assertThat(books.select(Book_.year.min()).explain())
                .isEqualTo(
                        "Read a range of the index on Book.year, which gives the order, stop after 1, work out min(year).");
        assertThat(books.select(Book_.id.max()).explain()).contains("the key", "stop after 1");
        assertThat(books.select(Book_.pages.max()).explain()).startsWith("Scan all of Book");
    }

    @Test
    void groupsAreDescribedStepByStep() {
        var copies = Book_.copies.sum();
        assertThat(books.groupBy(Book_.year)
                        .having(copies.gt(0))
                        .orderBy(copies.desc())
                        .select(Book_.year)
                        .limit(3)
                        .explain())
                .isEqualTo(
                        "Scan all of Book, group them by year, filter the groups, keep the first 3 by sum(copies) descending, stop after 3.");
    }
}
