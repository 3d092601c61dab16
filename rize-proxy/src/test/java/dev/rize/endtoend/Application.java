package dev.rize.endtoend;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sources compiled with the processor into a folder that the tests' own class path does not have. */
public final class Application {
    /** All that an application needs at run time. */
    public static final String RIZE =
            pathOf("rize-core", "rize-proxy", "byte-buddy", "classgraph", "re2j", "jackson-core", "jspecify");

    public static final String PROCESSOR = pathOf("rize-processor", "javapoet", "javaparser-core");

    private Application() {}

    /** Takes the sources by file name, and returns the folder of their classes. */
    static Path compile(Path folder, Map<String, String> sources) throws IOException, InterruptedException {
        return compile(Child.THIS_JDK, folder, sources);
    }

    static Path compile(Path jdk, Path folder, Map<String, String> sources) throws IOException, InterruptedException {
        Files.createDirectories(folder);
        String path = sources.containsKey("module-info.java") ? "--module-path" : "-classpath";
        List<String> arguments = new ArrayList<>(
                List.of("-J-XX:TieredStopAtLevel=1", path, RIZE, "-processorpath", PROCESSOR, "-d", "classes"));
        for (var source : sources.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey()), source.getValue())
                    .toString());
        }
        try (var javac = new Child(jdk, folder, "javac", arguments)) {
            javac.succeed();
        }
        return folder.resolve("classes");
    }

    /** A class path or module path of Rize and these folders or jars. */
    static String pathWith(Path... entries) {
        return Stream.concat(Stream.of(entries).map(Path::toString), Stream.of(RIZE))
                .collect(joining(File.pathSeparator));
    }

    /** In a Maven repository and in the reactor alike, an entry lies two levels below its artifact's name. */
    static String pathOf(String... artifacts) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> !entry.endsWith("test-classes"))
                .filter(entry -> Stream.of(artifacts).anyMatch(entry.getParent().getParent()::endsWith))
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
    }
}
