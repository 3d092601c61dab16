/**
 * The commands, and what they share: the database argument, passwords, output files and exit codes. Data goes to standard
 * output and all else to standard error. Start at {@link dev.rize.cli.Main}.
 */
@NullMarked
package dev.rize.cli;

import org.jspecify.annotations.NullMarked;
