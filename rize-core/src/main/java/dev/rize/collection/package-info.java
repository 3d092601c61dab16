/**
 * Collections that live in the database: bags, queues, sets, maps, sorted maps, multi-value maps, interval maps and point maps.
 * Start at {@link dev.rize.collection.StoredCollections}, which states the rules that they share.
 */
@NullMarked
package dev.rize.collection;

import org.jspecify.annotations.NullMarked;
