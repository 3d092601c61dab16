package dev.rize.cluster.together;

import dev.rize.cluster.servers.IgniteUrls;
import java.util.UUID;
import org.junit.jupiter.api.Tag;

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
