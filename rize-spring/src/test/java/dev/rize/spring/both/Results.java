package dev.rize.spring.both;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.spring.library.Book;
import dev.rize.spring.library.Books;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.dao.IncorrectResultSizeDataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.core.PropertyReferenceException;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;

abstract class Results extends Stocked {
    private static final Sort BY_TITLE = Sort.by("title");

    @Test
    void oneResult() {
        assertThat(books.getByPages(400).getTitle()).isEqualTo(EMMA);
        assertThat(books.getByPages(1)).isNull();
        assertThatThrownBy(() -> books.getByPages(250)).isInstanceOf(IncorrectResultSizeDataAccessException.class);
    }

    @Test
    void ordersAndLimits() {
        assertThat(titles(books.findTop2ByPagesNotNullOrderByPagesDescTitleAsc()))
                .containsExactly(EMMA, HUNGER);
        assertThat(books.findFirstByOrderByTitleDesc().getTitle()).isEqualTo(PERSUASION);
        assertThat(titles(books.findByLentFalse(BY_TITLE.descending(), Limit.of(2))))
                .containsExactly(PAN, EMMA);
        assertThat(books.findByLentFalse(Sort.unsorted(), Limit.unlimited())).hasSize(3);
        assertThat(titles(books.findAll(Sort.by("author.name").descending().and(BY_TITLE))))
                .containsExactly(HUNGER, PAN, EMMA, PERSUASION, WOOL);
    }

    @Test
    void anOrderMayIgnoreCaseAndPlaceNulls() {
        books.save(new Book("flight", 20, null));

        assertThat(titles(books.findAll(Sort.by(Sort.Order.asc("title").ignoreCase()))))
                .startsWith(WOOL, EMMA, "flight");
        assertThat(titles(books.findAll(Sort.by("pages")))).startsWith(PAN, WOOL);
        assertThat(titles(books.findAll(Sort.by(Sort.Order.asc("pages").nullsLast()))))
                .endsWith(EMMA, PAN);
        assertThat(titles(books.findAll(Sort.by(Sort.Order.desc("pages").nullsFirst()))))
                .startsWith(PAN, EMMA);
    }

    @Test
    void aSortByAnythingButAPropertyIsRefused() {
        assertThatThrownBy(() -> books.findAll(Sort.by("titel")))
                .isInstanceOf(PropertyReferenceException.class)
                .hasMessageContaining("title");
    }

    @Test
    void pagesAndSlices() {
        Page<Book> first = books.findByPagesNotNull(PageRequest.of(0, 3, BY_TITLE));
        assertThat(titles(first)).containsExactly(WOOL, EMMA, HUNGER);
        assertThat(first.getTotalElements()).isEqualTo(4);
        assertThat(titles(books.findByPagesNotNull(first.nextPageable()))).containsExactly(PERSUASION);
        assertThat(books.findByPagesNotNull(PageRequest.of(9, 3)).getTotalElements())
                .isEqualTo(4);
        assertThat(books.findAll(Pageable.unpaged())).hasSize(5);
        assertThat(books.findAll(PageRequest.of(1, 2, BY_TITLE)).getTotalPages())
                .isEqualTo(3);

        Slice<Book> slice = books.readByPagesNotNull(PageRequest.of(0, 2, BY_TITLE));
        assertThat(titles(slice)).containsExactly(WOOL, EMMA);
        assertThat(slice.hasNext()).isTrue();
        assertThat(books.readByPagesNotNull(slice.nextPageable()).hasNext()).isFalse();
        assertThat(titles(books.queryByPagesNotNull(PageRequest.of(1, 2, BY_TITLE))))
                .containsExactly(HUNGER, PERSUASION);
    }

    @Test
    void aStreamNeedsATransaction() {
        inTransaction(() -> {
            try (Stream<Book> found = books.streamByPagesNotNullOrderByTitle()) {
                assertThat(found.map(Book::getTitle)).containsExactly(WOOL, EMMA, HUNGER, PERSUASION);
            }
        });
        assertThatThrownBy(() -> books.streamByPagesNotNullOrderByTitle())
                .isInstanceOf(InvalidDataAccessApiUsageException.class);
    }

    @Test
    void windowsByOffsetAndByKeys() {
        for (ScrollPosition position : List.of(ScrollPosition.offset(), ScrollPosition.keyset())) {
            List<List<String>> seen = new ArrayList<>();
            Window<Book> window;
            do {
                // Spring Data JPA keeps the first query of a method, so each kind of position has its own.
                window = position instanceof KeysetScrollPosition
                        ? books.findByTitleNotNull(position, BY_TITLE, Limit.of(2))
                        : books.readByTitleNotNull(position, BY_TITLE, Limit.of(2));
                seen.add(titles(window));
                position = window.positionAt(window.size() - 1);
            } while (window.hasNext() && seen.size() < 9);

            assertThat(seen).containsExactly(List.of(WOOL, EMMA), List.of(HUNGER, PAN), List.of(PERSUASION));
        }
    }

    @Test
    void aWindowBackwardKeepsTheOrder() {
        var last = (KeysetScrollPosition) books.findByTitleNotNull(ScrollPosition.keyset(), BY_TITLE, Limit.of(5))
                .positionAt(4);

        Window<Book> before = books.findByTitleNotNull(last.backward(), BY_TITLE, Limit.of(2));

        assertThat(titles(before)).containsExactly(HUNGER, PAN);
        assertThat(before.hasNext()).isTrue();
    }

    @Test
    void projectionsAreReadableAfterTheirTransaction() {
        assertThat(books.findCoversByPagesOrderByTitle(250))
                .extracting(
                        cover -> cover.getTitle() + " by " + cover.getAuthor().getName())
                .containsExactly("Hunger by Hamsun", "Persuasion by Austen");
        Page<Books.Size> sizes = books.findSizesByPagesNotNull(PageRequest.of(0, 1, BY_TITLE));
        assertThat(sizes).containsExactly(new Books.Size(WOOL, 10));
        assertThat(sizes.getTotalElements()).isEqualTo(4);
        assertThat(books.findDistinctByPagesNotNullOrderByPages())
                .extracting(Books.Length::pages)
                .containsExactly(10, 250, 400);
        assertThat(books.findByTitle(EMMA, Books.Size.class)).isEqualTo(new Books.Size(EMMA, 400));
        assertThat(books.findByTitle(EMMA, Book.class).getPages()).isEqualTo(400);
    }
}
