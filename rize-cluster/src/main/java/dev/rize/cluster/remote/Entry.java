package dev.rize.cluster.remote;

import org.jspecify.annotations.Nullable;

/** A key and its value, which is null if it is too long to have come along. */
@SuppressWarnings("ArrayRecordComponent")
public record Entry(byte[] key, byte @Nullable [] value) {}
