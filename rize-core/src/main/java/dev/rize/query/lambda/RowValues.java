package dev.rize.query.lambda;

import dev.rize.query.code.Code;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Term.Path;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognizes the code that reads a stored value from the parameter of one function. */
record RowValues(Code.Parameter parameter, Scope scope, EntityClasses classes) {
    /** The value that some code reads, or null if it does anything else. */
    @Nullable
    RowValue of(Code code) {
        if (code instanceof Code.Parameter other) {
            return other.depth() == parameter.depth() ? RowValue.of(new Path(List.of()), null, scope) : null;
        } else if (code instanceof Code.Cast cast) {
            RowValue value = of(cast.value());
            return value == null ? null : value.castTo(cast.to());
        } else if (code instanceof Code.Read read) {
            RowValue owner = read.owner() == null ? null : of(read.owner());
            return owner == null ? null : field(owner, read.field());
        }
        if (!(code instanceof Code.Call call
                && call.target() instanceof Method method
                && call.arguments().size() == 1)) {
            return null;
        }
        RowValue receiver = of(call.arguments().get(0));
        if (receiver == null || receiver.isMany()) {
            return null;
        }
        if (Modifier.isStatic(method.getModifiers())) {
            Class<?> type = method.getParameterTypes()[0];
            boolean boxing = method.getName().equals("valueOf")
                    && type.isPrimitive()
                    && Primitives.boxOf(type) == method.getDeclaringClass();
            return boxing ? receiver.castTo(type) : null;
        }
        if (receiver.kind() != null) {
            boolean unboxing = method.getReturnType().isPrimitive()
                    && method.getName().equals(method.getReturnType().getName() + "Value")
                    && Jdk.declares(method);
            return unboxing ? receiver.castTo(method.getReturnType()) : null;
        }
        Field field = returnedByAll(receiver, method);
        return field == null ? null : field(receiver, field);
    }

    /** The values of a function that is applied to each element of a collection. */
    RowValues inside(Code.Function function, RowValue collection) {
        return new RowValues(function.parameter(), collection.scope(), classes);
    }

    /** Whether no class that a value may have overrides {@code equals}. */
    boolean equalsIsIdentity(RowValue value) {
        return classesOf(value).stream().allMatch(type -> Getters.of(type).equalsIsIdentity());
    }

    private List<Class<?>> classesOf(RowValue value) {
        Shape shape = value.scope().shape();
        return shape != null ? classes.of(shape) : List.of(value.seenAs());
    }

    private @Nullable Field returnedByAll(RowValue receiver, Method method) {
        Field field = null;
        for (Class<?> type : classesOf(receiver)) {
            Field returned = Getters.of(type).returnedBy(method);
            if (returned == null || (field != null && !field.equals(returned))) {
                return null;
            }
            field = returned;
        }
        return field;
    }

    private @Nullable RowValue field(RowValue owner, Field field) {
        ValueType<?> type = owner.scope().type();
        Shape shape = owner.scope().shape();
        if (owner.isMany() || (type != null && type.converter() != null)) {
            return null;
        }
        Class<?> declared = shape != null ? shape.javaClass() : owner.seenAs();
        Member member = owner.scope().members().get(field.getName());
        if (member == null
                || !field.getDeclaringClass().isAssignableFrom(declared)
                || !Getters.of(declared).isOnlyOfItsName(field)
                || (member instanceof Member.Value value
                        && (value.type().converter() != null || value.type().kind() == Kind.ANY))) {
            return null;
        }
        classes.navigated |= member instanceof Member.Link;
        return RowValue.of(owner.path().then(new Path(List.of(member.name()))), member, member.inside());
    }
}
