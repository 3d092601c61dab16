package dev.rize.chinook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.DbSet;
import dev.rize.places.Places;
import dev.rize.query.Query;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Loads Chinook in one group, reopens the file, and asks questions whose answers are known. */
@EnabledIfEnvironmentVariable(named = "RIZE_DATA", matches = ".+")
class ChinookTest {
    private static final String DATA = System.getenv("RIZE_DATA");

    @TempDir
    static Path folder;

    private Database db;
    private Chinook store;

    @BeforeAll
    static void load() throws IOException {
        Path source = Path.of(DATA, "chinook");
        assertThat(source).as("the Chinook files under RIZE_DATA").isDirectory();
        try (Database db = Places.open(folder.resolve("chinook.rize"));
                var group = db.createTransactionGroup();
                var store = new Chinook(group)) {
            store.addAll(source);
            assertThat(store.saveChanges()).isEqualTo(15_607);
            group.commit();
        }
    }

    @BeforeEach
    void reopen() {
        db = Places.open(folder.resolve("chinook.rize"));
        store = new Chinook(db);
    }

    @AfterEach
    void close() {
        db.close();
    }

    @Test
    void everyRowIsStoredAndTheFileIsClean() {
        assertThat(Stream.of(
                                store.albums,
                                store.artists,
                                store.customers,
                                store.employees,
                                store.genres,
                                store.invoices,
                                store.invoiceLines,
                                store.mediaTypes,
                                store.playlists,
                                store.playlistTracks,
                                store.tracks)
                        .map(DbSet::count))
                .containsExactly(347L, 275L, 59L, 8L, 25L, 412L, 2240L, 5L, 18L, 8715L, 3503L);
        assertThat(db.verify().problems()).isEmpty();
    }

    @Test
    void invoicesAddUpExactly() {
        List<Invoice> invoices = store.invoices.toList();
        assertThat(invoices)
                .hasSize(412)
                .allSatisfy(
                        invoice -> assertThat(amount(invoice.lines.stream())).isEqualTo(invoice.total));
        assertThat(invoices.stream().map(invoice -> invoice.total).reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualTo("2328.60");
    }

    @Test
    void bestSellersAreFoundThroughReferences() {
        Map<String, BigDecimal> sales = new HashMap<>();
        for (InvoiceLine line : store.invoiceLines.toList()) {
            sales.merge(line.track().album().artist().name, amount(Stream.of(line)), BigDecimal::add);
        }
        assertBestSellers(sales);
    }

    @Test
    void bestSellersAreFoundThroughCollections() {
        Map<String, BigDecimal> sales = new HashMap<>();
        for (Artist artist : store.artists.toList()) {
            sales.put(
                    artist.name,
                    amount(artist.albums.stream()
                            .flatMap(album -> album.tracks.stream())
                            .flatMap(track -> track.sales.stream())));
        }
        assertBestSellers(sales);
    }

    @Test
    void absencesAreCounted() {
        assertThat(store.artists.toList())
                .filteredOn(artist -> artist.albums.isEmpty())
                .hasSize(71);
        assertThat(store.tracks.where(Track_.composer.isNull()).count()).isEqualTo(977);
    }

    @Test
    void playlistReachesItsTracksThroughTheLinkTable() {
        List<PlaylistTrack> entries = store.playlists.find(1).orElseThrow().entries;
        assertThat(entries.size()).isEqualTo(3290);
        assertThat(entries.stream().map(entry -> entry.track().trackId).distinct())
                .hasSize(3290);
    }

    @Test
    void employeesLeadUpToTheirManagers() {
        Employee callahan = store.employees.find(8).orElseThrow();
        assertThat(Stream.iterate(callahan, employee -> employee != null, Employee::manager)
                        .map(employee -> employee.lastName))
                .containsExactly("Callahan", "Mitchell", "Adams");
        assertThat(callahan.manager().reports).contains(callahan);
    }

    @Test
    void tracksAreFilteredByGenreAndLengthAndSortedByName() {
        Query<Track> tracks =
                store.tracks.where(Track_.genreId.eq(1).and(Track_.milliseconds.between(300_000, 400_000)));
        assertThat(tracks.count()).isEqualTo(276);
        assertThat(tracks.orderBy(Track_.name.desc()).limit(3).toList())
                .extracting(track -> track.trackId)
                .containsExactly(2026, 3028, 3225);
    }

    private static void assertBestSellers(Map<String, BigDecimal> sales) {
        assertThat(sales.entrySet().stream()
                        .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                        .limit(3)
                        .map(sale -> sale.getKey() + " " + sale.getValue()))
                .containsExactly("Iron Maiden 138.60", "U2 105.93", "Metallica 90.09");
    }

    private static BigDecimal amount(Stream<InvoiceLine> lines) {
        return lines.map(line -> line.unitPrice.multiply(BigDecimal.valueOf(line.quantity)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
