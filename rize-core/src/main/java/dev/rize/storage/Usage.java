package dev.rize.storage;

import java.util.Map;

/**
 * What a file holds, and how its cache has done since it was opened.
 *
 * @param bytesBySpace the pages of each tree and its large values, written or yet to be
 * @param cacheHits how often a reader found a node in memory
 * @param cacheMisses how often a node was read from the file
 */
public record Usage(long fileBytes, long logBytes, Map<Integer, Long> bytesBySpace, long cacheHits, long cacheMisses) {}
