package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.querying.EveryLetter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lambdas as an application's own compiler writes them: the table of the querying tests, and seeded random ones. */
class LambdaCompilersTest {
    private static final Path SOURCES = Path.of("src/test/java/dev/rize/querying");
    private static final List<String> TABLE = List.of(
            "Animal",
            "Pet",
            "Owner",
            "Zoo",
            "LambdaTable",
            "LambdaRows",
            "NumberRows",
            "ObjectRows",
            "LogicRows",
            "CaptureRows",
            "NavigationRows");
    private static final String MODEL = """
        package model;
        import dev.rize.annotation.*;
        public class Note { @Key public int id; @Index public int stars; }
        """;
    private static final String MAIN = """
        package app;
        import dev.rize.*;
        import model.Note;

        public class Main {
            public static void main(String[] arguments) {
                try (var db = Rize.inMemory(); var context = new DbContext(db)) {
                    for (int id = 1; id <= 50; id++) {
                        var note = new Note();
                        note.id = id;
                        note.stars = id % 25;
                        context.set(Note.class).add(note);
                    }
                    context.saveChanges();
                    var query = context.set(Note.class).where(note -> note.stars == 3);
                    System.out.println(query.count() + " " + query.explain());
                }
            }
        }
        """;

    @TempDir
    Path folder;

    @Test
    void lambdasOfThisJdkAgreeWithAStream() throws Exception {
        check(Child.THIS_JDK, true, 1);
    }

    @Test
    @Tag("slow")
    void lambdasAgreeWithAStreamWithoutIndexes() throws Exception {
        check(Child.THIS_JDK, false, 2);
    }

    @Test
    @Tag("slow")
    void lambdasOfTheNewestJdkAgreeWithAStream() throws Exception {
        check(Child.newestJdk(), true, 3);
    }

    @Test
    void likeIgnoresTheCaseOfEveryLetterOnTheNewestJdk() throws Exception {
        try (Child child = Child.java(Child.newestJdk(), folder, EveryLetter.class)) {
            assertThat(child.succeed()).containsExactly("[]");
        }
    }

    @Test
    void lambdaInANamedModuleIsReadIfItsPackageIsOpen() throws Exception {
        assertThat(runModule("opens app to dev.rize.core;"))
                .isEqualTo("2 Look up one value in the index on Note.stars, test them with the lambda.");
    }

    @Test
    void lambdaInAClosedPackageScansAndNamesTheClause() throws Exception {
        assertThat(runModule("")).startsWith("2 Scan all of Note").contains("opens app to dev.rize.core;");
    }

    private void check(Path jdk, boolean withIndexes, long seed) throws Exception {
        Map<String, String> sources = new HashMap<>(Map.of("RandomCheck.java", new RandomLambdas(seed).program()));
        for (String name : TABLE) {
            String source = Files.readString(SOURCES.resolve(name + ".java"));
            sources.put(name + ".java", withIndexes ? source : source.replace("@Index", ""));
        }
        String path = Application.pathWith(Application.compile(jdk, folder, sources));
        assertThat(run(jdk, "-cp", path, "dev.rize.querying.LambdaTable", String.valueOf(withIndexes)))
                .containsExactly("checked");
        List<String> random = run(jdk, "-cp", path, "dev.rize.querying.RandomCheck");
        assertThat(random).containsExactly(withIndexes ? "many on an index" : "few on an index");
    }

    private String runModule(String clause) throws Exception {
        String module = "module app { requires dev.rize.proxy; opens model to dev.rize.core; " + clause + " }";
        Path classes =
                Application.compile(folder, Map.of("Note.java", MODEL, "Main.java", MAIN, "module-info.java", module));
        return String.join("\n", run(Child.THIS_JDK, "-p", Application.pathWith(classes), "-m", "app/app.Main"));
    }

    private List<String> run(Path jdk, String... arguments) throws Exception {
        try (var child = new Child(
                jdk,
                folder,
                "java",
                Stream.concat(Stream.of("-XX:TieredStopAtLevel=1"), Stream.of(arguments))
                        .toList())) {
            return child.succeed();
        }
    }
}
