package dev.rize.query.shape;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members of one kind of row. */
public interface Shape {
    /** How messages call it. */
    String name();

    /** By the names that queries use, in declaration order. */
    Map<String, Member> members();

    /** The names of the members that make the key. */
    List<String> key();

    /** The value of a member in one of the application's objects. A reference is loaded if need be. */
    @Nullable
    Object read(Object instance, String member);

    /** The class of the application's objects. */
    Class<?> javaClass();
}
