package dev.rize.cluster.together;

import org.junit.jupiter.api.Tag;
import java.util.UUID;
import dev.rize.cluster.servers.IgniteUrls;

@Tag("ignite")
class OnIgniteTest extends SeveralWriters {
    @Override
    String newUrl() {
        return new IgniteUrls().apply(UUID.randomUUID().toString());
    }

    @Override
    int rounds() {
        return 6;
    }
}
