package dev.rize.planning;

import dev.rize.Database;
import dev.rize.places.Places;
import dev.rize.query.Query;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** Gives each test an empty library, and verifies it at the end. */
abstract class OnLibrary {
    final Database db = Places.scratch();
    final Library library = new Library(db);

    @AfterEach
    final void verifyAndClose() {
        Places.verifyAndClose(db);
    }

    /** A context that has loaded nothing yet. */
    final Library stored() {
        return new Library(db);
    }

    /** Ann (1) wrote books 1 and 2, and Bob (2) book 3. Cy (3) edited book 1, which has reviews 1 and 2. */
    final void addFewRows() {
        var cy = new Author(3, "Cy");
        library.authors.addAll(List.of(new Author(1, "Ann"), new Author(2, "Bob"), cy));
        library.reviews.addAll(List.of(new Review(1, 1, 5), new Review(2, 1, 3), new Review(3, 3, 4)));
        library.addBooks(3, book -> {
            book.shelf = book.id;
            book.pages = 100 * book.id;
            book.authorId = book.id == 3 ? 2 : 1;
            book.editor(book.id == 1 ? cy : null);
        });
    }

    static List<Integer> ids(Query<Book> books) {
        return ids(books.toList());
    }

    static List<Integer> ids(List<Book> books) {
        return books.stream().map(book -> book.id).toList();
    }
}
