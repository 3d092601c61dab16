package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.error.QueryException;
import dev.rize.places.Places;
import dev.rize.query.Attribute;
import dev.rize.query.Query;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each query is tried on an empty library, on one with a single book, and on a full one. */
@Tag(Places.FILE)
class StrictModeTest {
    private static List<Database> databases;

    @BeforeAll
    static void fill() {
        databases = Stream.generate(
                        () -> Rize.builder().inMemory().refuseScans().open())
                .limit(3)
                .toList();
        new Library(databases.get(1)).addBooks(1, book -> book.year = 2000);
        new Library(databases.get(2)).addSkewedRows();
    }

    @AfterAll
    static void close() {
        databases.forEach(Database::close);
    }

    @Test
    void indexIsUsedHoweverManyRowsItLetsThrough() {
        allowed(library -> library.books.where(Book_.year.ge(0)).toList());
        allowed(library ->
                library.books.where(Book_.status.eq("in").or(Book_.year.ge(0))).toList());
        allowed(library -> library.books
                .where(Book_.status.eq("in").and(Book_.pages.gt(1)))
                .sum(Book_.copies));
        allowed(library -> library.books
                .where(Book_.year.ge(0))
                .orderBy(Book_.shelf.asc())
                .limit(1)
                .toList());
    }

    @Test
    void everyWayToReadATableIsRefused() {
        refused(library -> library.books.toList());
        refused(library -> library.books.stream());
        refused(library -> library.books.where(Book_.pages.eq(1)).first());
        refused(library -> library.books.where(Book_.pages.eq(1)).count());
        refused(library -> library.books.where(book -> book.title.length() > 3).toList());
        refused(library ->
                library.books.where(Book_.status.eq("in").or(Book_.pages.eq(1))).toList());
        refused(library -> library.books.sum(Book_.pages));
        refused(library -> library.books.select(Book_.title).distinct().toList());
        refused(library -> library.books.groupBy(Book_.year).select(Book_.year).count());
    }

    @Test
    void bulkWriteThatScansIsRefused() {
        refused(library -> library.books.where(Book_.pages.eq(-1)).deleteAll());
        refused(library -> library.books.updateAll(Book_.pages.set(1)));
    }

    @Test
    void joinNeedsAnIndexOnOneOfItsSides() {
        allowed(library -> library.books
                .where(Book_.author.then(Author_.city).eq("London"))
                .toList());
        allowed(library -> library.books
                .where(Book_.year.gt(0).and(Book_.author.then(Author_.motto).eq("x")))
                .count());
        refused(library -> library.books
                .where(Book_.author.then(Author_.motto).eq("Motto 1"))
                .toList());
        refused(library -> library.books
                .where(Book_.author.then(Author_.motto).eq("Motto 1"))
                .count());
    }

    @Test
    void subqueryIsJudgedByItsOwnSetting() {
        refused(library -> library.books
                .where(Book_.id.in(library.reviews.select(Review_.bookId)))
                .toList());
        allowed(library -> library.books
                .where(Book_.id.in(library.reviews.allowScans().select(Review_.bookId)))
                .count());
    }

    @Test
    void nullAmongTheResultsOfASubqueryChangesNothing() {
        allowed(library -> library.books
                .where(Book_.author
                        .then(Author_.city)
                        .in(library.books.allowScans().select(Book_.status)))
                .toList());
    }

    @Test
    void havingAValueBehindAReferenceUsesTheTargetsIndex() {
        allowed(library ->
                library.books.where(Book_.author.then(Author_.city).isNotNull()).count());
    }

    @Test
    void pageFromAnIndexIsNoScan() {
        allowed(library -> library.books.first());
        allowed(library -> library.books.orderBy(Book_.year.desc()).limit(10).toList());
        refused(library -> library.books.orderBy(Book_.pages.desc()).limit(10).toList());
        refused(library -> library.books
                .where(Book_.pages.eq(1))
                .orderBy(Book_.year.desc())
                .limit(10)
                .toList());
    }

    @Test
    void laterPagesAreAllowedLikeTheFirst() {
        allowed(library -> library.books.afterValues(50).limit(10).toList());
        allowed(library -> library.books
                .orderBy(Book_.year.desc())
                .afterValues(2010, 50)
                .limit(10)
                .toList());
        allowed(library -> library.books
                .orderBy(Book_.year.desc())
                .afterValues(null, 50)
                .limit(10)
                .toList());
        refused(library ->
                library.books.orderBy(Book_.year.desc()).afterValues(2010, 50).toList());
    }

    @Test
    void countsExtremesAndNavigationsNeedNoScan() {
        allowed(library -> library.books.count());
        allowed(library -> library.books.select(Attribute.<Book>rows()).toList());
        allowed(library -> library.books.max(Book_.year));
        allowed(library -> library.authors.find(1).map(author -> List.copyOf(author.books)));
        refused(library -> library.books.max(Book_.pages));
    }

    @Test
    void queryMayAllowScansAndExplainNeverRefuses() {
        allowed(library -> library.books.allowScans().sum(Book_.pages));
        allowed(library -> library.books.explain());
    }

    @Test
    void queryMayRefuseScansOnAnOrdinaryDatabase() {
        try (Database db = Rize.inMemory();
                var library = new Library(db)) {
            Query<Book> thin = library.books.where(Book_.pages.lt(9));
            assertThat(thin.toList()).isEmpty();
            assertThatThrownBy(thin.refuseScans()::toList)
                    .isInstanceOf(QueryException.class)
                    .hasMessageContainingAll("allowScans()", "Scan all of Book, filter the rows.");
        }
    }

    private static void allowed(Function<Library, ?> query) {
        assertThat(databases)
                .allSatisfy(db -> assertThat(query.apply(new Library(db))).isNotNull());
    }

    private static void refused(Function<Library, ?> query) {
        assertThat(databases)
                .allSatisfy(db -> assertThatThrownBy(() -> query.apply(new Library(db)))
                        .isInstanceOf(QueryException.class)
                        .hasMessageContaining("scans are refused"));
    }
}
