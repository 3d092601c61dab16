/**
 * The annotation processor. It reads each entity into an {@code Entity}, checks that with the {@code Rules} classes,
 * and writes a metamodel and a codec. It knows Rize's types by name only, so it loads none of them.
 */
@NullMarked
package dev.rize.processor;

import org.jspecify.annotations.NullMarked;
