package dev.rize.spi;

import org.jspecify.annotations.Nullable;

/**
 * Implemented by the subclass that loads an entity's references when they are first used. The names keep clear of the
 * entity's own methods and of what serializers take for a property. It is no more thread-safe than the entity.
 */
public interface Proxied {
    /** Follows the entity's binary name in the name of its proxy. */
    String SUFFIX = "$RizeProxy";

    /** Who loads this object's references. Until one is set, the object behaves as a plain instance. */
    @Nullable
    ReferenceLoader rize$loader();

    /** Sets who loads this object's references, or with null lets nobody. */
    void rize$loader(@Nullable ReferenceLoader loader);

    /** The {@link EntityModel#fingerprint} of the model that this class was written from. */
    int rize$fingerprint();

    /** A new instance of the same proxy class. */
    Proxied rize$create();
}
