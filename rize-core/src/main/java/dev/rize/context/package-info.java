/**
 * The unit of work behind a {@code DbContext}: the identity map, lazy loading, change detection, the save and the
 * fix-up after it. A save changes no entity until its rows are stored, so a failed one has nothing to undo.
 */
@NullMarked
package dev.rize.context;

import org.jspecify.annotations.NullMarked;
