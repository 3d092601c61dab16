package dev.rize.benchmark.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An SVG with a panel of bars for each metric that several engines share. Bars are linear and start at zero. */
public final class Chart {
    private static final int COLUMNS = 2;
    private static final int PANEL_WIDTH = 460;
    private static final int LABEL_WIDTH = 130;
    private static final int LONGEST_BAR = 260;
    private static final int LINE = 18;
    private static final List<Metric> HEADLINE =
            List.of(Metric.BULK, Metric.COMMIT, Metric.FIND, Metric.QUERY, Metric.NAVIGATE, Metric.COLD);

    private final StringBuilder svg = new StringBuilder();
    private final String highlighted;

    private Chart(String highlighted) {
        this.highlighted = highlighted;
    }

    /** Draws the medians, with one engine in colour. */
    public static String draw(Results results, String highlighted) {
        return draw(results, highlighted, results.metrics());
    }

    /** The same for the few metrics that most applications depend on. */
    public static String headline(Results results, String highlighted) {
        return draw(results, highlighted, HEADLINE);
    }

    private static String draw(Results results, String highlighted, List<Metric> wanted) {
        List<Metric> metrics =
                wanted.stream().filter(metric -> results.of(metric).size() > 1).toList();
        var chart = new Chart(highlighted);
        int top = 24;
        int bars = 0;
        for (int i = 0; i < metrics.size(); i++) {
            Map<String, Samples> measured = results.of(metrics.get(i));
            chart.line("<g transform=\"translate(%d %d)\">", 10 + i % COLUMNS * PANEL_WIDTH, top);
            chart.panel(metrics.get(i), measured);
            chart.line("</g>");
            bars = Math.max(bars, measured.size());
            if ((i + 1) % COLUMNS == 0 || i + 1 == metrics.size()) {
                top += LINE * (bars + 2);
                bars = 0;
            }
        }
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + COLUMNS * PANEL_WIDTH + "\" height=\""
                + (top - LINE)
                + "\" font-family=\"sans-serif\" font-size=\"12\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
                + chart.svg + "</svg>\n";
    }

    private void panel(Metric metric, Map<String, Samples> measured) {
        line(
                "<text font-weight=\"bold\">%s, %s is better</text>",
                escape(metric.title()), metric.higherIsBetter ? "more" : "less");
        double largest =
                measured.values().stream().mapToDouble(Samples::median).max().orElseThrow();
        int y = 0;
        for (Map.Entry<String, Samples> entry : measured.entrySet()) {
            y += LINE;
            double median = entry.getValue().median();
            long width = Math.max(1, Math.round(LONGEST_BAR * median / largest));
            String colour = entry.getKey().equals(highlighted) ? "#0b6e4f" : "#a9b2ba";
            line("<text y=\"%d\">%s</text>", y, escape(entry.getKey()));
            line(
                    "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"13\" fill=\"%s\"/>",
                    LABEL_WIDTH, y - 11, width, colour);
            line("<text x=\"%d\" y=\"%d\">%s</text>", LABEL_WIDTH + width + 5, y, Figures.format(median));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not a dependency
    private void line(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
