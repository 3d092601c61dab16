package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassMistakesTest {
    private static final String ORDER = "static class Order { @Key int id; }\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Embedded record A(@Key int id) {}      | Keep one role
            enum A { X; @Key int id; }              | it is an enum
            @Entity interface A {}                  | it is an interface
            @Entity static class A<T> {}            | Move @Entity to subclasses that fill them in
            static class A<T> { @Key int id; }      | it has type parameters
            class A { @Key int id; }                | Declare it static
            private static class A { @Key int id; } | Remove private
            private static class B { static class A { @Key int id; } } | nested in a private class
            """)
    void unsuitableTypeIsRefusedWithTheReason(String declaration, String reason) {
        Model.shop(declaration + " // here\n").failsWith("RizeEntityClass", "A cannot be an entity", reason);
    }

    @Test
    void localClassIsRefused() {
        Model.shop(ORDER + """
                void run() {
                    class Local { @Key int id; } // here
                }
                """).failsWith("RizeEntityClass", "A local or anonymous class");
    }

    @Test
    void localClassWithAnotherLibrarysAnnotationIsLeftAlone() {
        Compilation compilation = new Model()
                .file("other.Entity", "public @interface Entity {}")
                .file(
                        "shop.Shop",
                        "import other.Entity; class Shop { @Key int id; void run() { @Entity class Local {} } }")
                .compile();

        assertThat(compilation.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"@Entity static class A { int id; }", "static class A { @Index String name; }"})
    void classWithoutAKeyIsRefused(String declaration) {
        Model.shop(declaration + " // here\n").failsWith("RizeNoKey", "no key", "Put @Key on");
    }

    @Test
    void annotatedSubclassThatOnlyInheritsItsKeyIsToldToAddEntity() {
        Model.shop("""
                abstract static class Base { @Key int id; }
                static class A extends Base { @Index String name; } // here
                """).failsWith("RizeNoKey", "Put @Entity on the class");
    }

    @Test
    void superclassesGetNoErrorAndNoCode() {
        Compilation compilation = new Model()
                .file("base.Named", "public class Named { @Size(9) String name; }")
                .file("base.Unused", "@MappedSuperclass public class Unused { @Key int id; }")
                .file("shop.A", "class A extends base.Named { @Key int id; }")
                .compileStrictly();

        assertThat(compilation.generatedSourceFiles())
                .extracting(JavaFileObject::getName)
                .containsExactly("/SOURCE_OUTPUT/shop/A_.java", "/SOURCE_OUTPUT/shop/A_Codec.java");
    }

    @Test
    void missingConstructorIsRefused() {
        Model.shop("static class A { @Key int id; A(int id) {} } // here\n")
                .failsWith("RizeConstructor", "A has no constructor without parameters");
    }

    @Test
    void constructorWithACheckedExceptionIsRefused() {
        Model.shop("""
                static class A { @Key int id;
                    A() throws Exception {} // here
                }
                """).failsWith("RizeConstructor", "Remove the throws clause");
    }

    @Test
    void privateConstructorIsRefusedWhereAProxyIsNeeded() {
        Model.shop(ORDER + """
                static class A { @Key int id; @Relationship private Order order;
                    private A() {} // here
                }
                """).failsWith("RizeConstructor", "load A.order", "package-private or protected");
    }

    @Test
    void finalClassWithAReferenceIsRefused() {
        Model.shop(ORDER + "static final class A { @Key int id; @Relationship private Order order; } // here\n")
                .failsWith("RizeFinal", "A is final", "A.order", "Remove the modifier", "eager = true");
    }

    @Test
    void sealedClassWithAReferenceIsRefused() {
        Model.shop(ORDER + """
                static sealed class A { @Key int id; @Relationship private Order order; } // here
                static non-sealed class B extends A {}
                """).failsWith("RizeFinal", "A is sealed", "make it abstract");
    }

    @Test
    void blankTableNameIsRefused() {
        Model.shop("@StoredAs(\" \") static class A { @Key int id; } // here\n").failsWith("RizeStoredName", "blank");
    }

    @Test
    void mistakeInASharedSuperclassIsReportedOnceInItsOwnFile() {
        new Model()
                .file("shop.Base", "@MappedSuperclass abstract class Base {\n @Key double id; // here\n }")
                .file("shop.A", "@Entity class A extends Base {}")
                .file("shop.B", "@Entity class B extends Base {}")
                .failsWith("RizeKeyType", "Base.id");
    }

    @Test
    void takenMetamodelNameIsReportedOnTheEntity() {
        new Model()
                .file("shop.A", "class A { @Key int id; } // here")
                .file("shop.A_", "class A_ {}")
                .failsWith("RizeWrite", "Cannot write A_");
    }
}
