package dev.rize.query.code;

import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Reads bytecode, so that queries can see into lambdas. {@code rize-proxy} provides it. Thread-safe. */
public interface LambdaReader {
    /** The code of a lambda or method reference of one parameter, which was made in the given class. */
    Code.Body read(Class<?> host, SerializedLambda lambda);

    /** The field that a method without parameters does nothing but return, or null if it does anything else. */
    @Nullable
    Field returnedField(Method method);
}
