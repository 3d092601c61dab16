/**
 * Documents: objects of any class, maps and JSON, stored without a schema and indexed at any depth. They are queried as
 * entities are, and can be read as any class.
 */
@NullMarked
package dev.rize.document;

import org.jspecify.annotations.NullMarked;
