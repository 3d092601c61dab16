/**
 * Reads the files that people save: it finds their encoding, their separator and their header, and hands out records of
 * text or JSON objects. It knows nothing of types or databases.
 */
@NullMarked
package dev.rize.cli.read;

import org.jspecify.annotations.NullMarked;
