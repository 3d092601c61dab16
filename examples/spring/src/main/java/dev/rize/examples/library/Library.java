package dev.rize.examples.library;

import dev.rize.DataStore;
import java.util.List;
import java.util.Queue;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The use cases. A book and the news of it commit together. */
@Service
class Library {
    private final Authors authors;
    private final Books books;
    private final Queue<String> news;

    Library(Authors authors, Books books, DataStore store) {
        this.authors = authors;
        this.books = books;
        this.news = store.collections().queue("news", String.class);
    }

    @Transactional
    public Book add(String title, String name) {
        news.add(name + " wrote " + title);
        Author author = authors.findByName(name).orElseGet(() -> new Author(name));
        return books.save(new Book(title, author));
    }

    @Transactional
    public Book retitle(long id, String title) {
        Book book = books.getReferenceById(id);
        book.setTitle(title); // saved by the commit
        return book;
    }

    public List<String> news() {
        return List.copyOf(news);
    }
}
