package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows go into the tables of an application under all its rules, or none does. */
class AppendTest extends CommandTest {
    private static final String START = "name,age,townId,size\nAda,36,1,SMALL\n\n";

    @BeforeEach
    void createEntityTables() {
        try (var people = new People(Path.of(db))) {
            people.towns.add(new People.Town());
            people.saveChanges();
        }
    }

    @Test
    void theApplicationReadsWhatWasAppended() throws IOException {
        importCsv("person", START + "007,41,,LARGE\n").expect(Exit.DONE, "2 rows into the table Person");

        try (var people = new People(Path.of(db))) {
            assertThat(people.persons.where("name = '007'").toList())
                    .singleElement()
                    .extracting("id", "age", "size", "version", "townId")
                    .containsExactly(2L, 41, People.Build.LARGE, 1, null);
        }
        ok("verify", db);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    Bob,old,1,SMALL         | Line 4, column 2 (age)    | "old" is not a number
                    Bob,1.5,1,SMALL         | Line 4, column 2 (age)    | has a fraction
                    Bob,3000000000,1,SMALL  | Line 4, column 2 (age)    | too large
                    Bob,,1,SMALL            | Line 4, column 2 (age)    | is required
                    Bartholomew,1,1,SMALL   | Line 4, column 1 (name)   | size of 11
                    Ada,1,1,SMALL           | column 1 (name)           | is unique
                    Bob,1,9,SMALL           | Line 4, column 3 (townId) | does not exist
                    Bob,1,1,HUGE            | Line 4, column 4 (size)   | no such constant
                    Bob,1                   | Line 4, column 3 (townId) | ends after 2 of 4 cells
                    Bob,1,1,SMALL,x         | Line 4, column 5          | has 5 cells
                    Bob,1,1,"SMALL          | Line 4, column 4          | never closed
                    Bob,"1"2,1,SMALL        | Line 4, column 2          | more text follows
                    """)
    void aBadRowIsPlacedAndNothingIsImported(String row, String place, String reason) throws IOException {
        importCsv("Person", START + row + "\n").expect(Exit.INPUT, place, reason, "Nothing was imported");

        assertThat(rows("Person")).isEmpty();
    }

    @Test
    void aHeadingThatIsNoFieldIsRefused() throws IOException {
        importCsv("Person", "name,agee\nAda,1\n").expect(Exit.INPUT, "Column 2 (agee)", "id, name, age");
    }

    @Test
    void aLateFaultLeavesNoNewTable() throws IOException {
        String csv = IntStream.range(0, 5000)
                .mapToObj(i -> i + ",\"a\nb\"\n")
                .collect(Collectors.joining("", "id,text\n", "17,again\n"));

        importCsv("t", csv, "--primary-key", "id").expect(Exit.INPUT, "Line 10002, column 1 (id)", "same key");

        assertThat(ok("schema", db)).doesNotContain("table t\n");
    }

    @Test
    void aFailedImportIntoAMissingDatabaseLeavesNoFile() throws IOException {
        assertThat(new File(db).delete()).isTrue();

        importCsv("t", "id\n1\n1\n", "--primary-key", "id").expect(Exit.INPUT, "Line 3");
        importCsv("t", "").expect(Exit.INPUT, "empty");
        importCsv("t", "PK\3\4workbook").expect(Exit.INPUT, "Save the sheet as CSV");

        assertThat(filesInFolder()).containsExactly("input.csv");
    }

    @Test
    void schemaShowsFieldsIndexesAndRelationships() {
        assertThat(ok("schema", db, "person"))
                .startsWith("table Person\n")
                .contains("id       long, key, generated", "string, size 10", "unique index (name)")
                .contains("relationship town: (townId) -> Town (id), on delete restrict");
    }
}
