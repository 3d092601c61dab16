package dev.rize.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.processor.RizeProcessor;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One version of an application's classes, compiled on its own with the processor, in a class loader of its own. */
final class Release {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
    private static final Map<String, Release> COMPILED = new HashMap<>();
    private static final Pattern ENTITY = Pattern.compile("class (\\w+)(?: extends \\w+| \\{\\s*@Key)");
    private static final String HEAD = """
            package %s;
            import dev.rize.*;
            import dev.rize.annotation.*;
            import java.math.*;
            import java.time.*;
            import java.util.*;
            """;

    final ClassLoader loader;
    private final String packageName;

    private Release(String packageName, ClassLoader loader) {
        this.packageName = packageName;
        this.loader = loader;
    }

    /** Takes top-level classes. Those that begin with a key or extend another get a set in a class {@code Context}. */
    static Release of(String classes) {
        return in("app", classes);
    }

    static synchronized Release in(String packageName, String classes) {
        String sets = ENTITY.matcher(classes)
                .results()
                .map(match -> "final DbSet<%1$s> all%1$s = set(%1$s.class);\n".formatted(match.group(1)))
                .collect(Collectors.joining());
        String source = HEAD.formatted(packageName) + classes + "\nclass Context extends DbContext {\n" + sets
                + "Context(DataStore store) { super(store); } }";
        return COMPILED.computeIfAbsent(source, unused -> new Release(packageName, compile(source)));
    }

    Class<?> type(String name) {
        try {
            return loader.loadClass(packageName + "." + name);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private static ClassLoader compile(String source) {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "releases")), "release");
            Path file = Files.writeString(folder.resolve("Context.java"), source);
            FILES.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath());
            FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(folder));
            FILES.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(folder));
            var messages = new StringWriter();
            var task = JAVAC.getTask(messages, FILES, null, null, null, FILES.getJavaFileObjects(file));
            task.setProcessors(List.of(new RizeProcessor()));
            assertThat(task.call()).as("%s", messages).isTrue();
            return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Release.class.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.contains("rize-core") || entry.contains("jspecify"))
                .map(Path::of)
                .toList();
    }
}
