package dev.rize.mapping;

import dev.rize.error.SchemaException;
import dev.rize.spi.EntityCodec;
import dev.rize.spi.Proxied;
import dev.rize.spi.ProxyFactory;
import java.util.ServiceLoader;

/** Gets the proxy class of an entity: one that exists already, or else a new one from {@code rize-proxy}. */
final class Proxies {
    private Proxies() {}

    /** An instance from which others are made. */
    static synchronized Proxied prototype(EntityCodec<Object> codec) {
        Class<?> entity = codec.type();
        Class<?> proxy;
        try {
            proxy = Class.forName(entity.getName() + Proxied.SUFFIX, false, entity.getClassLoader());
        } catch (ClassNotFoundException e) {
            proxy = null;
        }
        if (proxy == null || proxy.getSuperclass() != entity) {
            proxy = factory(entity).define(codec);
        }
        var prototype = (Proxied) Codecs.instantiate(proxy);
        if (prototype.rize$fingerprint() != codec.model().fingerprint()) {
            throw new SchemaException(
                    proxy.getName()
                            + " was written for an earlier version of its entity. Run the build-time proxy step again, or clean the build.");
        }
        return prototype;
    }

    private static ProxyFactory factory(Class<?> entity) {
        return ServiceLoader.load(ProxyFactory.class, ProxyFactory.class.getClassLoader())
                .findFirst()
                .or(() -> ServiceLoader.load(ProxyFactory.class, entity.getClassLoader())
                        .findFirst())
                .orElseThrow(
                        () -> new SchemaException(
                                entity.getName()
                                        + " has a @Relationship, which needs a proxy. Depend on dev.rize:rize-proxy, not on rize-core alone."));
    }
}
