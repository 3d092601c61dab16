/**
 * Feeds Rize's own parsers with what Jazzer makes of valid data, under valid checksums. The only outcomes allowed are a
 * result and a typed error. Start at {@link dev.rize.fuzz.Campaign}.
 */
@NullMarked
package dev.rize.fuzz;

import org.jspecify.annotations.NullMarked;
