package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the Java blocks of the README and the guide to the marked regions of this module's tests. */
class PagesTest {
    private static final Path ROOT = Path.of(System.getProperty("rize.root"));
    private static final List<String> PAGES = List.of(
            "README.md",
            "docs/mapping.md",
            "docs/relationships.md",
            "docs/inheritance.md",
            "docs/tracking.md",
            "docs/queries.md",
            "docs/results.md",
            "docs/evolution.md",
            "docs/tables.md",
            "docs/listeners.md",
            "docs/planner.md",
            "docs/lambdas.md",
            "docs/filter-strings.md",
            "docs/series.md",
            "docs/blobs.md",
            "docs/transactions.md",
            "docs/documents.md",
            "docs/settings.md",
            "docs/collections.md",
            "docs/safety.md");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\R(.*?)\\R *```$");
    private static final Pattern REGION = Pattern.compile("(?ms)^ *// example begins\\R(.*?)\\s*// example ends$");

    @Test
    void everyJavaBlockIsCompiledSource() throws IOException {
        List<String> regions = regions();
        for (String page : PAGES) {
            assertThat(matches(BLOCK, ROOT.resolve(page)))
                    .isNotEmpty()
                    .allSatisfy(block -> assertThat(regions.contains(block))
                            .as("%s has a block that no test has:%n%s%n", page, block)
                            .isTrue());
        }
    }

    @Test
    void everyMarkedRegionIsShown() throws IOException {
        List<String> blocks = new ArrayList<>();
        for (String page : PAGES) {
            blocks.addAll(matches(BLOCK, ROOT.resolve(page)));
        }
        assertThat(regions()).isSubsetOf(blocks);
    }

    private static List<String> regions() throws IOException {
        List<String> regions = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples/src/test/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                regions.addAll(matches(REGION, file));
            }
        }
        return regions;
    }

    private static List<String> matches(Pattern pattern, Path file) throws IOException {
        return pattern.matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1).stripIndent().strip())
                .toList();
    }
}
