package dev.rize.chinook;

import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Relationship;
import dev.rize.annotation.Required;
import dev.rize.annotation.Size;
import java.util.ArrayList;
import java.util.List;

/** A record by one artist. */
class Album {
    @Key
    int albumId;

    @Required
    @Size(160)
    String title;

    int artistId;

    @Relationship(foreignKey = "artistId")
    private Artist artist;

    @NavigationCollection("album")
    List<Track> tracks = new ArrayList<>();

    Album() {}

    Album(Row row) {
        albumId = row.integer("AlbumId");
        title = row.text("Title");
        artistId = row.integer("ArtistId");
    }

    Artist artist() {
        return artist;
    }
}
