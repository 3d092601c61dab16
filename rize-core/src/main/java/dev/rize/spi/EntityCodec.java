package dev.rize.spi;

import dev.rize.annotation.Moment;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Moves the fields of one entity class in and out of rows, without reflection and without calling its methods.
 *
 * <p>The processor writes one per entity, in the entity's package, with a constructor that takes no arguments. Its name
 * is the entity's binary name with {@code _} for each {@code $}, followed by {@value #SUFFIX}. Codecs are stateless,
 * and so thread-safe.
 *
 * @param <T> the entity class
 */
public interface EntityCodec<T> {
    /** Ends the name of every codec. */
    String SUFFIX = "_Codec";

    /** The entity class. */
    Class<T> type();

    /** Its members, indexes and callbacks. */
    EntityModel model();

    /** Full access to the entity's package, in which its proxy is defined. */
    MethodHandles.Lookup lookup();

    /** A new plain instance. Not called for an abstract class or a record. */
    T create();

    /** Fills each field in the model's order, and sets each reference to null. */
    void read(T entity, FieldReader in);

    /** Writes each field in the model's order. */
    void write(T entity, FieldWriter out);

    /** The value of a member, numbered as in {@link EntityModel}. */
    @Nullable
    Object get(T entity, int member);

    /** Sets a member to a value of its own type, boxed if it is primitive. */
    void set(T entity, int member, @Nullable Object value);

    /** A record of the fields in the model's order. It takes the place of {@link #create}, {@link #read} and {@link #set}. */
    default T construct(FieldReader in) {
        throw new UnsupportedOperationException(type().getName() + " is not a record");
    }

    /** Runs the callbacks of one moment. */
    default void call(T entity, Moment moment) {}
}
