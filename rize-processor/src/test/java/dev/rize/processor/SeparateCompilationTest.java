package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.spi.EntityCodec;
import dev.rize.spi.EntityModel;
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
    void parentsAndValuesMayComeFromClassFiles() throws IOException {
        project.compileStrictly(project.write("base.Library", """
                public class Library {
                    public abstract static class Party { @Key private long id; @Index private String name; }
                    public record Geo(@StoredAs("lat") double latitude, double longitude) {}
                    @Embedded public static class Address { @Index @Size(9) private String city; private Geo geo; }
                    @Convert(Codes.class) public record Code(String text) {}
                    public static class Codes implements Converter<Code, String> {
                        public String toStored(Code code) { return code.text(); }
                        public Code fromStored(String text) { return new Code(text); }
                    }
                }
                """));

        project.compileStrictly(project.write(
                "shop.Firm", "import base.Library.*; @Entity class Firm extends Party { Address seat; Code code; }"));

        EntityModel model = project.withCodec("shop.Firm", EntityCodec::model);
        assertThat(model.parent()).hasToString("class base.Library$Party");
        assertThat(Described.indexes(model)).containsExactly("name", "seat.city");
        List<String> fields = project.withCodec("shop.Firm", codec -> Described.fields(codec.model()));
        assertThat(fields)
                .endsWith(
                        "seat {city STRING max 9, geo {latitude as lat DOUBLE [PRIMITIVE], longitude DOUBLE [PRIMITIVE]}}",
                        "code Code>STRING");
    }

    @Test
    void classThatAFieldEmbedsMayBeRecompiledAlone() throws IOException {
        Path address = project.write("shop.Address", "class Address { @Size(9) String city; }");
        project.compileStrictly(address, project.write("shop.A", "class A { @Key int id; @Embedded Address home; }"));

        project.compileStrictly(address);
    }

    @Test
    void compiledSuperclassWithPropertyAccessGetsAWarning() throws IOException {
        project.javac(List.of("-proc:none"), project.write("base.Base", Model.JPA + """
                @MappedSuperclass public class Base { private int id; @Id public int getId() { return id; } }
                """));
        Path entity = project.write("shop.A", Model.JPA + "\n@Entity class A extends base.Base {}");

        assertThat(project.javac(List.of("-processor", Project.RIZE), entity).output())
                .contains("A.java:2: warning: [RizeNoSource]", "where JPA would call accessors");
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

    @Test
    void eclipseCompilerReadsJpaRecordsAndHierarchies() throws IOException {
        Path file = project.write("shop.Shop", Model.JPA + """
                public class Shop {
                    @Embeddable record Address(@Column(length = 9, table = "") String city) {}
                    @Entity abstract static class Party { @Id int id; Address home; @PrePersist void stamp() {} }
                    @Entity @Table(indexes = @Index(columnList = "city DESC"))
                    static class Firm extends Party { @ManyToOne(cascade = CascadeType.ALL) Party owner; }
                }
                """);
        project.recompileStrictly(file);
        Project eclipse = new Project(folder.resolve("eclipse"));

        assertThat(eclipse.ecj(List.of("-17", "-nowarn"), file)).isEqualTo(new Project.Result(true, ""));
        assertThat(folder.resolve("eclipse/generated/shop/Shop_Firm_Codec.java"))
                .hasContent(generated("Shop_Firm_Codec"));
    }

    private String generated(String name) throws IOException {
        return Files.readString(folder.resolve("generated/shop/" + name + ".java"));
    }
}
