/**
 * The file as numbered, checksummed pages, and sets of such pages. All reads, writes and syncs pass through here, which
 * is where I/O failures become typed errors.
 */
@NullMarked
package dev.rize.storage.page;

import org.jspecify.annotations.NullMarked;
