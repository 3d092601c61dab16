package dev.rize.benchmark.spring;

import dev.rize.benchmark.shop.Dataset;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * A running application.
 *
 * @param sync makes the commits so far durable, where a commit alone does not
 * @param <T> its entity
 */
public record Till<T extends Sale>(
        ConfigurableApplicationContext application,
        Sales<T> sales,
        BiFunction<Dataset, Integer, T> maker,
        Runnable sync) {
    /** Starts an application without a web server or a log. */
    public static ConfigurableApplicationContext start(Class<?> configuration, String... properties) {
        return new SpringApplicationBuilder(configuration)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .logStartupInfo(false)
                .properties("logging.level.root=error")
                .properties(properties)
                .run();
    }

    public void save(Dataset data, int order) {
        sales.save(maker.apply(data, order));
        sync.run();
    }

    public void load(Dataset data, int first, int last) {
        sales.saveAll(IntStream.rangeClosed(first, last)
                .mapToObj(order -> maker.apply(data, order))
                .toList());
        sync.run();
    }
}
