package dev.rize.planning;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.OnDelete;
import dev.rize.annotation.Relationship;
import dev.rize.annotation.Required;
import dev.rize.annotation.Size;
import dev.rize.annotation.Version;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A row with indexed and plain fields of several types, and a reference for each rule of deleting. */
class Book {
    @Key
    int id;

    @Index(unique = true)
    Integer shelf;

    @Index
    String status;

    @Index
    Integer year;

    @Required
    @Size(20)
    String title;

    Integer pages;
    long copies;
    short loans;
    Double weight;
    BigDecimal price;
    List<String> tags;
    int authorId;

    @Version
    int version;

    @Relationship(foreignKey = "authorId")
    private Author author;

    @Relationship(onDelete = OnDelete.SET_NULL)
    private Author editor;

    @Relationship(onDelete = OnDelete.CASCADE)
    private Book prequel;

    @NavigationCollection("book")
    List<Review> reviews = new ArrayList<>();

    Book() {}

    Book(int id) {
        this.id = id;
        title = "Book " + id;
    }

    Author author() {
        return author;
    }

    Author editor() {
        return editor;
    }

    void editor(Author editor) {
        this.editor = editor;
    }

    Book prequel() {
        return prequel;
    }

    void prequel(Book prequel) {
        this.prequel = prequel;
    }
}
