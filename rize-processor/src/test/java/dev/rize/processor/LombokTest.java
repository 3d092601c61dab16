package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each class is built twice, with Lombok before Rize and after it, and must come out the same. */
class LombokTest {
    private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
    private static final String FIELDS = " @Key private int id; @Relationship private A up; ";

    @TempDir
    Path folder;

    private record Outcome(List<String> problems, List<String> interceptions, String codec) {}

    @Test
    void dataLoadsThroughItsAccessorsAlone() throws IOException {
        assertThat(interceptions("@Data class A {" + FIELDS + "}"))
                .containsExactly("getUp/0 loads up", "up/0 loads up", "setUp/1 assigns up", "up/1 assigns up");
    }

    @Test
    void writtenSetterIsJudgedByItsBody() throws IOException {
        assertThat(interceptions("@Setter class A {" + FIELDS + "void setUp(A a) { if (a != null) up = a; } }"))
                .contains("setUp/1 loads up");
    }

    @Test
    void setterWithANullCheckLoads() throws IOException {
        assertThat(interceptions("class A { @Key int id; @Setter @NonNull @Relationship private A up; }"))
                .contains("setUp/1 loads up");
    }

    @Test
    void methodsThatBypassTheGetterLoad() throws IOException {
        assertThat(interceptions("@ToString @With @Builder(toBuilder = true) @NoArgsConstructor @AllArgsConstructor"
                        + " class A {" + FIELDS + "}"))
                .containsExactly(
                        "toString/0 loads up", "withId/1 loads up", "withUp/1 loads up", "toBuilder/0 loads up");
    }

    @Test
    void excludedReferenceIsNotLoaded() throws IOException {
        assertThat(interceptions("@ToString @EqualsAndHashCode(onlyExplicitlyIncluded = true) class A {"
                        + " @Key int id; @ToString.Exclude @Relationship private A up; }"))
                .isEmpty();
    }

    @Test
    void prefixedFieldsMadePrivateByLombokWork() throws IOException {
        assertThat(
                        interceptions(
                                "@Getter @Accessors(prefix = \"m\") @FieldDefaults(level = AccessLevel.PRIVATE,"
                                        + " makeFinal = true) @NoArgsConstructor(force = true) class A { @Key int mId; @Relationship A mUp; }"))
                .contains("getUp/0 loads mUp");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            @AllArgsConstructor                              |                 | RizeConstructor
            @Data @Builder                                   |                 | RizeConstructor
            @Data                                            | final String s; | RizeConstructor
            @NoArgsConstructor(access = AccessLevel.PRIVATE) |                 | RizeConstructor
            @Value @NoArgsConstructor(force = true)          |                 | RizeFinal
            @EqualsAndHashCode                               |                 | RizeOtherObject
            """)
    void problemThatLombokCausesIsReported(String annotations, String field, String tag) throws IOException {
        String source = annotations + " class A {" + FIELDS + Objects.toString(field, "") + "}";

        assertThat(build(source).problems()).singleElement().asString().contains("[" + tag + "]");
    }

    private List<String> interceptions(String source) throws IOException {
        Outcome outcome = build(source);
        assertThat(outcome.problems()).isEmpty();
        return outcome.interceptions();
    }

    private Outcome build(String source) throws IOException {
        Outcome lombokFirst = build(source, "before", LOMBOK + "," + Project.RIZE);
        assertThat(build(source, "after", Project.RIZE + "," + LOMBOK)).isEqualTo(lombokFirst);
        return lombokFirst;
    }

    private Outcome build(String source, String name, String processors) throws IOException {
        Project project = new Project(folder.resolve(name));
        Path file = project.write("shop.A", "import lombok.*; import lombok.experimental.*; " + source);
        Project.Result result = project.javac(List.of("-processor", processors), file);
        List<String> problems = result.output()
                .lines()
                .filter(line -> line.contains("A.java") || line.contains("A_"))
                .map(line -> line.substring(line.indexOf(".java")))
                .toList();
        if (!result.succeeded()) {
            assertThat(problems).as(result.output()).isNotEmpty();
            return new Outcome(problems, List.of(), "");
        }
        return new Outcome(
                problems,
                project.withCodec("shop.A", Model::interceptions),
                Files.readString(folder.resolve(name).resolve("generated/shop/A_Codec.java")));
    }
}
