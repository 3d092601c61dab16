package dev.rize.chinook;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Relationship;
import dev.rize.annotation.Required;
import dev.rize.annotation.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A song or video. */
class Track {
    @Key
    int trackId;

    @Required
    @Size(200)
    @Index
    String name;

    Integer albumId;
    int mediaTypeId;
    Integer genreId;

    @Size(220)
    String composer;

    @Index
    int milliseconds;

    Integer bytes;
    BigDecimal unitPrice;

    @Relationship(foreignKey = "albumId")
    private Album album;

    @Relationship(foreignKey = "genreId")
    private Genre genre;

    @Relationship(foreignKey = "mediaTypeId")
    private MediaType mediaType;

    @NavigationCollection("track")
    List<InvoiceLine> sales = new ArrayList<>();

    Track() {}

    Track(Row row) {
        trackId = row.integer("TrackId");
        name = row.text("Name");
        albumId = row.integer("AlbumId");
        mediaTypeId = row.integer("MediaTypeId");
        genreId = row.integer("GenreId");
        composer = row.text("Composer");
        milliseconds = row.integer("Milliseconds");
        bytes = row.integer("Bytes");
        unitPrice = row.decimal("UnitPrice");
    }

    Album album() {
        return album;
    }

    Genre genre() {
        return genre;
    }

    MediaType mediaType() {
        return mediaType;
    }
}
