/** A page in the browser that shows all that a database holds, and changes nothing. Start at {@link dev.rize.explorer.Explorer}. */
@NullMarked
package dev.rize.explorer;

import org.jspecify.annotations.NullMarked;
