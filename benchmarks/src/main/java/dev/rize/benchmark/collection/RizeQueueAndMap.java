package dev.rize.benchmark.collection;

import dev.rize.Database;
import dev.rize.Rize;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;

/** Stored collections, with the default settings. */
public final class RizeQueueAndMap implements QueueAndMap {
    private final Database db;
    private final Queue<String> queue;
    private final Map<String, String> map;

    public RizeQueueAndMap(Path directory) {
        db = Rize.open(directory.resolve("collections.rize"));
        queue = db.collections().queue("queue", String.class);
        map = db.collections().map("map", String.class, String.class);
    }

    @Override
    public void offer(String element) {
        queue.offer(element);
    }

    @Override
    public void offerAll(List<String> elements) {
        queue.addAll(elements);
    }

    @Override
    public String poll() {
        return queue.remove();
    }

    @Override
    public void put(String key, String value) {
        map.put(key, value);
    }

    @Override
    public void putAll(Map<String, String> entries) {
        map.putAll(entries);
    }

    @Override
    public String get(String key) {
        return Objects.requireNonNull(map.get(key));
    }

    @Override
    public long scan() {
        long length = 0;
        for (Map.Entry<String, String> entry : map.entrySet()) {
            length += entry.getKey().length() + entry.getValue().length();
        }
        return length;
    }

    @Override
    public void close() {
        db.close();
    }
}
