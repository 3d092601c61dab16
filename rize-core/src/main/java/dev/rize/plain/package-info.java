/**
 * Plain classes and records, which no processor has seen. They are taken apart and filled by reflection, field by field
 * and by name, for the data models that need no annotations.
 */
@NullMarked
package dev.rize.plain;

import org.jspecify.annotations.NullMarked;
