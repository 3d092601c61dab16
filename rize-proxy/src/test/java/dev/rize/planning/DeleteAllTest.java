package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.ConstraintException;
import dev.rize.places.Places;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DeleteAllTest extends OnLibrary {
    private static final int MANY = 12_000;

    @Test
    void cascadesAndCountsOnlyTheRowsThatMatched() {
        addFewRows();
        assertThat(library.books
                        .where(Book_.author.then(Author_.name).eq("Ann"))
                        .deleteAll())
                .isEqualTo(2);
        assertThat(ids(stored().books)).containsExactly(3);
        assertThat(stored().reviews.select(Review_.id).toList()).containsExactly(3);
    }

    @Test
    void noMatchDeletesNothing() {
        addFewRows();
        assertThat(library.books.where(Book_.id.in(List.of())).deleteAll()).isZero();
        assertThat(library.books.limit(0).deleteAll()).isZero();
        assertThat(stored().books.count()).isEqualTo(3);
    }

    @Test
    void takesThePageOfASortedQuery() {
        addFewRows();
        assertThat(library.books.orderBy(Book_.pages.desc()).skip(1).deleteAll())
                .isEqualTo(2);
        assertThat(ids(stored().books)).containsExactly(3);
    }

    @Test
    void clearsReferencesThatAskForItAndRaisesTheirVersions() {
        addFewRows();
        library.authors.where(Author_.books.isEmpty()).deleteAll();
        Book edited = stored().books.find(1).orElseThrow();
        assertThat(edited.editor()).isNull();
        assertThat(edited.version).isEqualTo(2);
    }

    @Test
    void oneRestrictedRowKeepsThemAll() {
        addFewRows();
        Author cy = library.authors.find(3).orElseThrow();
        assertThatThrownBy(() -> library.authors.where(Author_.id.ge(2)).deleteAll())
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("Book.author");
        assertThat(stored().authors.count()).isEqualTo(3);
        assertThat(stored().books.find(1).orElseThrow().editor()).isNotNull();
        assertThat(library.authors.find(3)).containsSame(cy);
    }

    @Test
    void earlyRestrictedRowAmongManyKeepsThemAll() {
        IntStream.rangeClosed(1, MANY).forEach(id -> library.authors.add(new Author(id, null)));
        library.addBooks(1, book -> book.authorId = 5);
        assertThatThrownBy(library.authors::deleteAll).isInstanceOf(ConstraintException.class);
        assertThat(stored().authors.count()).isEqualTo(MANY);
    }

    @Test
    @Tag(Places.MANY_REQUESTS)
    void rowsThatAnEarlierCascadeTookStillCount() {
        var previous = new AtomicReference<Book>();
        library.addBooks(MANY, book -> {
            book.prequel(previous.getAndSet(book));
            library.reviews.add(new Review(book.id, book.id, 1));
        });
        assertThat(library.books.where(Book_.id.gt(1)).deleteAll()).isEqualTo(MANY - 1);
        assertThat(ids(stored().books)).containsExactly(1);
        assertThat(stored().reviews.count()).isEqualTo(1);
    }
}
