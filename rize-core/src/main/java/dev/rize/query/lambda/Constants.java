package dev.rize.query.lambda;

import dev.rize.query.code.Code;
import dev.rize.spi.Proxied;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the parts of a lambda that do not depend on the row. It reads fields, and calls only methods that are known
 * to have no effect and to give the same answer each time.
 */
final class Constants {
    /** The value of code that depends on the row, or may not be run. */
    static final Object UNKNOWN = new Object();

    private final @Nullable Object[] captured;
    private final List<Object> seen;

    /** Notes in a list each object that the lambda gets from outside. */
    Constants(@Nullable Object[] captured, List<Object> seen) {
        this.captured = captured;
        this.seen = seen;
        for (Object value : captured) {
            note(value);
        }
    }

    @Nullable
    Object valueOf(Code code) {
        try {
            if (code instanceof Code.Constant constant) {
                return constant.value();
            } else if (code instanceof Code.Captured value) {
                return captured[value.index()];
            } else if (code instanceof Code.Read read) {
                Object owner = read.owner() == null ? null : valueOf(read.owner());
                return owner == UNKNOWN ? UNKNOWN : read(read.field(), owner);
            } else if (code instanceof Code.Call call) {
                return call(call.target(), call.arguments());
            } else if (code instanceof Code.Cast cast) {
                Object value = valueOf(cast.value());
                return value == UNKNOWN ? UNKNOWN : Primitives.as(cast.to(), value);
            } else if (code instanceof Code.Arithmetic sum) {
                Object left = valueOf(sum.left());
                Object right = left == UNKNOWN ? UNKNOWN : valueOf(sum.right());
                return right == UNKNOWN
                        ? UNKNOWN
                        : Primitives.calculate(
                                Primitives.number(left), sum.operator(), Primitives.number(right), sum.type());
            } else if (code instanceof Code.ArrayOf array) {
                return arrayOf(array);
            }
            return code instanceof Code.Concatenation text ? concatenate(text) : UNKNOWN;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return UNKNOWN; // the lambda will meet the same failure, if it gets that far
        }
    }

    private @Nullable Object read(Field field, @Nullable Object owner) throws IllegalAccessException {
        return field.trySetAccessible() ? note(field.get(owner)) : UNKNOWN;
    }

    private @Nullable Object call(Executable target, List<Code> code) throws ReflectiveOperationException {
        int first = target instanceof Method && !Modifier.isStatic(target.getModifiers()) ? 1 : 0;
        Object receiver = first == 1 ? valueOf(code.get(0)) : null;
        if (first == 1 && (receiver == UNKNOWN || receiver == null)) {
            return UNKNOWN;
        }
        if (!Jdk.isPure(target, receiver)) {
            Field field = receiver != null && code.size() == 1 && !Jdk.owns(receiver)
                    ? plainField(receiver, (Method) target)
                    : null;
            return field == null ? UNKNOWN : read(field, receiver);
        }
        Class<?>[] types = target.getParameterTypes();
        @Nullable Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            Object value = valueOf(code.get(first + i));
            if (value == UNKNOWN || !Jdk.mayPass(value, target)) {
                return UNKNOWN;
            }
            arguments[i] = Primitives.as(types[i], value);
        }
        return target instanceof Method method
                ? note(method.invoke(receiver, arguments))
                : ((Constructor<?>) target).newInstance(arguments);
    }

    /** A proxy's getter reads its field as the entity's does, except that it first loads a reference that is still null. */
    private static @Nullable Field plainField(Object receiver, Method getter) throws IllegalAccessException {
        boolean proxy = receiver instanceof Proxied;
        Field field = Getters.of(proxy ? receiver.getClass().getSuperclass() : receiver.getClass())
                .returnedBy(getter);
        return field != null && proxy && !(field.trySetAccessible() && field.get(receiver) != null) ? null : field;
    }

    private Object arrayOf(Code.ArrayOf code) {
        Object array = Array.newInstance(code.component(), code.elements().size());
        for (int i = 0; i < code.elements().size(); i++) {
            Object element = valueOf(code.elements().get(i));
            if (element == UNKNOWN) {
                return UNKNOWN;
            }
            Array.set(array, i, Primitives.as(code.component(), element));
        }
        return array;
    }

    private Object concatenate(Code.Concatenation code) {
        var text = new StringBuilder();
        for (int i = 0; i < code.parts().size(); i++) {
            Object part = valueOf(code.parts().get(i));
            if (part == UNKNOWN || !Jdk.isInert(part)) {
                return UNKNOWN;
            }
            text.append(Primitives.as(code.types().get(i), part));
        }
        return text.toString();
    }

    private @Nullable Object note(@Nullable Object value) {
        if (value != null && !(value instanceof String) && !(value instanceof Number)) {
            seen.add(value);
        }
        return value;
    }
}
