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

    /**
     * For the side of a one-to-one that holds no foreign key, the reference of the target that points back here. That
     * reference needs {@code @Index(unique = true)}.
     */
    String inverse() default "";

    /** For a one-to-one, whether the target is deleted when it is replaced or unset, or when this entity is removed. */
    boolean orphanRemoval() default false;

    /** Whether the target loads with this entity. A class whose references are all eager needs no proxy, and may be final. */
    boolean eager() default false;

    /** Holds repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.FIELD)
    @interface List {
        /** The parts of one foreign key. */
        Relationship[] value();
    }
}
