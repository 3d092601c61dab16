package dev.rize.spring.both;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.spring.library.Author;
import dev.rize.spring.library.Authors;
import dev.rize.spring.library.Book;
import dev.rize.spring.library.Books;
import dev.rize.spring.library.Shelves;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Fills the library before each test. It knows only Spring's interfaces. */
abstract class Stocked {
    static final String EMMA = "Emma";
    static final String PERSUASION = "Persuasion";
    static final String HUNGER = "Hunger";
    static final String PAN = "Pan";
    static final String WOOL = "100% wool_(a.b)";

    @Autowired
    Authors authors;

    @Autowired
    Books books;

    @Autowired
    Shelves shelves;

    @Autowired
    PlatformTransactionManager transactions;

    @BeforeEach
    void stock() {
        authors.deleteAll();
        books.deleteAll();
        shelves.deleteAll();
        authors.save(new Author("Austen", "Bath")
                .writes(new Book(EMMA, 400, 1815, "comic", "long"))
                .writes(new Book(PERSUASION, 250, 1817, "sad").lend()));
        authors.save(new Author("Hamsun", "Oslo")
                .writes(new Book(HUNGER, 250, 1890, "sad", "short").lend())
                .writes(new Book(PAN, null, null)));
        authors.save(new Author("Nobody", null));
        books.save(new Book(WOOL, 10, 2000));
    }

    static List<String> titles(Iterable<Book> found) {
        return StreamSupport.stream(found.spliterator(), false)
                .map(Book::getTitle)
                .toList();
    }

    static void assertTitles(Iterable<Book> found, String... expected) {
        assertThat(titles(found)).containsExactlyInAnyOrder(expected);
    }

    Book book(String title) {
        return books.findByTitle(title).orElseThrow();
    }

    void inTransaction(Runnable work) {
        new TransactionTemplate(transactions).executeWithoutResult(status -> work.run());
    }
}
