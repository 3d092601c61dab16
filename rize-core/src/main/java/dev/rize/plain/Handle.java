package dev.rize.plain;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Something in a database that can be stored as a value, and is opened again on the store that reads it. */
public interface Handle {
    /** All that opening it takes. */
    String address();

    /** Opens what an address stands for, as a value of some declared type. */
    @FunctionalInterface
    interface Opener {
        Opener NONE = (address, type) -> null;

        /** Returns null if it is nothing that the type can hold. */
        @Nullable
        Object open(String address, Type type);
    }
}
