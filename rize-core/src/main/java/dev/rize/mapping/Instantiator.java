package dev.rize.mapping;

import dev.rize.error.SchemaException;
import dev.rize.spi.EntityCodec;
import dev.rize.spi.Proxied;
import dev.rize.spi.ProxyFactory;
import java.lang.reflect.Modifier;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Makes the instances of an entity class. Its proxy class is one that exists already, or else one from {@code rize-proxy}. */
final class Instantiator {
    private final EntityCodec<Object> codec;
    private final boolean possible;
    private final boolean proxied;
    private volatile @Nullable Proxied prototype;

    Instantiator(EntityCodec<Object> codec) {
        this.codec = codec;
        possible = !codec.type().isRecord() && !Modifier.isAbstract(codec.type().getModifiers());
        proxied = codec.model().needsProxy();
    }

    Object create() {
        if (!possible) {
            throw refusal();
        }
        if (!proxied) {
            return codec.create();
        }
        Proxied known = prototype;
        if (known == null) {
            known = prototype(codec);
            prototype = known;
        }
        return known.rize$create();
    }

    private SchemaException refusal() {
        String name = codec.type().getSimpleName();
        if (codec.type().isRecord()) {
            return new SchemaException(name + " is a record, which is made with all its values. Use its constructor.");
        }
        return new SchemaException(name + " is abstract, so Rize cannot make one. Use a subclass, and if rows of this"
                + " very class are stored, make it concrete again.");
    }

    /** An instance from which others are made. */
    private static synchronized Proxied prototype(EntityCodec<Object> codec) {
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
