package dev.rize.chinook;

import dev.rize.annotation.Key;
import dev.rize.annotation.Size;

/** A file format. */
class MediaType {
    @Key
    int mediaTypeId;

    @Size(120)
    String name;

    MediaType() {}

    MediaType(Row row) {
        mediaTypeId = row.integer("MediaTypeId");
        name = row.text("Name");
    }
}
