package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.spi.EntityCodec;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** Sources and classes in a folder, for builds that have more than one step, compiler or processor. */
final class Project {
    static final String RIZE = RizeProcessor.class.getName();

    record Result(boolean succeeded, String output) {}

    private final Path sources;
    private final Path classes;

    Project(Path folder) throws IOException {
        this.sources = Files.createDirectories(folder.resolve("src"));
        this.classes = Files.createDirectories(folder.resolve("classes"));
    }

    Path sources() {
        return sources;
    }

    Path classes() {
        return classes;
    }

    Path write(String className, String text) throws IOException {
        Path file = sources.resolve(className.replace('.', '/') + ".java");
        Files.createDirectories(file.getParent());
        return Files.writeString(file, Model.unit(className, text));
    }

    /** Asserts that javac, with every warning on, has nothing to say. */
    void compileStrictly(Path... files) throws IOException {
        assertThat(javac(List.of("-processor", RIZE, "-Xlint:all", "-Werror"), files))
                .isEqualTo(new Result(true, ""));
    }

    /** The same over old output, where {@code -Xlint:processing} warns of each file that any processor writes again. */
    void recompileStrictly(Path... files) throws IOException {
        assertThat(javac(List.of("-processor", RIZE, "-Xlint:all,-processing", "-Werror"), files))
                .isEqualTo(new Result(true, ""));
    }

    Result javac(List<String> options, Path... files) throws IOException {
        return compile(ToolProvider.getSystemJavaCompiler(), options, List.of(), files);
    }

    Result ecj(List<String> options, Path... files) throws IOException {
        return compile(new EclipseCompiler(), options, List.of(new RizeProcessor()), files);
    }

    private Result compile(JavaCompiler compiler, List<String> options, List<Processor> processors, Path... files)
            throws IOException {
        Path generated = Files.createDirectories(classes.resolveSibling("generated"));
        List<String> arguments = new ArrayList<>(List.of("-d", classes.toString(), "-s", generated.toString()));
        arguments.addAll(List.of("-classpath", classes + File.pathSeparator + libraries()));
        arguments.addAll(options);
        StringWriter output = new StringWriter();
        try (var manager = compiler.getStandardFileManager(null, Locale.ROOT, null)) {
            var units = manager.getJavaFileObjects(
                    Stream.of(files).map(Path::toFile).toArray(File[]::new));
            var task = compiler.getTask(new PrintWriter(output), manager, null, arguments, null, units);
            if (!processors.isEmpty()) {
                task.setProcessors(processors);
            }
            return new Result(task.call(), output.toString());
        }
    }

    private static String libraries() {
        return System.getProperty("java.class.path");
    }

    <R> R withCodec(String entity, Function<EntityCodec<Object>, R> action) throws IOException {
        try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Project.class.getClassLoader())) {
            return action.apply(Model.codecIn(loader, entity));
        }
    }
}
