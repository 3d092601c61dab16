/**
 * The annotation processor. It takes each entity through the packages {@code read}, {@code check} and {@code write}.
 * It knows the types of Rize and JPA by name only, so it loads none of them.
 */
@NullMarked
package dev.rize.processor;

import org.jspecify.annotations.NullMarked;
