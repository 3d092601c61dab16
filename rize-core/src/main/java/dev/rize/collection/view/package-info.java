/**
 * The collection interfaces, on top of stored entries. Every collection and every view of one is a search for entries and a form
 * that makes elements of them, so iteration and bulk operations are written once.
 */
@NullMarked
package dev.rize.collection.view;

import org.jspecify.annotations.NullMarked;
