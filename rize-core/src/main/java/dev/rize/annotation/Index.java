package dev.rize.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Indexes a field for equality, ranges and order. Keys and foreign keys are indexed without it. On an array, list or set
 * it indexes the elements, and it may stand on a field of an embedded class.
 *
 * <pre>{@code
 * @Index(fields = {"~lastName", "!born", "address.city"})
 * class Person {
 *     @Index(unique = true, ignoreCase = true) String email;
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.TYPE})
@Repeatable(Index.List.class)
public @interface Index {
    /**
     * On a class, the fields in order. As in a sort string, {@code ~} ignores case and {@code !} reverses. A dot leads
     * into an embedded value, and a reference stands for its foreign key.
     */
    String[] fields() default {};

    /** Whether two rows are refused the same values. Any number of rows may hold null. */
    boolean unique() default false;

    /** On a text field, whether the index and its uniqueness ignore letter case. */
    boolean ignoreCase() default false;

    /** On a field, whether the largest value comes first. */
    boolean descending() default false;

    /** Holds repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target({ElementType.FIELD, ElementType.TYPE})
    @interface List {
        /** The indexes. */
        Index[] value();
    }
}
