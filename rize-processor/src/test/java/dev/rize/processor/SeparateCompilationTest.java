package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds in which some classes come from class files, and a compiler other than javac. */
class SeparateCompilationTest {
    private static final String ORDER = """
            public class Order {
                @Key private int year;
                @Key private int number;
                @NavigationCollection("order") private List<Line> lines;
            }
            """;
    private static final String LINE = """
            public class Line {
                @Key private int id;
                @Relationship(onDelete = OnDelete.CASCADE) private Order order;
                public String label() { return "" + order; }
            }
            """;
    private static final String NODE = """
            public abstract class Node<N> {
                @Key private int id;
                @Relationship private N parent;
                public N getParent() { return parent; }
                public boolean isRoot() { return parent == null; }
            }
            """;

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void createProject() throws IOException {
        project = new Project(folder);
    }

    @Test
    void recompilingOneEntityAfterDeletingAnotherMatchesACleanBuild() throws IOException {
        Path order = project.write("shop.Order", ORDER);
        Path line = project.write("shop.Line", LINE);
        Path item = project.write("shop.Item", "public class Item { @Key int id; }");
        project.compileStrictly(order, line, item);
        String cleanOrder = generated("Order_Codec");
        String cleanLine = generated("Line_Codec");

        project.recompileStrictly(line);
        Files.delete(item);
        Files.delete(project.classes().resolve("shop/Item.class"));
        project.recompileStrictly(order);

        assertThat(generated("Order_Codec")).isEqualTo(cleanOrder);
        assertThat(generated("Line_Codec")).isEqualTo(cleanLine).contains("List.of(\"year\", \"number\")");
    }

    @Test
    void keylessSuperclassMayBeRecompiledAlone() throws IOException {
        Path base = project.write("shop.Named", "public class Named { @Index String name; public Named() {} }");
        project.compileStrictly(base, project.write("shop.A", "class A extends Named { @Key int id; }"));

        project.compileStrictly(base);
    }

    @Test
    void compiledSuperclassGetsAWarningAndLoadsThroughItsGetter() throws IOException {
        project.compileStrictly(project.write("base.Node", NODE));
        Path entity = project.write("shop.Folder", "\n@Entity class Folder extends base.Node<Folder> {}");

        Project.Result result = project.javac(List.of("-processor", Project.RIZE), entity);

        assertThat(result.output()).contains("Folder.java:2: warning: [RizeNoSource]", "source of Node");
        assertThat(project.withCodec("shop.Folder", Model::interceptions)).containsExactly("getParent/0 loads parent");
        project.recompileStrictly(project.write(
                "shop.Folder", "@SuppressWarnings(\"rize\") @Entity class Folder extends base.Node<Folder> {}"));
    }

    @Test
    void compiledSuperclassIsReadFromTheSourcePath() throws IOException {
        project.compileStrictly(project.write("base.Node", NODE));
        Path entity = project.write("shop.Folder", "@Entity class Folder extends base.Node<Folder> {}");

        Project.Result result = project.javac(
                List.of(
                        "-processor",
                        Project.RIZE,
                        "-sourcepath",
                        project.sources().toString()),
                entity);

        assertThat(result).isEqualTo(new Project.Result(true, ""));
        assertThat(project.withCodec("shop.Folder", Model::interceptions)).contains("isRoot/0 loads parent");
    }

    @Test
    void eclipseCompilerWritesTheSameCodecs() throws IOException {
        Path[] files = {project.write("shop.Order", ORDER), project.write("shop.Line", LINE)};
        project.compileStrictly(files);
        Project eclipse = new Project(folder.resolve("eclipse"));

        Project.Result result = eclipse.ecj(
                List.of("-17", "-nowarn", "-sourcepath", project.sources().toString()), files);

        assertThat(result).isEqualTo(new Project.Result(true, ""));
        for (String codec : List.of("Order_Codec", "Line_Codec")) {
            assertThat(folder.resolve("eclipse/generated/shop/" + codec + ".java"))
                    .hasContent(generated(codec));
        }
    }

    private String generated(String name) throws IOException {
        return Files.readString(folder.resolve("generated/shop/" + name + ".java"));
    }
}
