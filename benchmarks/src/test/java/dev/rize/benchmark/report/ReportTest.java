package dev.rize.benchmark.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ReportTest {
    private final Results results = new Results(List.of("Own", "A", "<B & C>"));

    @Test
    void differentChecksumFailsAndNamesBothEngines() {
        results.check("Own", "QUERY", 1);
        results.check("Own", "SCAN", 2);
        results.check("A", "QUERY", 1);

        assertThatThrownBy(() -> results.check("A", "SCAN", 3)).hasMessageContaining("Own read 2 and A read 3");
    }

    @Test
    void medianIsTheMiddleOrTheMeanOfTheTwoMiddles() {
        var samples = new Samples();
        List.of(9.0, 1.0, 2.0).forEach(samples::add);
        assertThat(samples.median()).isEqualTo(2);
        assertThat(samples.spread()).isEqualTo(2);

        samples.add(4);
        assertThat(samples.median()).isEqualTo(3);
    }

    @Test
    void rateIsComparedWithTheHighestRival() {
        measure(Metric.FIND, 300, 100, 200);

        assertThat(judge(Metric.FIND, 1.5)).contains("| <B & C> | at least 1.5x | 1.5x | met |");
        assertThat(judge(Metric.FIND, 2)).contains("missed");
    }

    @Test
    void timeIsComparedWithTheLowestRival() {
        measure(Metric.COLD, 50, 100, 200);

        assertThat(judge(Metric.COLD, 0.5)).contains("| A | at most 0.5x | 0.5x | met |");
        assertThat(judge(Metric.COLD, 0.4)).contains("missed");
    }

    @Test
    void targetSaysWhenRivalsDidNotRun() {
        results.add("Own", Metric.FIND, 300);
        assertThat(judge(Metric.FIND, 2)).doesNotContain("Find");

        results.add("A", Metric.FIND, 100);
        assertThat(judge(Metric.FIND, 2)).contains("not all rivals ran");
    }

    @Test
    void figuresHaveThreeDigitsAndASpread() {
        measure(Metric.FIND, 999_999, 12_345, 0.25);
        results.add("<B & C>", Metric.FIND, 0.75);

        assertThat(MarkdownTables.figures(results)).contains("| 1M | 12.3k | 0.5 +/-50% |");
    }

    @Test
    void chartKeepsMarkupInANameAsText() throws Exception {
        measure(Metric.FIND, 300, 100, 200);
        var source = new InputSource(new StringReader(Chart.draw(results, "Own")));

        var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source);

        assertThat(svg.getDocumentElement().getTextContent()).contains("<B & C>");
    }

    private void measure(Metric metric, double... values) {
        for (int i = 0; i < values.length; i++) {
            results.add(results.engines().get(i), metric, values[i]);
        }
    }

    private String judge(Metric metric, double bound) {
        return MarkdownTables.targets(
                results, List.of(new Target("Own", metric, bound, List.of("A", "<B & C>"), metric)));
    }
}
