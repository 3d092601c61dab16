package dev.rize.storage;

import dev.rize.storage.tree.Ref;
import org.jspecify.annotations.Nullable;

/**
 * The trees after a commit.
 *
 * <p>Time in the engine is counted in ticks. There is a new one whenever nodes have to stop changing: at the start of a
 * transaction, at a savepoint and at a snapshot within a transaction. A reader at tick {@code t} can reach a node only
 * if it was born at or before {@code t} and retired after.
 *
 * @param roots by key space
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and the array is never changed
record State(long tick, @Nullable Ref[] roots) {}
