package dev.rize.encoding;

import dev.rize.error.SchemaException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.Map;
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
            throw new SchemaException(
                    "Rize cannot reach the fields of " + type.getName() + ". Add \"opens " + type.getPackageName()
                            + " to dev.rize.core;\" to the module-info.java of "
                            + type.getModule().getName() + ", or store it through a converter.",
                    e);
        }
    }

    /** The fields and the constructor of one class. */
    public static final class Access {
        private final Class<?> type;
        private final Map<String, Field> fields = new LinkedHashMap<>();
        private final @Nullable Constructor<?> constructor;

        private Access(Class<?> type) {
            this.type = type;
            addFields(type);
            Class<?>[] parameters = new Class<?>[type.isRecord() ? fields.size() : 0];
            for (int i = 0; i < parameters.length; i++) {
                parameters[i] = type.getRecordComponents()[i].getType();
            }
            Constructor<?> found;
            try {
                found = type.getDeclaredConstructor(parameters);
                found.setAccessible(true);
            } catch (NoSuchMethodException e) {
                found = null;
            }
            constructor = found;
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

        /** An object with the given values. Its other fields are as its constructor leaves them, or zero in a record. */
        public Object create(Map<String, @Nullable Object> values) {
            if (!type.isRecord()) {
                Object instance = construct();
                values.forEach((name, value) -> set(instance, name, orZero(field(name), value)));
                return instance;
            }
            @Nullable Object[] arguments = new Object[fields.size()];
            int at = 0;
            for (Field field : fields.values()) {
                arguments[at++] = orZero(field, values.get(field.getName()));
            }
            return construct(arguments);
        }

        /** Calls the canonical constructor of a record, or the one without parameters of a class. */
        public Object construct(@Nullable Object... arguments) {
            if (constructor == null || Modifier.isAbstract(type.getModifiers())) {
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

        private static @Nullable Object orZero(Field field, @Nullable Object value) {
            return value == null && field.getType().isPrimitive()
                    ? Array.get(Array.newInstance(field.getType(), 1), 0)
                    : value;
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
                if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0 && !field.isSynthetic()) {
                    field.setAccessible(true);
                    fields.put(field.getName(), field);
                }
            }
        }
    }
}
