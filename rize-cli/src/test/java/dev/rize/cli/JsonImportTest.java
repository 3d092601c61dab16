package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonImportTest extends CommandTest {
    private static final String ONE =
            "{\"id\":1,\"price\":19.90,\"n\":12345678901234567890123,\"tags\":[\"é\",null,{}]}";
    private static final String TWO = "{\"id\":\"b\",\"zip\":\"00501\"}";

    @ParameterizedTest
    @ValueSource(strings = {"%s\n%s\n", "\uFEFF%s\r\n\r\n%s", "[\n  %s,\n  %s\n]", "// notes\n[%s,%s,]"})
    void linesAndArraysGiveTheSameDocuments(String form) throws IOException {
        importFile("utf8", file("a.json", form.formatted(ONE, TWO))).expect(Exit.DONE, "2 documents");
        importFile("utf16", file("b.json", form.formatted(ONE, TWO), StandardCharsets.UTF_16LE))
                .expect(Exit.DONE);

        assertThat(ok("query", db, "utf8", "--format", "jsonl").lines()).containsExactlyInAnyOrder(ONE, TWO);
        assertThat(ok("query", db, "utf16", "--format", "jsonl").lines()).containsExactlyInAnyOrder(ONE, TWO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {"a":}          | Line 2, column 6 | not valid
                    {"a":1,"a":2}   | Line 2, column   | Duplicate
                    {"a":[1         | column           | end-of-input
                    17              | Line 2, column 1 | not an object
                    {"id":1}        | Line 2           | --replace
                    {"id":0}        | Line 2           | --move-id
                    {"id":1.5}      | Line 2           | --move-id
                    {"a":1e999999}  | Line 2           | excessive
                    """)
    void aBadDocumentIsPlacedAndNothingIsImported(String second, String place, String reason) throws IOException {
        importFile("notes", file("a.jsonl", ONE + "\n" + second)).expect(Exit.INPUT, place, reason);

        assertThat(filesInFolder()).containsExactly("a.jsonl");
    }

    @Test
    void aStoredDocumentIsReplacedOnlyOnRequest() throws IOException {
        importFile("notes", file("a.jsonl", ONE)).expect(Exit.DONE);
        String second = file("b", "{\"id\":1.0,\"new\":true}");

        importFile("notes", second).expect(Exit.INPUT, "another document has the id \"1\"");
        assertThat(ok("query", db, "notes", "--format", "jsonl")).isEqualTo(ONE + "\n");

        importFile("notes", second, "--replace").expect(Exit.DONE);
        importFile("notes", second, "--move-id", "was").expect(Exit.DONE);
        assertThat(ok("query", db, "notes", "--format", "csv").lines())
                .containsExactly("\"id\",\"new\",\"was\"", "1,true,", "2,true,1.0");
    }

    @Test
    void csvDoesNotShadowACollection() throws IOException {
        importFile("notes", file("a.jsonl", ONE)).expect(Exit.DONE);

        importCsv("notes", "a\n1\n").expect(Exit.INPUT, "document collection");
    }
}
