package dev.rize.planning;

import dev.rize.DataStore;
import dev.rize.DbContext;
import dev.rize.DbSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Authors, their books, and reviews of those. */
final class Library extends DbContext {
    final DbSet<Author> authors = set(Author.class);
    final DbSet<Book> books = set(Book.class);
    final DbSet<Review> reviews = set(Review.class);

    Library(DataStore store) {
        super(store);
    }

    /** Saves books with the keys 1 to {@code count}, and forgets them. */
    void addBooks(int count, Consumer<Book> fill) {
        for (int id = 1; id <= count; id++) {
            var book = new Book(id);
            fill.accept(book);
            books.add(book);
        }
        saveChanges();
        clear();
    }

    /** Saves a book for each value, with keys from 1. */
    <V> void addBooks(List<V> values, BiConsumer<Book, V> fill) {
        addBooks(values.size(), book -> fill.accept(book, values.get(book.id - 1)));
    }

    /** Saves 200 authors, of whom 2 live in Oslo, and 6,000 books with a review each, of which 12 are lost. */
    void addSkewedRows() {
        for (int id = 1; id <= 200; id++) {
            var author = new Author(id, "Author " + id);
            author.city = id % 100 == 0 ? "Oslo" : "London";
            author.motto = "Motto " + id;
            authors.add(author);
        }
        addBooks(6000, book -> {
            book.shelf = book.id;
            book.status = book.id % 500 == 0 ? "lost" : "in";
            book.year = book.id % 1000 == 1 ? 1900 : 2000 + book.id % 20;
            book.pages = book.id * 37 % 900;
            book.authorId = 1 + book.id % 200;
            reviews.add(new Review(book.id, book.id, 1 + book.id % 5));
        });
    }
}
