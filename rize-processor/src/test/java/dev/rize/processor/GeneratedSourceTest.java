package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedSourceTest {
    @ParameterizedTest
    @ValueSource(strings = {"Order_", "Order_Codec"})
    void generatedFileMatchesTheGoldenOne(String name) throws IOException {
        Compilation compilation = Compiler.javac()
                .withProcessors(new RizeProcessor())
                .compile(JavaFileObjects.forResource("golden/Order.java"));

        assertThat(compilation
                        .generatedSourceFile("golden." + name)
                        .orElseThrow()
                        .getCharContent(false)
                        .toString())
                .isEqualTo(JavaFileObjects.forResource("golden/" + name + ".java")
                        .getCharContent(false)
                        .toString());
    }

    @Test
    void entitiesMayBeNamedLikeTheTypesThatGeneratedCodeUses() {
        List<String> names = List.of(
                "Reference",
                "Navigation",
                "Attribute",
                "List",
                "Set",
                "Index",
                "Kind",
                "Class",
                "Object",
                "String",
                "Integer",
                "Override",
                "Error",
                "EntityModel",
                "Field",
                "VarHandle",
                "SuppressWarnings");
        Model model = new Model();
        for (String name : names) {
            model.file("school." + name, """
                    public class %1$s {
                        @Key private int id;
                        private final java.util.Set<java.lang.String> tags = null;
                        @Relationship private %1$s parent;
                        @Relationship private Class lesson;
                        @NavigationCollection("parent") private java.util.List<%1$s> children;
                    }
                    """.formatted(name));
        }

        ClassLoader loader = Model.load(model.compileStrictly());

        assertThat(names)
                .allMatch(name -> Model.codecIn(loader, "school." + name)
                        .model()
                        .storedName()
                        .equals(name));
    }

    @Test
    void fieldsMayBeNamedLikeWhatGeneratedCodeDeclares() {
        Model.shop("""
                static class A {
                    @Key private UUID uuid;
                    private Integer entity, in, out, value, member, model, java, dev, aB, a_b, $cost, größe;
                    private final Integer x = null, X = null;
                }
                """).codecOf("shop.Shop$A");
    }

    @Test
    void entityInTheDefaultPackageWorks() {
        assertThat(new Model()
                        .file("A", "class A { @Key private int id; @Relationship private A up; }")
                        .codecOf("A")
                        .type())
                .hasToString("class A");
    }

    @Test
    void deprecatedClassesAndFieldsCauseNoWarning() {
        new Model()
                .file("shop.Old", "@Deprecated(forRemoval = true) class Old { @Key int id; }")
                .file("shop.A", "class A { @Key int id; @Deprecated String name; }")
                .compileStrictly();
    }

    @Test
    void severalEntitiesMayShareAFile() {
        Compilation compilation = new Model().file("shop.Shop", """
                        class Order { @Key int id; }
                        class Line { @Key int id; @Relationship private Order order; Order get() { return order; } }
                        """).compile("-Xlint:all,-auxiliaryclass", "-Werror");

        assertThat(Model.interceptions(Model.codecIn(Model.load(compilation), "shop.Line")))
                .containsExactly("get/0 loads order");
    }

    @Test
    void metamodelGivesTypedQueries() {
        new Model().file("shop.A", """
                        public class A {
                            @Key int id; String name; BigDecimal total; LocalDate day;
                            @Relationship private A parent;
                            @NavigationCollection("parent") List<A> children;
                        }
                        """).file("app.Queries", """
                        import shop.*;
                        class Queries {
                            dev.rize.query.Filter<A> filter = A_.name.startsWith("a").and(A_.total.gt(5))
                                    .and(A_.day.lt(LocalDate.MAX)).and(A_.parent.isNull());
                            dev.rize.query.Navigation<A, A> path = A_.children.then(A_.parent);
                        }
                        """).compileStrictly();
    }

    @Test
    void entityWaitsForTypesAndConstantsOfAnotherProcessor() {
        Model model = Model.shop("""
                static class A { @Key int id; Color color; }
                static class B { @Key int id; @Size(Color.WIDTH) String name; }
                static class C { @Key int id; @Relationship private A a; A get() { return a; } }
                """).beside(new ColorProcessor());

        ClassLoader loader = Model.load(model.compile());

        assertThat(Model.codecIn(loader, "shop.Shop$A")
                        .model()
                        .fields()
                        .get(1)
                        .type()
                        .javaType())
                .hasToString("class shop.Color");
        assertThat(Model.codecIn(loader, "shop.Shop$B").model().fields().get(1).maxSize())
                .isEqualTo(7);
        assertThat(Model.interceptions(Model.codecIn(loader, "shop.Shop$C"))).containsExactly("get/0 loads a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"class A { @Key int id; List<Missing> x; }", "@Entity class A extends Missing {}"})
    void typeThatNeverAppearsIsReportedWithTheCompilersOwnError(String source) {
        Compilation compilation = new Model().file("shop.A", source).compile();

        CompilationSubject.assertThat(compilation).hadErrorContaining("[RizeUnresolved] A depends on");
        CompilationSubject.assertThat(compilation).hadErrorContaining("class Missing");
    }

    private static final class ColorProcessor extends AbstractProcessor {
        private boolean written;

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!written) {
                written = true;
                try (var out =
                        processingEnv.getFiler().createSourceFile("shop.Color").openWriter()) {
                    out.write("package shop; enum Color { RED; static final int WIDTH = 7; }");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }
}
