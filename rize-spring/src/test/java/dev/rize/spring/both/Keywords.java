package dev.rize.spring.both;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.spring.library.Author;
import dev.rize.spring.library.Book;
import dev.rize.spring.library.Books;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.Example;
import org.springframework.data.domain.ExampleMatcher;
import org.springframework.data.domain.Sort;

abstract class Keywords extends Stocked {
    private static void assertNames(List<Author> found, String... expected) {
        assertThat(found).extracting(Author::getName).containsExactlyInAnyOrder(expected);
    }

    @Test
    void comparisons() {
        assertTitles(books.findByPages(250), PERSUASION, HUNGER);
        assertTitles(books.findByPagesBetween(10, 250), WOOL, PERSUASION, HUNGER);
        assertTitles(books.findByPagesLessThan(250), WOOL);
        assertTitles(books.findByPagesLessThanEqual(250), WOOL, PERSUASION, HUNGER);
        assertTitles(books.findByPagesGreaterThan(250), EMMA);
        assertTitles(books.findByPagesGreaterThanEqual(250), EMMA, PERSUASION, HUNGER);
        assertTitles(books.findByPublishedBefore(LocalDate.of(1817, 1, 1)), EMMA);
        assertTitles(books.findByPublishedAfter(LocalDate.of(1817, 1, 1)), HUNGER, WOOL);
        assertTitles(books.findByPagesIn(10, 400), WOOL, EMMA);
        assertTitles(books.findByPagesIn());
        assertTitles(books.findByLentTrue(), PERSUASION, HUNGER);
        assertTitles(books.findByLentFalse(), EMMA, PAN, WOOL);
    }

    @Test
    void nullsAreAsInSql() {
        assertTitles(books.findByPagesIsNull(), PAN);
        assertTitles(books.findByPages(null), PAN);
        assertTitles(books.findByPagesNotNull(), EMMA, PERSUASION, HUNGER, WOOL);
        assertTitles(books.findByPagesNot(null), EMMA, PERSUASION, HUNGER, WOOL);
        assertTitles(books.findByPagesNot(250), EMMA, WOOL);
        assertTitles(books.findByPagesNotIn(List.of(250, 10)), EMMA);
        assertTitles(books.findByPagesNotIn(List.of()), EMMA, PERSUASION, HUNGER, PAN, WOOL);
        assertTitles(books.findByPagesIn(10, null), WOOL);
        assertTitles(books.findByPublishedBefore(null));
    }

    @Test
    void likeTakesWildcards() {
        assertTitles(books.findByTitleLike("P%"), PERSUASION, PAN);
        assertTitles(books.findByTitleLike("P_n"), PAN);
        assertTitles(books.findByTitleLike("%n%r"), HUNGER);
        assertTitles(books.findByTitleLike("P.n"));
        assertTitles(books.findByTitleLike("Pan"), PAN);
        assertTitles(books.findByTitleLike("%\\%%(a.b)"), WOOL);
        assertTitles(books.findByTitleLike("p%"));
        assertTitles(books.findByTitleLikeIgnoreCase("p%N"), PERSUASION, PAN);
        assertTitles(books.findByTitleNotLike("%a%"), HUNGER);
    }

    @Test
    void otherTextIsPlain() {
        assertTitles(books.findByTitleContaining("%"), WOOL);
        assertTitles(books.findByTitleContaining("_"), WOOL);
        assertTitles(books.findByTitleStartingWith("%"));
        assertTitles(books.findByTitleStartingWith("Pa"), PAN);
        assertTitles(books.findByTitleEndingWith("n"), PERSUASION, PAN);
        assertTitles(books.findByTitleNotContaining("a"), HUNGER);
        assertThat(books.findByTitle("' OR title <> '")).isEmpty();
    }

