package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that could pass for another is read as it was meant, or refused with the flag that settles it. */
class MisreadingTest extends CommandTest {
    @Test
    void ipAddressesAreTextAndSettleNoDecimalMark() throws IOException {
        importCsv("t", "host,seconds\n192.168.100.200,1.250\n172.217.160.142,2.875\n")
                .expect(Exit.DONE);
        importCsv("n", "n;a\n1.200.100.200;x\n1.999.000.001;y\n").expect(Exit.DONE);
        importCsv("n", "n;a\n192.168.100.200;x\n").expect(Exit.INPUT, "IP address", "--type");

        assertThat(rows("t").get(0)).containsExactly("192.168.100.200", new BigDecimal("1.250"));
        assertThat(column("n")).containsExactly(1200100200L, 1999000001L);
    }

    @Test
    void groupsOfThreeSettleNoOtherColumn() throws IOException {
        importCsv("t", "part,seconds\n555.123.456,1.250\n").expect(Exit.INPUT, "(seconds)", "--decimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"00501", "+4712345678", "12E3", "(1)"})
    void aCodeGoesIntoANumberFieldOnlyOnRequest(String code) throws IOException {
        importCsv("t", "zip,n\n10001,1\n").expect(Exit.DONE);

        importCsv("t", "zip,n\n" + code + ",2\n").expect(Exit.INPUT, "Line 2, column 1", "code", "--type");
        importFile("t", file("t.json", "{\"zip\":\"" + code + "\"}")).expect(Exit.INPUT, "member zip");
        importCsv("t", "zip,n\n00501,2\n", "--type", "zip=long").expect(Exit.DONE);

        assertThat(column("t")).containsExactly(10001L, 501L);
    }

    @Test
    void aWholeNumberIsRoundedOnlyOnRequest() throws IOException {
        importCsv("t", "d,f\n0.5,0.5\n", "--type", "d=double", "--type", "f=float")
                .expect(Exit.DONE);

        importCsv("t", "d\n9007199254740993\n").expect(Exit.INPUT, "more digits", "--type");
        importCsv("t", "f\n16777217\n").expect(Exit.INPUT, "more digits");
        importFile("t", file("t.json", "{\"d\":9007199254740993}")).expect(Exit.INPUT, "more digits");
        importCsv("t", "d\n9007199254740994\n").expect(Exit.DONE);
        importCsv("t", "d\n9007199254740993\n", "--type", "d=double").expect(Exit.DONE);

        assertThat(column("t")).containsExactly(0.5, 9007199254740994.0, 9007199254740992.0);
    }

    @Test
    void aGivenIdNeverReplacesAGeneratedOne() throws IOException {
        String file = file("a.jsonl", "{\"n\":\"a\"}\n{\"id\":1,\"n\":\"b\"}\n");

        importFile("replacing", file, "--replace").expect(Exit.DONE, "2 documents");
        importFile("plain", file).expect(Exit.DONE, "2 documents");

        for (String name : List.of("replacing", "plain")) {
            assertThat(ok("query", db, name, "--fields", "n", "--format", "jsonl")
                            .lines())
                    .containsExactly("{\"n\":\"b\"}", "{\"n\":\"a\"}");
        }
        importFile("plain", file).expect(Exit.INPUT, "Line 2", "--replace");
        importFile("plain", file, "--replace").expect(Exit.DONE, "of which 1 replaced another");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ada,36,2025-01-02\nBob,41,2025-01-03\n",
                "\"Ada\",\"36\"\n\"Bob\",\"41\"\n",
                "Ada,1990\nBob,1985\n",
                "Ada,true\nBob,false\n",
                "Ada,ada@example.org\nBob,bob@example.org\n",
                "Sales report,,\nAda,1,2\nBob,3,4\n",
                "Name\nSmith, John\nDoe, Jane\nRoe, Rick\n"
            })
    void aDoubtfulHeaderNamesItsFlag(String csv) throws IOException {
        importCsv("t", csv).expect(Exit.INPUT, "--header-line");
    }

    @Test
    void aTsvFileIsNotSplitAtCommas() throws IOException {
        importFile("t", file("one.tsv", "Name\nSmith, John\nDoe, Jane\nRoe, Rick"))
                .expect(Exit.DONE);

        assertThat(column("t")).containsExactly("Smith, John", "Doe, Jane", "Roe, Rick");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sales report,,\nname,2024-01,2024-02\nAda,1,2\nBob,3,4",
                "name,2023,2024\nAda,1,2\nBob,3,4",
                "Sales report,,\nPeriod:,Q1,\nname,city,n\nAda,Oslo,1\nBob,Rome,2",
                "Sales report,,\nPeriod,Q1,\nname,city,n\nAda,Oslo,1\nBob,Rome,2",
                "Sales report,\nPeriod:,Q1\nname,n\nAda,1\nBob,2",
                "name,city,\nAda,Oslo,late\nBob,Rome,"
            })
    void theHeaderIsFoundBelowAnyTitles(String csv) throws IOException {
        importCsv("t", csv).expect(Exit.DONE);

        assertThat(fields("t")).startsWith("name: string");
        assertThat(column("t")).containsExactly("Ada", "Bob");
    }

