package dev.rize.chinook;

import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Size;
import java.util.ArrayList;
import java.util.List;

/** A named choice of tracks. */
class Playlist {
    @Key
    int playlistId;

    @Size(120)
    String name;

    @NavigationCollection("playlist")
    List<PlaylistTrack> entries = new ArrayList<>();

    Playlist() {}

    Playlist(Row row) {
        playlistId = row.integer("PlaylistId");
        name = row.text("Name");
    }
}
