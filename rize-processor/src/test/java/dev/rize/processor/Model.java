package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.rize.spi.EntityCodec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Source files compiled in memory. The line on which a diagnostic is expected ends in {@code // here}. */
final class Model {
    static final String JPA = "import jakarta.persistence.*; ";

    private static final String RIZE = "import dev.rize.annotation.*; ";
    private static final String IMPORTS =
            "import java.math.*; import java.time.*;" + " import java.util.*; import java.util.function.*; ";

    private final Map<JavaFileObject, String> files = new LinkedHashMap<>();
    private final List<Processor> others = new ArrayList<>();

    /** The classes as members of {@code shop.Shop}. */
    static Model shop(String members) {
        return new Model().file("shop.Shop", "public class Shop {\n" + members + "}");
    }

    /** The same with JPA's annotations imported in place of Rize's. */
    static Model jpa(String members) {
        return new Model().file("shop.Shop", JPA + "public class Shop {\n" + members + "}");
    }

    /** The text with its package and the usual imports, all on its first line. */
    static String unit(String className, String text) {
        int dot = className.lastIndexOf('.');
        return (dot < 0 ? "" : "package " + className.substring(0, dot) + "; ")
                + (text.startsWith(JPA) ? "" : RIZE)
                + IMPORTS
                + text;
    }

    Model file(String className, String text) {
        files.put(JavaFileObjects.forSourceString(className, unit(className, text)), text);
        return this;
    }

    Model beside(Processor processor) {
        others.add(processor);
        return this;
    }

    Compilation compile(String... options) {
        List<Processor> processors = new ArrayList<>(others);
        processors.add(new RizeProcessor());
        return Compiler.javac()
                .withProcessors(processors)
                .withOptions(List.of(options))
                .compile(files.keySet());
    }

    Compilation compileStrictly() {
        // Nothing claims JPA's annotations here, which is a warning of its own.
        boolean jpa = files.values().stream().anyMatch(text -> text.startsWith(JPA));
        Compilation compilation = compile(jpa ? "-Xlint:all,-processing" : "-Xlint:all", "-Werror");
        CompilationSubject.assertThat(compilation).succeededWithoutWarnings();
        return compilation;
    }

    /** Compiles without a warning, and loads the codec of a class given by its binary name. */
    EntityCodec<Object> codecOf(String entity) {
        return codecIn(load(compileStrictly()), entity);
    }

    /** Compiles without a warning, and gives the codec of each member of {@code shop.Shop} by its simple name. */
    Function<String, EntityCodec<Object>> codecs() {
        ClassLoader loader = load(compileStrictly());
        return name -> codecIn(loader, "shop.Shop$" + name);
    }

    /** Asserts that the only diagnostic is this error, on the marked line. */
    void failsWith(String tag, String... phrases) {
        assertOnly(Diagnostic.Kind.ERROR, tag, phrases);
    }

    void warnsWith(String tag, String... phrases) {
        assertOnly(Diagnostic.Kind.WARNING, tag, phrases);
    }

    private void assertOnly(Diagnostic.Kind kind, String tag, String... phrases) {
        JavaFileObject marked = files.keySet().stream()
                .filter(file -> files.get(file).contains("// here"))
                .findFirst()
                .orElseThrow();
        String text = files.get(marked);
        long line = text.substring(0, text.indexOf("// here")).lines().count();

        assertThat(compile().diagnostics()).singleElement().satisfies(diagnostic -> {
            assertThat(diagnostic.getMessage(Locale.ROOT))
                    .startsWith("[" + tag + "] ")
                    .contains(phrases);
            assertThat(diagnostic.getKind()).isEqualTo(kind);
            assertThat(diagnostic.getSource().toUri()).isEqualTo(marked.toUri());
            assertThat(diagnostic.getLineNumber()).isEqualTo(line);
        });
    }

    static ClassLoader load(Compilation compilation) {
        return new ClassLoader(Model.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                JavaFileObject file = compilation
                        .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                        .orElseThrow(() -> new ClassNotFoundException(name));
                try (var in = file.openInputStream()) {
                    byte[] bytes = in.readAllBytes();
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
    }

    @SuppressWarnings("unchecked")
    static EntityCodec<Object> codecIn(ClassLoader loader, String entity) {
        try {
            var constructor = loader.loadClass(entity.replace('$', '_') + EntityCodec.SUFFIX)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return (EntityCodec<Object>) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("No codec for " + entity, e);
        }
    }

    /** The intercepted methods, each as {@code label/0 loads order} or {@code setOrder/1 assigns order}. */
    static List<String> interceptions(EntityCodec<?> codec) {
        return codec.model().methods().stream()
                .map(method -> method.name() + "/" + method.parameters()
                        + (method.loads().isEmpty() ? "" : " loads " + String.join(",", method.loads()))
                        + (method.assigns().isEmpty() ? "" : " assigns " + String.join(",", method.assigns())))
                .toList();
    }
}
