package dev.rize.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code List}, {@code Set} or {@code Collection} of the entities that refer to this one. It is loaded when
 * first read; adding to it and asking its size do not load it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface NavigationCollection {
    /** The {@link Relationship} field of the element class that points back here. */
    String value();
}
