package dev.rize.cluster.servers;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Gives the behaviour tests a schema for each name. */
public final class PostgresUrls implements UnaryOperator<String> {
    private final Map<String, String> urls = new ConcurrentHashMap<>();

    @Override
    public String apply(String name) {
        return urls.computeIfAbsent(name, unused -> Postgres.shared().newUrl());
    }
}
