package dev.rize.examples.library;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PagedModel;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes. The views follow lazy navigations after the transaction has ended. */
@RestController
class LibraryController {
    private final Library library;
    private final Authors authors;
    private final Books books;

    record NewBook(String title, String author) {}

    record BookView(
            long id, String title, String author, @Nullable Instant added) {
        BookView(Book book) {
            this(book.getId(), book.getTitle(), book.getAuthor().getName(), book.getAdded());
        }
    }

    record AuthorView(long id, String name, List<String> titles) {}

    LibraryController(Library library, Authors authors, Books books) {
        this.library = library;
        this.authors = authors;
        this.books = books;
    }

    @PostMapping("/books")
    @ResponseStatus(HttpStatus.CREATED)
    BookView add(@RequestBody NewBook book) {
        return new BookView(library.add(book.title(), book.author()));
    }

    @PatchMapping("/books/{id}")
    BookView retitle(@PathVariable long id, @RequestParam String title) {
        return new BookView(library.retitle(id, title));
    }

    @GetMapping("/books")
    PagedModel<BookView> search(@RequestParam(defaultValue = "") String text, Pageable page) {
        return new PagedModel<>(
                books.findByTitleContainingIgnoreCase(text, page).map(BookView::new));
    }

    @GetMapping("/authors")
    List<AuthorView> authors() {
        return authors.findAll().stream()
                .map(author -> new AuthorView(
                        author.getId(),
                        author.getName(),
                        author.getBooks().stream().map(Book::getTitle).toList()))
                .toList();
    }

    @GetMapping("/news")
    List<String> news() {
        return library.news();
    }

    @ExceptionHandler({
        DataIntegrityViolationException.class,
        org.springframework.data.core.PropertyReferenceException.class
    })
    ProblemDetail refused(RuntimeException error) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, error.getMessage());
    }

    @ExceptionHandler
    ProblemDetail missing(EmptyResultDataAccessException error) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, error.getMessage());
    }
}
