package dev.rize.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has a context call a method of an entity, which takes no arguments. A superclass's callbacks run first.
 *
 * <pre>{@code
 * @Callback(Moment.BEFORE_SAVE) void stamp() { changed = Instant.now(); }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Callback {
    /** When the method is called. */
    Moment[] value();
}
