/**
 * Lists, selects and exports what any database holds, with none of its classes. The explorer and the command line share it, and it
 * is not public API. Start at {@link dev.rize.explorer.data.Inventory} and {@link dev.rize.explorer.data.Selection}.
 */
@NullMarked
package dev.rize.explorer.data;

import org.jspecify.annotations.NullMarked;
