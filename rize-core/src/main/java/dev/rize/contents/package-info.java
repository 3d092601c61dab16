/**
 * What a database holds, for tools that have none of the application's classes. Series, stored collections, settings and blobs
 * are shown as rows that take filter strings. Start at {@link dev.rize.contents.Contents}.
 */
@NullMarked
package dev.rize.contents;

import org.jspecify.annotations.NullMarked;
