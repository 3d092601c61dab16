package dev.rize.spring.packaging;

import dev.rize.Database;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ConcurrentLruCache;

/** The application of {@link PackagingTest}. Its entities lie in two libraries. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@EntityScan({Launch.NOTES, Launch.LIBRARY})
public class Launch {
    static final String NOTES = "dev.rize.spring.notes";
    static final String LIBRARY = "dev.rize.spring.library";

    /** Prints the model, or with a file and a folder of classes restarts five times as devtools does. */
    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 0) {
            try (ConfigurableApplicationContext application =
                    quietly(Launch.class).run()) {
                System.out.println(
                        "tables " + application.getBean(Database.class).tables().names());
            }
            return;
        }
        // What Spring and the JDK set up once keeps the loader of its first use. No class of Rize takes part here.
        quietly(Object.class).run().close();
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            loaders.add(restart(arguments[0], Path.of(arguments[1]).toUri().toURL()));
        }
        emptySpringDataCaches();
        for (int i = 0; i < 20 && loaders.stream().anyMatch(loader -> loader.get() != null); i++) {
            System.gc();
            Thread.sleep(50);
        }
        // Spring's own caches may hold the latest.
        System.out.println("old loaders "
                + loaders.stream()
                        .limit(4)
                        .filter(loader -> loader.get() != null)
                        .count());
    }

    /** They are bounded, but hold classes strongly, and would hide what Rize holds. */
    private static void emptySpringDataCaches() throws ReflectiveOperationException {
        for (String name : List.of("ClassTypeInformation", "TypeDiscoverer")) {
            for (Field field :
                    Class.forName("org.springframework.data.core." + name).getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) && field.getType() == ConcurrentLruCache.class) {
                    field.setAccessible(true);
                    ((ConcurrentLruCache<?, ?>) field.get(null)).clear();
                }
            }
        }
    }

    private static WeakReference<ClassLoader> restart(String file, URL classes) throws Exception {
        try (var loader = new URLClassLoader(new URL[] {classes}, Launch.class.getClassLoader())) {
            Class<?> configuration = loader.loadClass(NOTES + ".NotesApplication");
            var run = (Consumer<?>)
                    loader.loadClass(NOTES + ".Reply").getConstructor().newInstance();
            var thread = new Thread(() -> {
                try (ConfigurableApplicationContext application =
                        quietly(configuration).properties("rize.file=" + file).run()) {
                    accept(run, application);
                }
            });
            thread.setContextClassLoader(loader);
            thread.start();
            thread.join();
            return new WeakReference<>(loader);
        }
    }

    @SuppressWarnings("unchecked") // the class takes an application
    private static void accept(Consumer<?> run, ApplicationContext application) {
        ((Consumer<ApplicationContext>) run).accept(application);
    }

    private static SpringApplicationBuilder quietly(Class<?> configuration) {
        return new SpringApplicationBuilder(configuration)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .registerShutdownHook(false)
                .properties("logging.level.root=error");
    }
}
