package dev.rize.cluster.remote;

import java.util.List;

/**
 * What a {@link Session} read.
 *
 * @param found those of the keys that exist, and any rows of index entries
 * @param pages the entries of each range, in its direction
 */
public record Fetched(List<Entry> found, List<List<Entry>> pages) {}
