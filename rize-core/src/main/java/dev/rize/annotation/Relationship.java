package dev.rize.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a reference to another entity, which is loaded when first used.
 *
 * <pre>{@code
 * private int orderId;
 * @Relationship(foreignKey = "orderId", onDelete = OnDelete.CASCADE) private Order order;
 * @Relationship private Item item; // Rize keeps the key itself
 * }</pre>
 *
 * <p>Repeat the annotation, once per field, for a foreign key of several fields.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
@Repeatable(Relationship.List.class)
public @interface Relationship {
    /** The field of this class that holds the foreign key. Without one, Rize keeps the key itself. */
    String foreignKey() default "";

    /** The field of the target that the foreign key matches. By default, its key. */
    String references() default "";

    /** What happens to this row when its target is deleted. */
    OnDelete onDelete() default OnDelete.RESTRICT;

    /** Holds repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.FIELD)
    @interface List {
        /** The parts of one foreign key. */
        Relationship[] value();
    }
}
