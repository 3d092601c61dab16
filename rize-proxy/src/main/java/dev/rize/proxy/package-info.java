/**
 * Makes the subclass through which an entity loads its references on first use. The bytes of a proxy name only the
 * entity and {@code dev.rize.spi}, and making them is kept apart from defining them.
 */
@NullMarked
package dev.rize.proxy;

import org.jspecify.annotations.NullMarked;
