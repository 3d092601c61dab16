package dev.rize.cluster.together;

import dev.rize.cluster.servers.Postgres;

class OnPostgresTest extends SeveralWriters {
    @Override
    String newUrl() {
        return Postgres.shared().newUrl();
    }

    @Override
    int rounds() {
        return 25;
    }
}
