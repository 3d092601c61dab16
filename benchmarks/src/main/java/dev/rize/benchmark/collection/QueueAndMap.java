package dev.rize.benchmark.collection;

import java.util.List;
import java.util.Map;

/** A queue of text and a map from text to text. Each call that writes is one durable commit. */
public interface QueueAndMap extends AutoCloseable {
    void offer(String element);

    void offerAll(List<String> elements);

    /** Removes the oldest element, of which there must be one. */
    String poll();

    void put(String key, String value);

    void putAll(Map<String, String> entries);

    /** The value of a key that is there, from the latest commit. */
    String get(String key);

    /** The total length of the map's keys and values. */
    long scan();

    @Override
    void close();
}
