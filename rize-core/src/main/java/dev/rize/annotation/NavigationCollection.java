package dev.rize.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code List}, {@code Set} or {@code Collection} of related entities. It is loaded when first read; adding to
 * it and asking its size do not load it.
 *
 * <pre>{@code
 * @NavigationCollection("order") List<OrderItem> items;    // each item has a reference named order
 * @NavigationCollection List<Note> notes;                  // a note has no field that points back
 * @NavigationCollection(manyToMany = true) Set<Tag> tags;
 * @NavigationCollection("tags") Set<Order> orders;         // in Tag: the other side of it
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface NavigationCollection {
    /**
     * The field of the element class that points back here: a {@link Relationship}, or a many-to-many collection.
     * Without one, Rize keeps the links itself, and the order of a list with them.
     */
    String value() default "";

    /** Whether an element may be in this collection of several owners. Only for a collection that names no field. */
    boolean manyToMany() default false;

    /** The order in which the elements load, as sort strings such as {@code "!placed"}. */
    String[] orderBy() default {};

    /** Whether an element is deleted when it is taken out and put nowhere else, or when its owner is removed. */
    boolean orphanRemoval() default false;

    /** Whether the elements load with their owner. */
    boolean eager() default false;
}
