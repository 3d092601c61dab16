package dev.rize.encoding;

import dev.rize.error.SchemaException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes apart and puts together the objects of a record or a plain class, through their fields. */
public final class Instances extends ClassValue<Instances.Access> {
    private static final Instances KNOWN = new Instances();

    private Instances() {}

    public static Access of(Class<?> type) {
        return KNOWN.get(type);
    }

    @Override
    protected Access computeValue(Class<?> type) {
        try {
            return new Access(type);
        } catch (InaccessibleObjectException e) {
            throw unreachable(type, e);
        }
    }

    /** The closed class may be a superclass, in another module. */
    private static SchemaException unreachable(Class<?> type, InaccessibleObjectException cause) {
        Class<?> closed = type;
        while (closed.getSuperclass() != null
                && closed.getModule().isOpen(closed.getPackageName(), Instances.class.getModule())) {
            closed = closed.getSuperclass();
        }
        return new SchemaException(
                "Rize cannot reach the fields of " + type.getName()
                        + (closed == type ? "" : " that it inherits from " + closed.getName())
                        + (closed.getClassLoader() == null
                                ? ". Store it through a converter."
                                : ". Add \"opens " + closed.getPackageName()
                                        + " to dev.rize.core;\" to the module-info.java of "
                                        + closed.getModule().getName() + ", or store it through a converter."),
                cause);
    }

    /** The fields and the constructor of one class. */
    public static final class Access {
        private final Class<?> type;
        private final Map<String, Field> fields = new LinkedHashMap<>();

        /** The one without parameters, or else the one that takes every field in order, or else the shortest. */
        private final @Nullable Constructor<?> constructor;

        private final boolean takesFields;
        private final boolean isRecord;
        private final boolean isAbstract;
        private final Field[] inOrder;

        private Access(Class<?> type) {
            this.type = type;
            addFields(type);
            isRecord = type.isRecord();
            isAbstract = Modifier.isAbstract(type.getModifiers());
            inOrder = fields.values().toArray(new Field[0]);
            List<Class<?>> all =
                    fields.values().stream().<Class<?>>map(Field::getType).toList();
            Constructor<?> found = null;
            for (Constructor<?> each : type.getDeclaredConstructors()) {
                boolean takesAll = List.of(each.getParameterTypes()).equals(all);
                boolean none = found != null && found.getParameterCount() == 0;
                if (type.isRecord() ? takesAll : each.getParameterCount() == 0 || (takesAll && !none)) {
                    found = each;
                }
            }
            if (found == null) {
                found = Stream.of(type.getDeclaredConstructors())
                        .min(Comparator.comparingInt(Constructor::getParameterCount))
                        .orElse(null);
            }
            if (found != null) {
                found.setAccessible(true);
            }
            constructor = found;
            takesFields = found != null && List.of(found.getParameterTypes()).equals(all);
        }

        /** The fields that are neither static nor transient, a superclass's first. */
        public Map<String, Field> fields() {
            return fields;
        }

        public @Nullable Object get(Object instance, String name) {
            try {
                return field(name).get(instance);
            } catch (IllegalAccessException e) {
                throw new AssertionError("the field was made accessible", e);
            }
        }

        /** Sets a field of an object that is not a record. */
        public void set(Object instance, String name, @Nullable Object value) {
            try {
                field(name).set(instance, value);
            } catch (IllegalAccessException e) {
                throw new AssertionError("the field was made accessible", e);
            }
        }

        /** An object with the given values. Its other fields are as its constructor leaves them, given null or zero. */
        public Object create(Map<String, @Nullable Object> values) {
            Class<?>[] parameters = constructor == null ? new Class<?>[0] : constructor.getParameterTypes();
            @Nullable Object[] arguments = new Object[parameters.length];
            Iterator<String> names = fields.keySet().iterator();
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = orZero(parameters[i], takesFields ? values.get(names.next()) : null);
            }
            Object instance = construct(arguments);
            if (!isRecord) {
                values.forEach(
                        (name, value) -> set(instance, name, orZero(field(name).getType(), value)));
            }
            return instance;
        }

        /** The same, given a value for every field, in an array that it may change. */
        public Object createInOrder(@Nullable Object[] values) {
            for (int i = 0; i < values.length; i++) {
                values[i] = orZero(inOrder[i].getType(), values[i]);
            }
            if (isRecord) {
                return construct(values);
            }
            Object instance = takesFields ? construct(values) : create(Map.of());
            for (int i = 0; i < values.length; i++) {
                set(instance, inOrder[i].getName(), values[i]);
            }
            return instance;
        }

        /** Calls its constructor. */
        public Object construct(@Nullable Object... arguments) {
            if (constructor == null || isAbstract || constructor.getParameterCount() != arguments.length) {
                throw new SchemaException(
                        "Rize cannot make a " + type.getName()
                                + ". Use a record, or a concrete class that is not an inner class and has a constructor without parameters.");
            }
            try {
                return constructor.newInstance(arguments);
            } catch (ReflectiveOperationException e) {
                Throwable cause = e.getCause() == null ? e : e.getCause();
                throw new SchemaException(
                        "The constructor of " + type.getName() + " refused stored values: " + cause
                                + ". Relax it, or change those values.",
                        cause);
            }
        }

        /** A value, with zero in the place of null for a primitive. */
        public static @Nullable Object orZero(Class<?> type, @Nullable Object value) {
            return value == null && type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : value;
        }

        private Field field(String name) {
            Field field = fields.get(name);
            if (field == null) {
                throw new SchemaException("An entity was compiled against " + type.getName() + "." + name
                        + ", which has changed since. Rebuild the project.");
            }
            return field;
        }

        private void addFields(Class<?> owner) {
            if (owner.getSuperclass() != null) {
                addFields(owner.getSuperclass());
            }
            for (Field field : owner.getDeclaredFields()) {
                if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                        && !field.isSynthetic()
                        && !field.getName().startsWith("rize$")) {
                    field.setAccessible(true);
                    fields.put(field.getName(), field);
                }
            }
        }
    }
}
