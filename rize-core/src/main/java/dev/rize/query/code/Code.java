package dev.rize.query.code;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a piece of bytecode computes, as an expression. As in the JVM, a boolean is the {@code int} 0 or 1. */
public sealed interface Code {
    /** Outcomes of a {@link Compare}, as bits. */
    int LESS = 1, EQUAL = 2, GREATER = 4, UNORDERED = 8;

    /**
     * A whole lambda.
     *
     * @param fields every field that it or a lambda within it reads without a method
     * @param hasStatements whether it may also work out values that its result does not show, as for a local variable
     */
    record Body(Function function, Set<Field> fields, boolean hasStatements) {}

    /** A lambda of one parameter, in whose result the values that it captures are written out. */
    record Function(Parameter parameter, Code result) implements Code {}

    /** The parameter of a function, which is told from others by its depth among them. */
    record Parameter(int depth) implements Code {}

    /** A value that the outermost lambda captured, numbered as in its {@code SerializedLambda}. */
    record Captured(int index) implements Code {}

    /** A literal. */
    record Constant(@Nullable Object value) implements Code {}

    /** A field, which is static if there is no owner. */
    record Read(@Nullable Code owner, Field field) implements Code {}

    /** A constructor or a method, whose receiver is its first argument. */
    record Call(Executable target, List<Code> arguments) implements Code {}

    /** A new array. */
    record ArrayOf(Class<?> component, List<Code> elements) implements Code {}

    /** Strings joined by {@code +}, from parts of the given types. */
    record Concatenation(List<Code> parts, List<Class<?>> types) implements Code {}

    /** A primitive as another type. */
    record Cast(Code value, Class<?> to) implements Code {}

    /** One of {@code + - * / %} on two values of a primitive type. */
    record Arithmetic(Code left, char operator, Code right, Class<?> type) implements Code {}

    /** Whether two primitives of one type compare with one of the given outcomes. */
    record Compare(Code left, int outcomes, Code right) implements Code {}

    /** Whether two references are the same. */
    record Same(Code left, Code right) implements Code {}

    /** The operator {@code !}. */
    record Not(Code operand) implements Code {}

    /** The operator {@code &&}. */
    record Both(Code first, Code second) implements Code {}

    /** The operator {@code ?:}. */
    record Choice(Code condition, Code ifTrue, Code ifFalse) implements Code {}

    /** Something that cannot be put as an expression, such as "a loop". */
    record Unknown(String what) implements Code {}
}
