package dev.rize.series.store;

import static java.lang.invoke.MethodType.methodType;

import dev.rize.encoding.Column;
import dev.rize.error.RizeException;
import dev.rize.error.SchemaException;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies a record into a row of a batch, and makes one from a row. Each way is one method handle for all the components,
 * which the JIT compiles to straight-line code that boxes no primitive.
 */
final class RowHandles implements RowForm {
    private final Class<?> type;
    private final MethodHandle writer;
    private final MethodHandle reader;

    RowHandles(Class<?> type, List<Field> fields, List<Column> columns) {
        this.type = type;
        List<MethodHandle> writers = new ArrayList<>();
        var readers = new MethodHandle[fields.size()];
        try {
            for (int i = 0; i < readers.length; i++) {
                Kind kind = columns.get(i).type().kind();
                writers.add(writerOf(fields.get(i), i, kind));
                readers[i] = readerOf(fields.get(i).getType(), i, kind);
            }
            Constructor<?> constructor = type.getDeclaredConstructor(
                    fields.stream().map(Field::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            MethodHandle make =
                    MethodHandles.filterArguments(MethodHandles.lookup().unreflectConstructor(constructor), 0, readers);
            reader = MethodHandles.permuteArguments(make, methodType(type, RowSlot.class), new int[readers.length])
                    .asType(methodType(Object.class, RowSlot.class));
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new SchemaException(
                    "Rize cannot call the constructor of " + type.getName() + ": " + e.getMessage()
                            + ". If it is at the JVM's limit of parameters, split the series in two.",
                    e);
        }
        writer = inTurn(writers);
    }

    @Override
    public void write(RowSlot slot, Object row) {
        try {
            writer.invokeExact(slot, row);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new AssertionError("reading a field throws no checked exception", e);
        }
    }

    @Override
    public Object read(RowSlot slot) {
        try {
            return (Object) reader.invokeExact(slot);
        } catch (RizeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new SchemaException(
                    "The constructor of " + type.getName() + " refused stored values: " + e + ". Relax it.", e);
        }
    }

    /** Takes a slot and a record. */
    private static MethodHandle writerOf(Field field, int component, Kind kind) throws ReflectiveOperationException {
        Class<?> declared = field.getType();
        MethodHandle set = declared.isPrimitive()
                ? slotMethod("set" + suffix(declared), methodType(void.class, int.class, carrier(declared)), component)
                : slotMethod(
                        "setValue",
                        methodType(void.class, int.class, ValueType.class, Object.class),
                        component,
                        ValueType.of(kind, declared));
        MethodHandle get = MethodHandles.lookup().unreflectGetter(field).asType(methodType(declared, Object.class));
        return MethodHandles.filterArguments(
                MethodHandles.explicitCastArguments(set, methodType(void.class, RowSlot.class, declared)), 1, get);
    }

    /** Takes a slot. */
    private static MethodHandle readerOf(Class<?> declared, int component, Kind kind)
            throws ReflectiveOperationException {
        MethodHandle get = declared.isPrimitive()
                ? slotMethod("get" + suffix(declared), methodType(carrier(declared), int.class), component)
                : slotMethod(
                        "getValue",
                        methodType(Object.class, int.class, ValueType.class),
                        component,
                        ValueType.of(kind, declared));
        return MethodHandles.explicitCastArguments(get, methodType(declared, RowSlot.class));
    }

    private static MethodHandle slotMethod(String name, MethodType signature, Object... bound)
            throws ReflectiveOperationException {
        return MethodHandles.insertArguments(
                MethodHandles.lookup().findVirtual(RowSlot.class, name, signature), 1, bound);
    }

    private static Class<?> carrier(Class<?> primitive) {
        return primitive == double.class || primitive == float.class ? primitive : long.class;
    }

    private static String suffix(Class<?> primitive) {
        return primitive == double.class ? "Double" : primitive == float.class ? "Float" : "Whole";
    }

    /** A balanced tree, since the JIT inlines only to some depth. */
    private static MethodHandle inTurn(List<MethodHandle> steps) {
        int half = steps.size() / 2;
        return half == 0
                ? steps.get(0)
                : MethodHandles.foldArguments(
                        inTurn(steps.subList(half, steps.size())), inTurn(steps.subList(0, half)));
    }
}
