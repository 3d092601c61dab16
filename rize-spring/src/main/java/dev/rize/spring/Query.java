package dev.rize.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.data.annotation.QueryAnnotation;

/**
 * Gives a repository method a filter string. Arguments are bound as data to {@code ?}, {@code ?1} or {@code :name}.
 *
 * <pre>{@code
 * @Query(value = "author.name = :name AND pages > :least", orderBy = "!pages")
 * List<Book> longBooksOf(String name, int least);
 * }</pre>
 */
@Documented
@QueryAnnotation
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface Query {
    /** The filter. An empty one matches every row. */
    String value() default "";

    /** Sort strings, which go before any {@code Sort} argument: {@code !} reverses, and {@code ~} ignores case. */
    String[] orderBy() default {};

    /** What is done with the rows that match. */
    Action action() default Action.FIND;

    /** What a query method does. */
    enum Action {
        /** Returns them. */
        FIND,
        /** Counts them. */
        COUNT,
        /** Says whether there are any. */
        EXISTS,
        /** Deletes them. */
        DELETE
    }
}
