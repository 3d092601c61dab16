package dev.rize.chinook;

import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Size;
import java.util.ArrayList;
import java.util.List;

/** A performer or band. */
class Artist {
    @Key
    int artistId;

    @Size(120)
    String name;

    @NavigationCollection("artist")
    List<Album> albums = new ArrayList<>();

    Artist() {}

    Artist(Row row) {
        artistId = row.integer("ArtistId");
        name = row.text("Name");
    }
}
