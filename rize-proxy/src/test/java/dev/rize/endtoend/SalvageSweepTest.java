package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Problem;
import dev.rize.Rize;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages each page in turn of a file with related tables and large values. */
class SalvageSweepTest extends OnNotes {
    private static final int BATCHES = 150;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyRowIsSavedIntactOrALossIsListed(boolean encrypted) throws IOException {
        Rize.Builder settings = encrypted ? Rize.builder().key(key(1)) : Rize.builder();
        createLedger(settings.file(file));
        byte[] sound = Files.readAllBytes(file);
        List<String> all = rows(settings, List.of());
        int lossy = 0;
        for (int page = 0; page < sound.length / PAGE; page++) {
            Files.write(file, sound);
            new Damage(file).spoil(page);
            lossy += salvageLosesRows(settings, all, "page " + page + " is damaged") ? 1 : 0;
            if (page >= 2) {
                Files.write(file, Arrays.copyOf(sound, page * PAGE));
                salvageLosesRows(settings, all, "the file ends before page " + page);
            }
        }
        assertThat(lossy).isBetween(1, sound.length / PAGE - 1);
    }

    private boolean salvageLosesRows(Rize.Builder settings, List<String> all, String damage) throws IOException {
        List<Problem> losses = settings.file(file).salvageTo(copy);
        List<String> saved = rows(settings.file(copy), losses);
        Files.delete(copy);
        assertThat(Set.copyOf(all).containsAll(saved))
                .as("only true rows when %s", damage)
                .isTrue();
        if (losses.isEmpty()) {
            assertThat(saved).as(damage).hasSameSizeAs(all);
        }
        return saved.size() < all.size();
    }

    /** The only problem that a salvaged file may have is rows without their parent, and then the losses say so. */
    private static List<String> rows(Rize.Builder settings, List<Problem> losses) {
        try (Database db = settings.open();
                var ledger = new Ledger(db)) {
            assertThat(db.verify().isClean())
                    .as("%s after %s", db.verify(), losses)
                    .isEqualTo(!losses.toString().contains("rows refer"));
            return Stream.concat(
                            ledger.batches.toList().stream().map(batch -> batch.id + " is number " + batch.number),
                            ledger.parts.toList().stream().map(part -> part.id + " says " + part.text))
                    .toList();
        }
    }

    private static void createLedger(Rize.Builder settings) {
        try (Database db = settings.open();
                var ledger = new Ledger(db)) {
            for (int number = 1; number <= BATCHES; number++) {
                var batch = new Ledger.Batch();
                batch.number = number;
                var part = new Ledger.Part();
                part.text = Ledger.text(1, number);
                batch.parts.add(part);
                ledger.batches.add(batch);
            }
            ledger.saveChanges();
        }
    }
}
