/** Blobs under generated keys, kept by Rize and by SQLite. */
package dev.rize.benchmark.blob;
