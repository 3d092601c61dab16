/**
 * Which pages are free, and when a page that is no longer current may be used again. A page lives from the epoch of its
 * birth to that of its death, and is held back only while a version between the two is pinned.
 */
@NullMarked
package dev.rize.storage.space;

import org.jspecify.annotations.NullMarked;
