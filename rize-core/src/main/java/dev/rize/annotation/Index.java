package dev.rize.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Indexes a field for equality, ranges and order. Keys and foreign keys are indexed without it. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Index {
    /** Whether two rows are refused the same value. Any number of rows may hold null. */
    boolean unique() default false;
}