    @Test
    void ignoringCase() {
        assertTitles(books.findByTitleIgnoreCase("eMMA"), EMMA);
        assertTitles(books.findByTitleInIgnoreCase(List.of("EMMA", "pan")), EMMA, PAN);
        assertTitles(books.findByTitleAndPagesAndAuthorNameAllIgnoreCase("emma", 400, "AUSTEN"), EMMA);
    }

    @Test
    void andBindsCloserThanOr() {
        assertTitles(books.findByTitleOrPagesAndLentTrue(PAN, 250), PAN, PERSUASION, HUNGER);
        assertTitles(books.findByTitleOrPagesAndLentTrue(PAN, 400), PAN);
    }

    @Test
    void nestedProperties() {
        assertTitles(books.findByAuthor(authors.findByName("Hamsun")), HUNGER, PAN);
        assertTitles(books.findByAuthorId(authors.idOf("Austen")), EMMA, PERSUASION);
        assertTitles(books.findByAuthorIsNull(), WOOL);
        assertTitles(books.findByAuthorAddressCity("Oslo"), HUNGER, PAN);
        assertNames(authors.findByAddressCity("Bath"), "Austen");
    }

    @Test
    void collections() {
        assertTitles(books.findByTagsContaining("sad"), PERSUASION, HUNGER);
        assertTitles(books.findByTagsNotContaining("sad"), EMMA, PAN, WOOL);
        assertTitles(books.findByTagsIsEmpty(), PAN, WOOL);
        assertNames(authors.findByBooksIsEmpty(), "Nobody");
        assertNames(authors.findByBooksIsNotEmpty(), "Austen", "Hamsun");
        assertNames(authors.findByBooksContaining(book(PAN)), "Hamsun");
        assertNames(authors.findDistinctByBooksTagsIn(List.of("short", "none")), "Hamsun");
    }

    @Test
    void conditionsOnOneCollectionShareAnOuterJoin() {
        assertNames(authors.findDistinctByBooksPagesGreaterThanAndBooksLentTrue(300));
        assertNames(authors.findDistinctByBooksPagesGreaterThanAndBooksLentTrue(200), "Austen", "Hamsun");
        assertNames(authors.findDistinctByBooksPagesIsNull(), "Hamsun", "Nobody");
    }

    @Test
    void countExistsAndDelete() {
        assertThat(books.countByAuthorName("Austen")).isEqualTo(2);
        assertThat(books.existsByTitle(PAN)).isTrue();
        assertThat(books.existsByTitle("Victoria")).isFalse();
        inTransaction(() -> {
            assertThat(books.deleteByPagesLessThan(100)).isEqualTo(1);
            assertTitles(books.removeByAuthorName("Hamsun"), HUNGER, PAN);
        });
        assertTitles(books.findAll(), EMMA, PERSUASION);
    }

    @Test
    void examples() {
        var probe = new Book();
        assertThat(books.count(Example.of(probe))).isEqualTo(5);
        probe.setPages(250);
        assertTitles(books.findAll(Example.of(probe)), PERSUASION, HUNGER);
        probe.setAuthor(new Author(null, "Oslo"));
        assertThat(books.findOne(Example.of(probe)).orElseThrow().getTitle()).isEqualTo(HUNGER);
        probe.setAuthor(null);
        probe.setTitle("EM");
        ExampleMatcher loose =
                ExampleMatcher.matchingAny().withIgnoreCase().withStringMatcher(ExampleMatcher.StringMatcher.STARTING);
        assertTitles(books.findAll(Example.of(probe, loose)), EMMA, PERSUASION, HUNGER);
        assertTitles(books.findAll(Example.of(probe, loose.withIgnorePaths("pages"))), EMMA);
        assertThat(books.exists(Example.of(probe))).isFalse();
        List<Books.Size> sizes = books.findBy(
                Example.of(probe, loose),
                found -> found.as(Books.Size.class)
                        .sortBy(Sort.by("title"))
                        .limit(2)
                        .all());
        assertThat(sizes).containsExactly(new Books.Size(EMMA, 400), new Books.Size(HUNGER, 250));
    }
}
