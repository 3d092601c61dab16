package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.query.Query;
import dev.rize.query.StringAttribute;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test runs on the indexed status and on the plain title. */
class TextCaseTest extends OnLibrary {
    private static final List<StringAttribute<Book>> TEXTS = List.of(Book_.status, Book_.title);

    @ParameterizedTest
    @CsvSource({"Ångström, åNGSTRÖM", "Éléonore, éLÉONORE", "Москва, мОСКВА", "Οδυσσεύς, ΟΔΥΣΣΕΎΣ", "Straße, STRAẞE"})
    void textIsFoundInAnyCase(String stored, String asked) {
        add("other", stored, "ДРУГОЙ");
        for (StringAttribute<Book> text : TEXTS) {
            StringAttribute<Book> folded = text.ignoreCase();
            assertThat(List.of(
                            folded.eq(asked),
                            folded.in(asked, "none"),
                            folded.between(asked, asked),
                            folded.startsWith(asked.substring(0, 3)),
                            folded.endsWith(asked.substring(3)),
                            folded.contains(asked.substring(1, 5)),
                            folded.matches(asked.substring(0, 3) + ".*")))
                    .allSatisfy(filter ->
                            assertThat(ids(library.books.where(filter))).containsExactly(2));
            assertThat(ids(library.books.where(text.eq(asked)))).isEmpty();
        }
    }

    @Test
    void accentsStillCount() {
        add("resume", "Résumé", "STRASSE");
        assertThat(ids(library.books.where(Book_.title.ignoreCase().in("RÉSUMÉ", "straße"))))
                .containsExactly(2);
    }

    @Test
    void orderIgnoresCaseOnlyOnRequest() {
        add("Яблоко", "арбуз", "Банан", "АРБУЗ");
        for (StringAttribute<Book> text : TEXTS) {
            assertThat(ids(library.books.orderBy(text.asc()))).containsExactly(4, 3, 1, 2);
            Query<Book> folded = library.books.orderBy(text.ignoreCase().asc());
            assertThat(ids(folded)).containsExactly(2, 4, 3, 1);
            assertThat(ids(folded.afterValues("Арбуз", 2))).containsExactly(4, 3, 1);
            assertThat(ids(folded.after(library.books.find(4).orElseThrow()))).containsExactly(3, 1);
        }
    }

    @Test
    void groupsJoinTextsThatDifferInCase() {
        add("Ωμέγα", "ΆΛΦΑ", "ωΜΈΓΑ");
        StringAttribute<Book> folded = Book_.title.ignoreCase();
        assertThat(library.books
                        .groupBy(folded)
                        .select(folded, Book_.id.count(), Map::entry)
                        .toList())
                .containsExactly(Map.entry("άλφα", 1L), Map.entry("ωμέγα", 2L));
    }

    @Test
    void wildcardsAreOrdinaryCharacters() {
        add("100%", "100 percent", "a.c", "abc");
        assertThat(ids(library.books.where(Book_.title.endsWith("0%").or(Book_.title.contains(".")))))
                .containsExactly(1, 3);
        assertThat(ids(library.books.where(Book_.title.matches("a.c|100")))).containsExactly(3, 4);
    }

    private void add(String... texts) {
        library.addBooks(List.of(texts), (book, text) -> book.status = book.title = text);
    }
}
