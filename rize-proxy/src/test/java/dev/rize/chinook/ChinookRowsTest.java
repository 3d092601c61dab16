package dev.rize.chinook;

import dev.rize.northwind.Sqlite.Three;
import dev.rize.query.Filter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Filters, joins and pages on Chinook give the answers of SQLite. */
@EnabledIfEnvironmentVariable(named = "RIZE_DATA", matches = ".+")
class ChinookRowsTest extends OnChinook {
    @Test
    void tracksOfAnArtistByAlbum() {
        var album = Track_.album.then(Album_.title);
        sqlite.agrees(
                store.tracks
                        .where(Track_.album
                                .then(Album_.artist)
                                .then(Artist_.name)
                                .eq("Queen"))
                        .orderBy(album.asc(), Track_.name.desc())
                        .select(Three.class, album, Track_.name, Track_.composer),
                """
                select Title, t.Name, Composer from Track t join Album using (AlbumId) join Artist a using
                (ArtistId) where a.Name = 'Queen' order by 1, 2 desc, TrackId""");
    }

    @Test
    void alternativesOnThreeIndexes() {
        sqlite.agrees(
                store.tracks
                        .where(Filter.or(
                                Track_.name.startsWith("Zo"),
                                Track_.milliseconds.lt(10_000),
                                Track_.albumId.in(5, 200)))
                        .select(Track_.trackId),
                """
                select TrackId from Track where Name glob 'Zo*' or Milliseconds < 10000 or AlbumId in (5, 200)
                order by 1""");
    }

    @Test
    void textInAnyCaseWithoutAComposer() {
        sqlite.agrees(
                store.tracks
                        .where(Track_.name.ignoreCase().contains("LOVE").and(Track_.composer.isNull()))
                        .select(Track_.name),
                "select Name from Track where Name like '%love%' and Composer is null order by TrackId");
    }

    @Test
    void artistsWithAJazzTrack() {
        var jazz = Track_.genre.has(Genre_.name.eq("Jazz"));
        sqlite.agrees(
                store.artists.where(Artist_.albums.any(Album_.tracks.any(jazz))).select(Artist_.name), """
                select Name from Artist where ArtistId in (select ArtistId from Album join Track using (AlbumId)
                join Genre g using (GenreId) where g.Name = 'Jazz') order by ArtistId""");
    }

    @Test
    void albumsOfWhichEveryTrackHasSold() {
        sqlite.agrees(
                store.albums
                        .where(Album_.tracks.all(Track_.sales.isEmpty().not()))
                        .select(Album_.albumId),
                """
                select AlbumId from Album except select AlbumId from Track where TrackId not in (select TrackId
                from InvoiceLine) order by 1""");
    }

    @Test
    void playlistsWithoutALongTrack() {
        var isLong = PlaylistTrack_.track.then(Track_.milliseconds).gt(600_000);
        sqlite.agrees(store.playlists.where(Playlist_.entries.none(isLong)).select(Playlist_.playlistId), """
                select PlaylistId from Playlist except select PlaylistId from PlaylistTrack join Track using
                (TrackId) where Milliseconds > 600000 order by 1""");
    }

    @Test
    void staffWhoseManagerDoesNotReportToAdams() {
        var above = Employee_.manager.then(Employee_.manager).then(Employee_.lastName);
        sqlite.agrees(store.employees.where(above.ne("Adams")).select(Employee_.employeeId), """
                select e.EmployeeId from Employee e left join Employee m on m.EmployeeId = e.ReportsTo left join
                Employee a on a.EmployeeId = m.ReportsTo where a.LastName is not 'Adams' order by 1""");
    }

    @Test
    void pageOfLongestTracksAfterAPosition() {
        sqlite.agrees(
                store.tracks
                        .orderBy(Track_.milliseconds.desc())
                        .afterValues(240_091, 256)
                        .limit(12)
                        .select(Track_.trackId),
                """
                select TrackId from Track where Milliseconds < 240091 or (Milliseconds = 240091 and TrackId >
                256) order by Milliseconds desc, TrackId limit 12""");
    }

    @Test
    void customersOfTheLargestInvoices() {
        var largest = store.invoices.orderBy(Invoice_.total.desc()).limit(5).select(Invoice_.customerId);
        sqlite.agrees(store.customers.where(Customer_.customerId.in(largest)).select(Customer_.lastName), """
                select LastName from Customer where CustomerId in (select CustomerId from Invoice order by Total
                desc, InvoiceId limit 5) order by CustomerId""");
    }

    @Test
    void tracksOfTheGreatestLength() {
        sqlite.agrees(
                store.tracks
                        .where(Track_.milliseconds.in(store.tracks.select(Track_.milliseconds.max())))
                        .select(Track_.name),
                "select Name from Track where Milliseconds = (select max(Milliseconds) from Track)");
    }
}
