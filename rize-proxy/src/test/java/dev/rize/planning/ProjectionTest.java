package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.query.Query;
import dev.rize.query.StringAttribute;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProjectionTest extends OnLibrary {
    record Card(int id, String title, String author) {}

    @Test
    void valuesComeInTheOrderAndPageOfTheQuery() {
        addFewRows();
        var pages = library.books.orderBy(Book_.pages.desc()).skip(1).select(Book_.pages);
        assertThat(pages.toList()).containsExactly(200, 100);
        assertThat(pages.skip(1).toList()).containsExactly(100);
        assertThat(pages.limit(1).count()).isEqualTo(1);
        assertThat(pages.limit(0).toList()).isEmpty();
        try (Stream<Integer> stream = pages.stream()) {
            assertThat(stream.toList()).containsExactly(200, 100);
        }
    }

    @Test
    void recordTakesValuesOfTheRowAndOfItsTarget() {
        addFewRows();
        assertThat(library.books
                        .select(Card.class, Book_.id, Book_.title, Book_.editor.then(Author_.name))
                        .limit(2)
                        .toList())
                .containsExactly(new Card(1, "Book 1", "Cy"), new Card(2, "Book 2", null));
    }

    @Test
    void valueBehindAReferenceIsNullIfItIsOrIfThereIsNoTarget() {
        var ann = new Author(1, "Ann");
        ann.city = "Oslo";
        library.authors.addAll(List.of(ann, new Author(2, "Bob")));
        library.addBooks(List.of(1, 2, 0), (book, author) -> book.authorId = author);
        StringAttribute<Book> city = Book_.author.then(Author_.city);
        assertThat(ids(library.books.where(city.isNull()))).containsExactly(2, 3);
        assertThat(ids(library.books.where(city.isNull()).refuseScans())).containsExactly(2, 3);
        assertThat(ids(library.books.where(city.isNotNull()))).containsExactly(1);
    }

    @Test
    void valuesAreThoseSavedAndNotUnsavedEdits() {
        addFewRows();
        library.books.find(1).orElseThrow().title = "Edited";
        assertThat(library.books.select(Book_.title).first()).contains("Book 1");
    }

    @Test
    void nullIsAValueOfTheListAndAnEmptyFirst() {
        library.addBooks(Arrays.asList(null, 7), (book, pages) -> book.pages = pages);
        assertThat(library.books.select(Book_.pages).toList()).containsExactly(null, 7);
        assertThat(library.books.select(Book_.pages).first()).isEmpty();
    }

    @Test
    void missingPrimitiveForeignKeyShowsAsZero() {
        library.authors.addAll(List.of(new Author(-1, "Below"), new Author(1, "Above")));
        library.addBooks(List.of(1, 0, -1), (book, author) -> book.authorId = author);
        assertThat(library.books
                        .orderBy(Book_.authorId.asc())
                        .select(Book_.authorId)
                        .toList())
                .containsExactly(-1, 0, 1);
        assertThat(library.books.min(Book_.authorId)).contains(-1);
    }

    @Test
    void distinctCountsNullOnceAndDecimalsByValue() {
        library.addBooks(
                Arrays.asList("2.0", null, "1", "2.00", null),
                (book, price) -> book.price = price == null ? null : new BigDecimal(price));
        assertThat(library.books.select(Book_.price).distinct().toList())
                .containsExactly(null, BigDecimal.ONE, new BigDecimal("2.0"));
    }

    @Test
    void distinctTakesTheValuesOfAPageOfRows() {
        library.addBooks(List.of(5, 5, 9, 9, 7), (book, pages) -> book.pages = pages);
        assertThat(library.books
                        .orderBy(Book_.id.desc())
                        .limit(3)
                        .select(Book_.pages)
                        .distinct()
                        .toList())
                .containsExactly(7, 9);
    }

    @Test
    void storedListsAreSelectedAndFiltered() {
        library.addBooks(
                Arrays.asList(List.of("a", "b"), List.<String>of(), null, List.of("b")),
                (book, tags) -> book.tags = tags);
        assertThat(library.books.select(Book_.tags).first()).contains(List.of("a", "b"));
        assertThat(ids(library.books.where(Book_.tags.contains("b")))).containsExactly(1, 4);
        assertThat(ids(library.books.where(Book_.tags.all(Book_.tags.element().eq("b")))))
                .containsExactly(2, 3, 4);
        assertThat(ids(library.books.where(Book_.tags.isEmpty()))).containsExactly(2, 3);
    }

    @Test
    void storedListsAreSortedAndGroupedByTheirElements() {
        library.addBooks(
                Arrays.asList(List.of("b"), List.of("a", "b"), null, List.of("a"), List.of("b")),
                (book, tags) -> book.tags = tags);
        assertThat(ids(library.books.orderBy(Book_.tags.desc()))).containsExactly(1, 5, 2, 4, 3);
        assertThat(library.books.select(Book_.tags).distinct().toList())
                .containsExactly(null, List.of("a"), List.of("a", "b"), List.of("b"));
        assertThat(library.books.max(Book_.tags)).contains(List.of("b"));
    }

    @Test
    void arithmeticIsExactAndNullIfASideIs() {
        library.addBooks(Arrays.asList(0.1, null, Double.NaN), (book, weight) -> book.weight = weight);
        assertThat(library.books.select(Book_.weight.plus(0.2)).toList())
                .containsExactly(new BigDecimal("0.3"), null, null);
    }

    @Test
    void subqueryMayReadAnotherDatabase() {
        addFewRows();
        try (Database other = Rize.inMemory();
                var wanted = new Library(other)) {
            wanted.addBooks(List.of(300, 100), (book, pages) -> book.pages = pages);
            assertThat(ids(library.books.where(Book_.pages.in(wanted.books.select(Book_.pages)))))
                    .containsExactly(1, 3);
        }
    }

    @Test
    void subqueryRunsAgainWithItsQuery() {
        addFewRows();
        Query<Book> reviewed = library.books.where(Book_.id.in(library.reviews.select(Review_.bookId)));
        assertThat(ids(reviewed)).containsExactly(1, 3);
        library.reviews.add(new Review(4, 2, 1));
        library.saveChanges();
        assertThat(ids(reviewed)).containsExactly(1, 2, 3);
    }
}