    @Test
    void anOptionThatCannotBeFollowedIsAMistake() throws IOException {
        importCsv("t", "id,n\n1,1\n", "--primary-key", "id").expect(Exit.DONE);
        String csv = "id,n\n2,2\n";
        String json = file("t.json", "{\"id\":3}");

        importCsv("t", csv, "--type", "n=text").expect(Exit.USAGE, "of type long");
        importCsv("t", csv, "--primary-key", "n").expect(Exit.USAGE, "whose key is id");
        importCsv("t", csv, "--replace").expect(Exit.USAGE, "for documents");
        importFile("t", json, "--replace").expect(Exit.USAGE, "is a table");
        importFile("t", json, "--type", "n=long").expect(Exit.USAGE, "for CSV");
        importCsv("t", csv, "--primary-key", "id", "--type", "n=long").expect(Exit.DONE);

        assertThat(column("t")).containsExactly(1L, 2L);
    }

    @Test
    void anEmptyColumnDoesNotMakeTextOfAQuotedFile() throws IOException {
        importCsv("t", "\"id\",\"price\",\"day\",\"note\"\r\n\"1\",\"19.90\",\"2025-01-02\",\r\n")
                .expect(Exit.DONE);

        assertThat(rows("t"))
                .containsExactly(Arrays.asList(1L, new BigDecimal("19.90"), LocalDate.of(2025, 1, 2), null));
    }

    @Test
    void quotesThatMakeTextOfAColumnAreReported() throws IOException {
        importCsv("t", "\"zip\",\"n\"\n\"10115\",1\n").expect(Exit.DONE, "in quotes", "--type");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"id\",\"name\"\r\n1,\"Ada\"\r\n,\r\n2,\"Bob\"\r\n,\r\n",
                "\"id\",\"name\"\r\n1,\"Ada\"\r\n\"\",\"\"\r\n2,\"Bob\"\r\n",
                "\"id\"\r\n1\r\n\r\n2\r\n\r\n",
                "\uFEFFid,price\n1,2.50\n\uFEFFid,price\n2,3.50",
                "\uFEFF\"id\",\"price\"\n1,2.50\n\uFEFF\"id\",\"price\"\n2,3.50",
                "\uFEFFid\n1\n\uFEFFid\n2",
                "id,\"a,b\"\n1,x\nid,\"a,b\"\n2,y"
            })
    void emptyRowsAndRepeatedHeadersArePassedOver(String csv) throws IOException {
        importCsv("t", csv).expect(Exit.DONE);

        assertThat(column("t")).containsExactly(1L, 2L);
    }

    @Test
    void aFileWhoseHeadingsWereRenamedCanBeAppended() throws IOException {
        importCsv("t", ",a,A,$b\n0,x,y,z\n").expect(Exit.DONE);
        importCsv("t", ",a,A,$b\n1,u,v,w\n").expect(Exit.DONE);

        assertThat(rows("t")).containsExactly(List.of(0L, "x", "y", "z"), List.of(1L, "u", "v", "w"));
    }

    @Test
    void oneColumnMayHaveDecimalCommas() throws IOException {
        importCsv("t", "Preis\n1,50\n2,75").expect(Exit.DONE, "one column", "decimal comma");
        importCsv("u", "Preis\n1,500\n").expect(Exit.INPUT, "--decimal");

        assertThat(column("t")).containsExactly(new BigDecimal("1.50"), new BigDecimal("2.75"));
    }

    @Test
    void aFirstRowOfPlainWordsIsNotSilentlyTheHeader() throws IOException {
        importCsv("towns", "Ada,London\nBob,Paris\nEve,London\n").expect(Exit.INPUT, "Line 1", "--columns");
        importCsv("towns", "Ada,London\nBob,Paris\n").expect(Exit.DONE, "If it is a row itself", "--columns");
        assertThat(importCsv("ages", "name,age\nname,41\n").expect(Exit.DONE).err())
                .doesNotContain("--columns");
    }
}
