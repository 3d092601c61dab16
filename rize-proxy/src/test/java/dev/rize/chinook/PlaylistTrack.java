package dev.rize.chinook;

import dev.rize.annotation.Key;
import dev.rize.annotation.Relationship;

/** The link between a playlist and a track, keyed by both. */
class PlaylistTrack {
    @Key
    int playlistId;

    @Key
    int trackId;

    @Relationship(foreignKey = "playlistId")
    private Playlist playlist;

    @Relationship(foreignKey = "trackId")
    private Track track;

    PlaylistTrack() {}

    PlaylistTrack(Row row) {
        playlistId = row.integer("PlaylistId");
        trackId = row.integer("TrackId");
    }

    Playlist playlist() {
        return playlist;
    }

    Track track() {
        return track;
    }
}
