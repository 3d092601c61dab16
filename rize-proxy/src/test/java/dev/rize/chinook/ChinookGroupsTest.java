package dev.rize.chinook;

import dev.rize.northwind.Sqlite.Three;
import dev.rize.query.Attribute;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Groups, aggregates and distinct values on Chinook give the answers of SQLite. */
@EnabledIfEnvironmentVariable(named = "RIZE_DATA", matches = ".+")
class ChinookGroupsTest extends OnChinook {
    @Test
    void bestSellingArtists() {
        var artist = InvoiceLine_.track.then(Track_.album).then(Album_.artist).then(Artist_.name);
        var revenue = InvoiceLine_.unitPrice.times(InvoiceLine_.quantity).sum();
        sqlite.agrees(
                store.invoiceLines
                        .groupBy(artist)
                        .orderBy(revenue.desc())
                        .select(artist, revenue, Arrays::asList)
                        .limit(15),
                """
                select a.Name, round(sum(l.UnitPrice * Quantity), 2) from InvoiceLine l join Track using
                (TrackId) join Album using (AlbumId) join Artist a using (ArtistId) group by 1 order by 2 desc,
                1 limit 15""");
    }

    @Test
    void genresWithLongTracksOnAverage() {
        var genre = Track_.genre.then(Genre_.name);
        var length = Track_.milliseconds.average();
        sqlite.agrees(
                store.tracks
                        .groupBy(genre)
                        .having(length.gt(280_000))
                        .select(Three.class, genre, length, Track_.bytes.sum()),
                """
                select g.Name, avg(Milliseconds), sum(Bytes) from Track join Genre g using (GenreId) group by 1
                having avg(Milliseconds) > 280000 order by 1""");
    }

    @Test
    void salesOfEachAgentInEachCountry() {
        var agent = Invoice_.customer.then(Customer_.supportRep).then(Employee_.lastName);
        sqlite.agrees(
                store.invoices
                        .where(Invoice_.total.ge(5))
                        .groupBy(agent, Invoice_.billingCountry)
                        .select(Three.class, agent, Invoice_.billingCountry, Invoice_.total.sum()),
                """
                select e.LastName, BillingCountry, sum(Total) from Invoice join Customer using (CustomerId) join
                Employee e on EmployeeId = SupportRepId where Total >= 5 group by 1, 2 order by 1, 2""");
    }

    @Test
    void namesOfTracksThatRepeat() {
        sqlite.agrees(
                store.tracks
                        .groupBy(Track_.name)
                        .having(Attribute.<Track>rows().gt(3))
                        .select(Track_.name, Track_.composer.count(), Arrays::asList),
                "select Name, count(Composer) from Track group by 1 having count(*) > 3 order by 1");
    }

    @Test
    void distinctComposersOfAPlaylist() {
        sqlite.agrees(
                store.playlistTracks
                        .where(PlaylistTrack_.playlist.then(Playlist_.name).eq("Grunge"))
                        .select(PlaylistTrack_.track.then(Track_.composer))
                        .distinct(),
                """
                select distinct Composer from PlaylistTrack join Playlist p using (PlaylistId) join Track using
                (TrackId) where p.Name = 'Grunge' order by 1""");
    }

    @Test
    void statesByTheirLargestInvoice() {
        sqlite.agrees(
                store.invoices
                        .groupBy(Invoice_.billingState)
                        .orderBy(
                                Invoice_.total.max().desc(),
                                Invoice_.billingState.asc().nullsLast())
                        .select(Invoice_.billingState, Invoice_.total.max(), Arrays::asList)
                        .skip(2)
                        .limit(12),
                """
                select BillingState, max(Total) from Invoice group by 1 order by 2 desc, 1 nulls last limit 12
                offset 2""");
    }
}
