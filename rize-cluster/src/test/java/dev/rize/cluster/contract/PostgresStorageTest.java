package dev.rize.cluster.contract;

import dev.rize.cluster.servers.Postgres;

class PostgresStorageTest extends SharedStorageContract {
    private final String url = Postgres.shared().newUrl();

    @Override
    String url() {
        return url;
    }
}
