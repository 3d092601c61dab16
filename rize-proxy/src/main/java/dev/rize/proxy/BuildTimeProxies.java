package dev.rize.proxy;

import dev.rize.error.SchemaException;
import dev.rize.spi.EntityCodec;
import dev.rize.spi.Proxied;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * An optional build step that writes proxies as class files, so that the application does not load Byte Buddy. Run it
 * after every compilation, with the application's dependencies on the class path. Only one thread or process may work
 * on a directory at a time.
 *
 * <pre>{@code
 * java -cp DEPENDENCIES dev.rize.proxy.BuildTimeProxies target/classes
 * }</pre>
 */
public final class BuildTimeProxies {
    private static final String CLASS = ".class";

    private BuildTimeProxies() {}

    /**
     * Replaces the proxies of the entities in a directory of classes.
     *
     * @param arguments the directory, and optionally another one to receive the proxies
     */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 1 || arguments.length > 2 || !Files.isDirectory(Path.of(arguments[0]))) {
            throw new IllegalArgumentException("Give an existing directory of compiled classes, and optionally a"
                    + " directory for the proxies. The arguments were " + List.of(arguments) + ".");
        }
        write(Path.of(arguments[0]), Path.of(arguments[arguments.length - 1]));
    }

    private static void write(Path classes, Path output) throws IOException {
        // Rize refuses an outdated proxy, so none may survive, even if this run fails.
        Files.createDirectories(output);
        for (Path stale : filesIn(output, Proxied.SUFFIX + CLASS)) {
            Files.delete(stale);
        }
        URL[] path = {classes.toUri().toURL()};
        try (var loader = new URLClassLoader(path, BuildTimeProxies.class.getClassLoader())) {
            // Going from a class to its codec passes over the codec that a deleted entity left behind.
            for (Path file : filesIn(classes, CLASS)) {
                String relative = classes.relativize(file).toString();
                String entity = relative.substring(0, relative.length() - CLASS.length());
                String codec = entity.replace('$', '_') + EntityCodec.SUFFIX;
                if (Files.exists(classes.resolve(codec + CLASS))) {
                    writeProxy(codec.replace(File.separatorChar, '.'), loader, output);
                }
            }
        }
    }

    private static void writeProxy(String codecName, ClassLoader loader, Path output) throws IOException {
        try {
            Class<?> type = Class.forName(codecName, false, loader);
            if (!EntityCodec.class.isAssignableFrom(type)) {
                return;
            }
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            var codec = (EntityCodec<?>) constructor.newInstance();
            if (codec.model().needsProxy() && !Modifier.isAbstract(codec.type().getModifiers())) {
                Path file = output.resolve(codec.type().getName().replace('.', '/') + Proxied.SUFFIX + CLASS);
                Files.createDirectories(file.getParent());
                Files.write(file, ProxyWriter.write(codec.type(), codec.model()));
            }
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new SchemaException(
                    "Cannot load " + codecName + " to write a proxy. Put the application's dependencies on the class"
                            + " path of this step, or rebuild the project from clean.",
                    e);
        }
    }

    private static List<Path> filesIn(Path directory, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
