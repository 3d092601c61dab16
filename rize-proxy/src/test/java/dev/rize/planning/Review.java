package dev.rize.planning;

import dev.rize.annotation.Key;
import dev.rize.annotation.OnDelete;
import dev.rize.annotation.Relationship;
import dev.rize.annotation.Required;

/** A reader's verdict, which cannot be without its book. */
class Review {
    @Key
    int id;

    int bookId;
    int stars;

    @Required
    @Relationship(foreignKey = "bookId", onDelete = OnDelete.CASCADE)
    private Book book;

    Review() {}

    Review(int id, int bookId, int stars) {
        this.id = id;
        this.bookId = bookId;
        this.stars = stars;
    }

    Book book() {
        return book;
    }
}
