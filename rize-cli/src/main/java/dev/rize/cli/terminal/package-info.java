/**
 * The streams of the process, and what is drawn on them: tables, a progress bar and a password prompt. Stored text passes
 * through {@link dev.rize.cli.terminal.Printable} before a terminal sees it.
 */
@NullMarked
package dev.rize.cli.terminal;

import org.jspecify.annotations.NullMarked;
