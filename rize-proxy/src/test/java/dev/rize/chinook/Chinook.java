package dev.rize.chinook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rize.DataStore;
import dev.rize.DbContext;
import dev.rize.DbSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The music store of Luis Rocha's Chinook sample database (MIT licence). */
final class Chinook extends DbContext {
    final DbSet<Album> albums = set(Album.class);
    final DbSet<Artist> artists = set(Artist.class);
    final DbSet<Customer> customers = set(Customer.class);
    final DbSet<Employee> employees = set(Employee.class);
    final DbSet<Genre> genres = set(Genre.class);
    final DbSet<Invoice> invoices = set(Invoice.class);
    final DbSet<InvoiceLine> invoiceLines = set(InvoiceLine.class);
    final DbSet<MediaType> mediaTypes = set(MediaType.class);
    final DbSet<Playlist> playlists = set(Playlist.class);
    final DbSet<PlaylistTrack> playlistTracks = set(PlaylistTrack.class);
    final DbSet<Track> tracks = set(Track.class);

    Chinook(DataStore store) {
        super(store);
    }

    /** Adds every row. The tables come in alphabetical order, so many rows are added before those they refer to. */
    void addAll(Path folder) throws IOException {
        add(albums, folder.resolve("Album.csv"), Album::new);
        add(artists, folder.resolve("Artist.csv"), Artist::new);
        add(customers, folder.resolve("Customer.csv"), Customer::new);
        add(employees, folder.resolve("Employee.csv"), Employee::new);
        add(genres, folder.resolve("Genre.csv"), Genre::new);
        add(invoices, folder.resolve("Invoice.csv"), Invoice::new);
        add(invoiceLines, folder.resolve("InvoiceLine.csv"), InvoiceLine::new);
        add(mediaTypes, folder.resolve("MediaType.csv"), MediaType::new);
        add(playlists, folder.resolve("Playlist.csv"), Playlist::new);
        add(playlistTracks, folder.resolve("PlaylistTrack.csv"), PlaylistTrack::new);
        add(tracks, folder.resolve("Track.csv"), Track::new);
    }

    private static <T> void add(DbSet<T> set, Path file, Function<Row, T> entity) throws IOException {
        try (CSVParser rows = CSVParser.parse(
                file, UTF_8, CSVFormat.RFC4180.builder().setHeader().get())) {
            rows.forEach(fields -> set.add(entity.apply(new Row(fields))));
        }
    }
}
