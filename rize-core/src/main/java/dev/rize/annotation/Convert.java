package dev.rize.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a value through a converter. On a field it converts the field, or else the elements or map values that it
 * fits. On a class it converts every field of that class.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface Convert {
    /** A class with a constructor that takes no arguments. */
    Class<? extends Converter<?, ?>> value();
}
