package dev.rize.examples.library;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.CreatedDate;

@Entity
class Book {
    @Id
    @GeneratedValue
    private long id;

    @Column(nullable = false, length = 200)
    private String title = "";

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private @Nullable Author author;

    @CreatedDate
    private @Nullable Instant added;

    Book() {}

    Book(String title, Author author) {
        this.title = title;
        this.author = author;
    }

    long getId() {
        return id;
    }

    String getTitle() {
        return title;
    }

    void setTitle(String title) {
        this.title = title;
    }

    Author getAuthor() {
        return Objects.requireNonNull(author);
    }

    @Nullable
    Instant getAdded() {
        return added;
    }
}
