package dev.rize.spi;

/** The service that makes proxy classes. {@code rize-proxy} provides it. It is thread-safe. */
public interface ProxyFactory {
    /**
     * Defines the proxy of an entity through the codec's lookup: a subclass that implements {@link Proxied} and has a
     * constructor without arguments. Rize asks once per class.
     */
    <T> Class<? extends T> define(EntityCodec<T> codec);
}
