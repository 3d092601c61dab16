/** An archive that keeps files as blobs, and their keys under their names. */
package dev.rize.examples.blob;
