package dev.rize.jpa;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Related entities that carry JPA's annotations and no others. */
final class Music {
    static final List<Class<?>> CLASSES = List.of(
            Artist.class,
            Band.class,
            Soloist.class,
            Album.class,
            Track.class,
            Cover.class,
            Genre.class,
            Review.class,
            Venue.class,
            Venue.Seat.class,
            Venue.Show.class,
            Venue.Ticket.class);

    private Music() {}

    @MappedSuperclass
    abstract static class Named {
        @Id
        int id;

        String name;

        @Override
        public String toString() {
            return name;
        }
    }

    static <T extends Named> T named(T entity, int id, String name) {
        entity.id = id;
        entity.name = name;
        return entity;
    }

    @Entity(name = "Artist")
    @Inheritance(strategy = InheritanceType.JOINED)
    abstract static class Artist extends Named {
        @OneToMany(mappedBy = "artist")
        @OrderBy("name desc")
        List<Album> albums = new ArrayList<>();

        abstract String kind();
    }

    @Entity(name = "Band")
    static class Band extends Artist {
        int members = 4;

        @Override
        String kind() {
            return "band of " + members;
        }
    }

    @Entity(name = "Soloist")
    static class Soloist extends Artist {
        @Override
        String kind() {
            return "soloist";
        }
    }

    @Entity(name = "Album")
    static class Album extends Named {
        @Version
        int version;

        @ManyToOne(fetch = FetchType.LAZY)
        @JoinColumn(name = "artist_id")
        private Artist artist;

        @OneToOne(cascade = CascadeType.ALL, orphanRemoval = true)
        Cover cover;

        @OneToMany(mappedBy = "album", cascade = CascadeType.ALL, orphanRemoval = true)
        @OrderBy
        List<Track> tracks = new ArrayList<>();

        @ManyToMany(cascade = CascadeType.PERSIST)
        @JoinTable(name = "album_genre", joinColumns = @JoinColumn(name = "album_id"))
        @OrderColumn(name = "place")
        List<Genre> genres = new ArrayList<>();

        @OneToMany(cascade = CascadeType.ALL, fetch = FetchType.EAGER)
        @JoinColumn(name = "album_id")
        @OrderBy("name")
        Set<Review> reviews = new LinkedHashSet<>();

        Artist getArtist() {
            return artist;
        }

        void setArtist(Artist artist) {
            this.artist = artist;
        }

        void addTrack(int number, String title) {
            Track track = named(new Track(), number, title);
            track.album = this;
            tracks.add(track);
        }
    }

    @Entity(name = "Track")
    static class Track extends Named {
        @ManyToOne(optional = false)
        Album album;
    }

    @Entity(name = "Cover")
    static class Cover extends Named {
        @OneToOne(mappedBy = "cover")
        Album album;
    }

    @Entity(name = "Genre")
    static class Genre extends Named {
        @ManyToMany(mappedBy = "genres")
        @OrderBy("name")
        List<Album> albums = new ArrayList<>();
    }

    @Entity(name = "Review")
    static class Review extends Named {}
}
