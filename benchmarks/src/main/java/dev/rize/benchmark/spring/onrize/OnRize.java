package dev.rize.benchmark.spring.onrize;

import dev.rize.benchmark.spring.Till;
import java.nio.file.Path;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts the application. */
@SpringBootApplication(proxyBeanMethods = false)
public class OnRize {
    public static Till<?> start(Path directory) {
        ConfigurableApplicationContext application =
                Till.start(OnRize.class, "rize.file=" + directory.resolve("sales.rize"));
        return new Till<>(application, application.getBean(RizeSales.class), RizeSale::new, () -> {});
    }
}
