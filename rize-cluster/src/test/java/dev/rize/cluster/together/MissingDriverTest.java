package dev.rize.cluster.together;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Rize;
import dev.rize.cluster.Urls;
import dev.rize.error.StorageException;
import dev.rize.spi.Backend;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingDriverTest {
    /** Choosing the back end connects to nothing. */
    @ParameterizedTest
    @CsvSource({
        "jdbc:postgresql://127.0.0.1/shop, org.postgresql:postgresql",
        "ignite://127.0.0.1/shop, org.apache.ignite:ignite-client"
    })
    void theErrorNamesTheDependencyToAdd(String url, String dependency) throws Exception {
        URL[] rizeAlone = {locationOf(Rize.class), locationOf(Urls.class)};
        try (var loader = new URLClassLoader(rizeAlone, ClassLoader.getPlatformClassLoader())) {
            Object provider =
                    loader.loadClass(Urls.class.getName()).getConstructor().newInstance();
            var forUrl = loader.loadClass(Backend.Provider.class.getName()).getMethod("forUrl", String.class);

            assertThatThrownBy(() -> forUrl.invoke(provider, url))
                    .cause()
                    .isInstanceOf(loader.loadClass(StorageException.class.getName()))
                    .hasMessageContaining("Add the dependency " + dependency);
        }
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
