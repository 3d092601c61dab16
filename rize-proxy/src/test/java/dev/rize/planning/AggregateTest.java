package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.QueryException;
import dev.rize.query.Attribute;
import dev.rize.query.Query;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AggregateTest extends OnLibrary {
    @Test
    void noRowsHaveASumOfZeroAndNothingElse() {
        assertThat(library.books.sum(Book_.pages)).isZero();
        assertThat(library.books.sum(Book_.weight)).isZero();
        assertThat(library.books.sum(Book_.price)).isZero();
        assertThat(library.books.average(Book_.pages)).isEmpty();
        assertThat(library.books.min(Book_.year)).isEmpty();
        assertThat(library.books.max(Book_.pages)).isEmpty();
        assertThat(library.books.select(Attribute.<Book>rows()).toList()).containsExactly(0L);
        assertThat(library.books.groupBy(Book_.status).select(Book_.pages.sum()).toList())
                .isEmpty();
    }

    @Test
    void nullsAreLeftOutWithAndWithoutAnIndex() {
        library.addBooks(Arrays.asList(null, 4, null, 1), (book, value) -> book.pages = book.year = value);
        for (var value : List.of(Book_.pages, Book_.year)) {
            assertThat(library.books.sum(value)).isEqualTo(5);
            assertThat(library.books.average(value)).hasValue(2.5);
            assertThat(library.books.min(value)).contains(1);
            assertThat(library.books.max(value)).contains(4);
            assertThat(library.books.select(value.count()).first()).contains(2L);
        }
    }

    @Test
    void sumOfIntsIsALong() {
        library.addBooks(3, book -> book.pages = Integer.MAX_VALUE);
        assertThat(library.books.sum(Book_.pages)).isEqualTo(3L * Integer.MAX_VALUE);
    }

    @Test
    void sumPastALongIsRefusedAndItsRemedyWorks() {
        library.addBooks(2, book -> book.copies = Long.MAX_VALUE);
        assertThatThrownBy(() -> library.books.sum(Book_.copies))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("times(1)");
        assertThat(library.books.sum(Book_.copies.times(1))).isEqualByComparingTo("18446744073709551614");
        assertThat(library.books.average(Book_.copies)).hasValue(0x1p63);
    }

    @Test
    void sumMayPassALongOnItsWay() {
        library.addBooks(
                List.of(Long.MAX_VALUE, Long.MAX_VALUE, Long.MIN_VALUE, Long.MIN_VALUE, 9L),
                (book, copies) -> book.copies = copies);
        assertThat(library.books.sum(Book_.copies)).isEqualTo(7);
    }

    @Test
    void sumOfDecimalsIsExact() {
        library.addBooks(10, book -> book.price = new BigDecimal("0.10"));
        assertThat(library.books.sum(Book_.price)).isEqualTo(new BigDecimal("1.00"));
    }

    @Test
    void sumOfDoublesKeepsSmallTermsBesideLargeOnes() {
        library.addBooks(List.of(1.0, 1e100, 1.0, -1e100), (book, weight) -> book.weight = weight);
        assertThat(library.books.sum(Book_.weight)).isEqualTo(2.0);
    }

    @Test
    void nanSpoilsASumAndIsTheGreatestValue() {
        library.addBooks(List.of(1.0, Double.NaN, Double.POSITIVE_INFINITY), (book, weight) -> book.weight = weight);
        assertThat(library.books.sum(Book_.weight)).isNaN();
        assertThat(library.books.average(Book_.weight).orElseThrow()).isNaN();
        assertThat(library.books.min(Book_.weight)).contains(1.0);
        assertThat(library.books.max(Book_.weight)).contains(Double.NaN);
        assertThat(library.books.where(Book_.weight.gt(0)).sum(Book_.weight)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void nansAreOneGroupAndSoAreBothZeros() {
        library.addBooks(List.of(Double.NaN, 0.0, -0.0, Double.NaN, 0.0), (book, weight) -> book.weight = weight);
        assertThat(library.books
                        .groupBy(Book_.weight)
                        .select(Attribute.<Book>rows())
                        .toList())
                .containsExactly(3L, 2L);
    }

    @Test
    void aggregatesTakeOnlyThePage() {
        library.addBooks(10, book -> book.year = book.id);
        Query<Book> page = library.books.orderBy(Book_.year.desc()).skip(2).limit(3);
        assertThat(page.sum(Book_.year)).isEqualTo(8 + 7 + 6);
        assertThat(page.min(Book_.year)).contains(6);
        assertThat(page.max(Book_.year)).contains(8);
    }

    @Test
    void extremesTakeOnlyTheRowsAfterAPosition() {
        library.addBooks(2000, book -> book.year = book.id);
        Query<Book> later = library.books.orderBy(Book_.year.asc()).afterValues(40, 40);
        assertThat(later.min(Book_.year)).contains(41);
        assertThat(later.max(Book_.year)).contains(2000);
        assertThat(library.books.afterValues(40).max(Book_.id)).contains(2000);
        assertThat(library.books.orderBy(Book_.year.desc()).afterValues(40, 40).min(Book_.year))
                .contains(1);
    }

    @Test
    void rowsAfterAPositionMayBeGrouped() {
        library.addBooks(10, book -> book.pages = book.id % 2);
        assertThat(library.books
                        .orderBy(Book_.id.desc())
                        .afterValues(4, 4)
                        .groupBy(Book_.pages)
                        .select(Book_.id.sum())
                        .toList())
                .containsExactly(2L, 4L);
    }

    @Test
    void aggregateOfASortedQueryMayBeDistinct() {
        addFewRows();
        assertThat(library.books
                        .orderBy(Book_.title.asc())
                        .select(Book_.pages.sum())
                        .distinct()
                        .toList())
                .containsExactly(600L);
    }
}
