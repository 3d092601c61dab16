package dev.rize.chinook;

import dev.rize.annotation.Key;
import dev.rize.annotation.Size;

/** A kind of music. */
class Genre {
    @Key
    int genreId;

    @Size(120)
    String name;

    Genre() {}

    Genre(Row row) {
        genreId = row.integer("GenreId");
        name = row.text("Name");
    }
}
