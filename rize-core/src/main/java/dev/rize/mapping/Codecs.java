package dev.rize.mapping;

import dev.rize.error.SchemaException;
import dev.rize.spi.EntityCodec;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;

/** Finds the generated codec of an entity by its name, so that nothing has to be scanned or registered. */
final class Codecs extends ClassValue<EntityCodec<Object>> {
    static final String ADD_PROCESSOR = "In Maven, add dev.rize:rize-processor to <annotationProcessorPaths> of"
            + " maven-compiler-plugin; in Gradle, add it as an annotationProcessor; with javac, pass --processor-path"
            + " and drop -proc:none.";

    private static final Codecs FOUND = new Codecs();

    private Codecs() {}

    static EntityCodec<Object> of(Class<?> entity) {
        return FOUND.get(entity);
    }

    /** Whether the processor took a class for an entity. */
    static boolean exists(Class<?> type) {
        try {
            return of(type).type() == type;
        } catch (SchemaException e) {
            if (e.getCause() instanceof ClassNotFoundException) {
                return false;
            }
            throw e;
        }
    }

    @Override
    @SuppressWarnings("unchecked") // callers pass it only instances of its entity
    protected EntityCodec<Object> computeValue(Class<?> entity) {
        String name = entity.getName().replace('$', '_') + EntityCodec.SUFFIX;
        try {
            return (EntityCodec<Object>) instantiate(Class.forName(name, true, entity.getClassLoader()));
        } catch (ClassNotFoundException e) {
            throw new SchemaException(
                    entity.getName()
                            + " has no generated codec. An entity needs @Key on the field that identifies it. If it"
                            + " has that or @Entity, the Rize processor did not run. " + ADD_PROCESSOR,
                    e);
        } catch (LinkageError e) {
            throw new SchemaException(name + " does not fit " + entity.getName() + ". Rebuild the project.", e);
        }
    }

    /** Makes an instance of a generated class, whose constructor takes no arguments. */
    static Object instantiate(Class<?> generated) {
        try {
            Constructor<?> constructor = generated.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (InaccessibleObjectException e) {
            throw new SchemaException(
                    "Rize cannot reach the entities of " + generated.getPackageName() + ". Add \"opens "
                            + generated.getPackageName() + " to dev.rize.core;\" to the module-info.java of "
                            + generated.getModule().getName() + ".",
                    e);
        } catch (ReflectiveOperationException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new SchemaException("The constructor of " + generated.getName() + " failed: " + cause, cause);
        }
    }
}
