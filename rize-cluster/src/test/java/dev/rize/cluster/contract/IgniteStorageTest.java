package dev.rize.cluster.contract;

import dev.rize.cluster.servers.IgniteUrls;
import java.util.UUID;
import org.junit.jupiter.api.Tag;

@Tag("ignite")
class IgniteStorageTest extends SharedStorageContract {
    private final String name = UUID.randomUUID().toString();

    @Override
    String url() {
        return new IgniteUrls().apply(name);
    }
}
