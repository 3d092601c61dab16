package dev.rize.query.lambda;

import dev.rize.query.code.Code;
import dev.rize.query.code.LambdaReader;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The code of one lambda object, and the values that it captured. Each lambda's bytecode is read once. */
@SuppressWarnings("ArrayRecordComponent")
record LambdaCode(Code.Body body, @Nullable Object[] captured) {
    static final @Nullable LambdaReader READER = ServiceLoader.load(
                    LambdaReader.class, LambdaReader.class.getClassLoader())
            .findFirst()
            .orElse(null);

    private static final ClassValue<Known> KNOWN = new ClassValue<>() {
        @Override
        protected Known computeValue(Class<?> lambda) {
            return new Known(lambda);
        }
    };

    static LambdaCode of(Object lambda) {
        return KNOWN.get(lambda.getClass()).describe(lambda);
    }

    private static final class Known {
        /** The JVM gives a serializable lambda this method, which describes it and writes nothing. */
        private @Nullable Method describer;

        private volatile Code.@Nullable Body body;

        Known(Class<?> lambda) {
            try {
                if (!lambda.isHidden() && !lambda.isSynthetic()) {
                    throw new NoSuchMethodException();
                }
                Method method = lambda.getDeclaredMethod("writeReplace");
                method.setAccessible(true);
                describer = method;
            } catch (NoSuchMethodException e) {
                body = unknown("all of it, as it is an object of a class and not a lambda");
            } catch (InaccessibleObjectException e) {
                body = unknown(
                        "all of it, until its module has \"opens " + lambda.getPackageName() + " to dev.rize.core;\"");
            }
        }

        LambdaCode describe(Object lambda) {
            if (describer == null) {
                return new LambdaCode(Objects.requireNonNull(body), new Object[0]);
            }
            SerializedLambda description;
            try {
                description = (SerializedLambda) describer.invoke(lambda);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("A lambda did not describe itself", e);
            }
            Code.Body known = body;
            if (known == null) {
                known = READER == null
                        ? unknown("all of it, as dev.rize:rize-proxy is not there to read it")
                        : READER.read(lambda.getClass(), description);
                body = known;
            }
            @Nullable Object[] captured = new Object[description.getCapturedArgCount()];
            for (int i = 0; i < captured.length; i++) {
                captured[i] = description.getCapturedArg(i);
            }
            return new LambdaCode(known, captured);
        }

        private static Code.Body unknown(String what) {
            return new Code.Body(new Code.Function(new Code.Parameter(0), new Code.Unknown(what)), Set.of(), false);
        }
    }
}
