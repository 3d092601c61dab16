package dev.rize.examples.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeriesDemoTest {
    @TempDir
    Path folder;

    @Test
    void eachRunAddsTwoDaysAndKeepsAWeek() {
        assertThat(run())
                .containsExactly("2880 readings", "2025-06-01T00:00: 14.0 to 21.0", "2025-06-02T00:00: 15.0 to 22.0");
        run();
        run();
        assertThat(run()).hasSize(8).startsWith("10080 readings", "2025-06-02T00:00: 15.0 to 22.0");
    }

    private List<String> run() {
        var output = new ByteArrayOutputStream();
        SeriesDemo.run(folder.resolve("weather.rize"), new PrintStream(output, true, StandardCharsets.UTF_8));
        return output.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
