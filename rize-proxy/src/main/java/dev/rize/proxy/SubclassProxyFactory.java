package dev.rize.proxy;

import dev.rize.error.SchemaException;
import dev.rize.spi.EntityCodec;
import dev.rize.spi.Proxied;
import dev.rize.spi.ProxyFactory;
import org.jspecify.annotations.Nullable;

/**
 * Defines each proxy in its entity's package and class loader. It keeps no state, so it holds no loader alive.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden
public final class SubclassProxyFactory implements ProxyFactory {
    /** Called by the service loader. */
    public SubclassProxyFactory() {}

    @Override
    public <T> Class<? extends T> define(EntityCodec<T> codec) {
        Class<T> entity = codec.type();
        try {
            // A loader refuses a second class of one name, and two databases may ask at once.
            synchronized (SubclassProxyFactory.class) {
                Class<?> proxy = existingProxyOf(entity);
                if (proxy == null) {
                    proxy = codec.lookup().defineClass(ProxyWriter.write(entity, codec.model()));
                }
                return proxy.asSubclass(entity);
            }
        } catch (IllegalAccessException | IncompatibleClassChangeError e) {
            throw new SchemaException(
                    "Cannot extend " + entity.getName() + " to load its references. If the class changed after its"
                            + " codec was generated, recompile it with rize-processor.",
                    e);
        }
    }

    private static @Nullable Class<?> existingProxyOf(Class<?> entity) {
        try {
            Class<?> found = Class.forName(entity.getName() + Proxied.SUFFIX, false, entity.getClassLoader());
            // A parent loader may hold the proxy of its own copy of the entity.
            return found.getSuperclass() == entity ? found : null;
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }
}
