package dev.rize.spring.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** Runs one application in a JVM of its own, packaged in each way. */
class PackagingTest {
    private static final Path CLASSES = Path.of("target/test-classes").toAbsolutePath();
    private static final String MODEL = "tables [Author, Book, Note, Shelf]";

    /** What an application with only this module gets, and JPA's annotations. */
    private static final String NEEDED =
            "(rize-(core|proxy|spring)|byte-buddy-\\d|re2j|jspecify|jakarta.(persistence|annotation)|commons-logging|micrometer-(observation|commons)"
                    + "|spring-(aop|beans|context|core|expression|tx|data-commons|boot-(\\d|autoconfigure|data-commons|transaction|persistence))).*";

    @TempDir
    Path folder;

    private static List<Path> dependencies() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(entry -> entry.endsWith("classes")
                        ? !entry.toString().contains("rize-processor")
                        : entry.getFileName().toString().matches(NEEDED))
                .toList();
    }

    /** Copies one package of the test classes into a folder of its own. */
    private Path library(String name) throws IOException {
        Path root = folder.resolve(name);
        Path target = Files.createDirectories(root.resolve("dev/rize/spring/" + name));
        try (Stream<Path> files = Files.list(CLASSES.resolve("dev/rize/spring/" + name))) {
            for (Path file : files.filter(file -> !file.getFileName().toString().contains("Test"))
                    .toList()) {
                Files.copy(file, target.resolve(file.getFileName()));
            }
        }
        return root;
    }

    /** Packs folders into one jar, with entries for the folders in them, as build tools do. */
    private Path jar(String name, Path... roots) throws IOException {
        Path jar = folder.resolve(name + ".jar");
        Set<String> written = new HashSet<>();
        try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Path root : roots) {
                try (Stream<Path> files = Files.walk(root)) {
                    for (Path file : files.skip(1).toList()) {
                        String entry = root.relativize(file).toString().replace(File.separatorChar, '/')
                                + (Files.isDirectory(file) ? "/" : "");
                        if (written.add(entry)) {
                            out.putNextEntry(new JarEntry(entry));
                            out.write(Files.isDirectory(file) ? new byte[0] : Files.readAllBytes(file));
                        }
                    }
                }
            }
        }
        return jar;
    }

    private static List<String> java(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:SoftRefLRUPolicyMSPerMB=0"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = process.inputReader().lines().toList();
        assertThat(process.waitFor()).as(String.join("\n", lines)).isZero();
        return lines;
    }

    private static String classPath(Path... own) {
        return Stream.concat(Stream.of(own), dependencies().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    @Test
    void theSameModelIsFoundInFoldersAShadedJarAndABootJar() throws Exception {
        Path application = library("packaging");
        Path notes = library("notes");
        Path books = library("library");
        List<Path> libraries = new ArrayList<>(List.of(jar("notes", notes), jar("books", books)));
        for (Path dependency : dependencies()) {
            libraries.add(Files.isDirectory(dependency) ? jar("module" + libraries.size(), dependency) : dependency);
        }
        Path executable = jar("executable", application);
        var repackager = new Repackager(executable.toFile());
        repackager.setMainClass(Launch.class.getName());
        repackager.repackage(callback -> {
            for (Path library : libraries) {
                callback.library(new Library(library.toFile(), LibraryScope.COMPILE));
            }
        });

        assertThat(java("-cp", classPath(application, notes, books), Launch.class.getName()))
                .contains(MODEL);
        assertThat(java("-cp", classPath(jar("shaded", application, notes, books)), Launch.class.getName()))
                .contains(MODEL);
        assertThat(java("-jar", executable.toString())).contains(MODEL);
    }

    @Test
    void fiveRestartsInFreshClassLoadersShareTheFileAndLeaveNoLoaderBehind() throws Exception {
        List<String> lines = java(
                "-cp",
                classPath(library("packaging")),
                Launch.class.getName(),
                folder.resolve("notes.rize").toString(),
                library("notes").toString());

        assertThat(lines).containsSubsequence("depth 1", "depth 2", "depth 3", "depth 4", "depth 5", "old loaders 0");
    }
}
