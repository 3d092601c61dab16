package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Problem;
import dev.rize.Rize;
import dev.rize.error.CorruptionException;
import dev.rize.error.StorageException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SalvageTest extends OnNotes {
    private Damage damage;
    private int leaf;
    private int rows;

    @BeforeEach
    void createAndSurvey() throws IOException {
        create(at(file));
        damage = new Damage(file);
        leaf = damage.pageWith(body(1234));
        rows = damage.spaceOf(leaf);
    }

    @Test
    void verifyGivesThePlaceAndTableOfEachDamagedPage() throws IOException {
        int[] pages = {leaf, damage.pageWith(body(77)), damage.nodes(Damage.LEAF, rows + 1)[0]};
        damage.spoil(pages);
        try (Database db = Rize.open(file)) {
            List<Problem> problems = db.verify().problems();
            assertThat(problems)
                    .allSatisfy(problem -> assertThat(problem.table()).contains("Note"));
            for (int page : pages) {
                assertThat(problems)
                        .anySatisfy(problem -> assertThat(problem.description())
                                .containsIgnoringCase("page " + page)
                                .contains("byte " + page * PAGE));
            }
        }
    }

    @Test
    void cleanFileLosesNothing() throws IOException {
        crashAfter("logged");
        assertThat(salvage()).isEmpty();
        assertThat(titles(at(copy))).isEqualTo(titles(at(file))).endsWith("logged");
    }

    @Test
    void damagedLeafLosesOnlyItsRowsAndSaysHowMany() throws IOException {
        damage.spoil(leaf);
        List<Problem> losses = salvage();
        List<String> saved = titles(at(copy));
        assertThat(saved).hasSizeBetween(NOTES - 8, NOTES - 1).doesNotContain("title 1234");
        assertThat(losses).allSatisfy(loss -> assertThat(loss.table()).contains("Note"));
        assertThat(losses.toString()).containsIgnoringCase("page " + leaf).contains(NOTES - saved.size() + " rows");
    }

    @Test
    void keysOfLostRowsAreNotGeneratedAgain() throws IOException {
        damage.spoil(damage.pageWith(body(NOTES)));
        salvage();
        try (var notebook = new Notebook(copy)) {
            notebook.write("next");
            assertThat(notebook.notes.find(NOTES + 1L).orElseThrow().title).isEqualTo("next");
        }
    }

    @Test
    void rowsBelowADamagedBranchAreFoundAgain() throws IOException {
        damage.spoil(damage.nodes(Damage.BRANCH, rows));
        salvage();
        assertThat(titles(at(copy))).hasSize(NOTES);
    }

    @Test
    void damagedIndexIsRebuilt() throws IOException {
        damage.spoil(damage.nodes(Damage.LEAF, rows + 1));
        assertThat(salvage()).isEmpty();
        assertThat(titles(at(copy))).hasSize(NOTES);
        try (var notebook = new Notebook(copy)) {
            assertThat(notebook.notes.where(Note_.title.eq("title 7")).count()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void eitherCopyOfTheCatalogIsEnough(int space) throws IOException {
        damage.spoil(damage.nodes(Damage.LEAF, space));
        salvage();
        assertThat(titles(at(copy))).hasSize(NOTES);
    }

    @Test
    void rowsWithoutACatalogAreReportedAndNeverTakenForAnotherTables() throws IOException {
        damage.spoil(damage.nodes(Damage.LEAF, 0));
        damage.spoil(damage.nodes(Damage.LEAF, 1));
        assertThat(salvage().toString()).contains("catalog");
        try (Database db = Rize.open(copy);
                var ledger = new Ledger(db)) {
            assertThat(ledger.writers.count() + ledger.batches.count() + ledger.parts.count())
                    .isZero();
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    @Test
    void damagedLogKeepsTheCommitsBeforeTheDamage() throws IOException {
        crashAfter("first", "second", "third");
        var crashed = new Damage(file);
        crashed.spoil(crashed.pageWith("second"));
        assertThatThrownBy(() -> Rize.open(file)).isInstanceOf(CorruptionException.class);
        assertThat(salvage().toString()).contains("last commits");
        assertThat(titles(at(copy))).endsWith("first");
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 90, 99})
    void truncatedFileGivesTheRowsThatRemain(int percent) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length / 100 * percent));
        assertThat(salvage()).isNotEmpty();
        assertThat(titles(at(copy))).hasSizeGreaterThan(NOTES * (percent - 10) / 100);
    }

    @Test
    void withoutAManifestTheNewestVersionOfEachRowWins() throws IOException {
        try (Database db = Rize.open(file);
                var notebook = new Notebook(db)) {
            notebook.notes.toList().stream()
                    .filter(note -> note.id > NOTES - 100)
                    .forEach(note -> note.title = "edited");
            notebook.saveChanges();
        }
        crashAfter("logged");
        List<String> expected = titles(at(file).readOnly());
        var edited = new Damage(file);
        assertThat(text(file).contains("title " + (NOTES - 20)))
                .as("an outdated page remains")
                .isTrue();
        edited.spoil(edited.chainPages());
        assertThat(salvage().toString()).contains("outdated");
        assertThat(titles(at(copy))).isEqualTo(expected);
    }

    @Test
    void missingOrForeignFileGivesNoCopy() throws IOException {
        Files.writeString(file, "name,price\n".repeat(2000));
        assertThatThrownBy(() -> at(file).salvageTo(copy)).isInstanceOf(CorruptionException.class);
        Files.write(file, new byte[0]);
        assertThatThrownBy(() -> at(file).salvageTo(copy)).isInstanceOf(CorruptionException.class);
        Files.delete(file);
        assertThatThrownBy(() -> at(file).salvageTo(copy)).isInstanceOf(StorageException.class);
        assertThat(fileNames()).isEmpty();
    }

    private List<Problem> salvage() throws IOException {
        List<Problem> losses = new ArrayList<>();
        assertUnchangedBy(() -> losses.addAll(at(file).salvageTo(copy)));
        return losses;
    }
}
