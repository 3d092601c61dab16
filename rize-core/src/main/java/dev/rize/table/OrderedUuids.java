package dev.rize.table;

import dev.rize.spi.Kind;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes UUIDs of version 7: milliseconds, a counter that keeps the order within one, and 62 random bits. */
public final class OrderedUuids {
    private static long lastTick;

    private OrderedUuids() {}

    /** The next one as a key of some kind, a UUID or its text. Null for any other kind. */
    public static @Nullable Object next(Kind kind) {
        return kind == Kind.UUID ? next() : kind == Kind.STRING ? next().toString() : null;
    }

    private static synchronized UUID next() {
        lastTick = Math.max(lastTick + 1, System.currentTimeMillis() << 12);
        long high = (lastTick >>> 12) << 16 | 0x7000 | (lastTick & 0xFFF);
        return new UUID(high, UUID.randomUUID().getLeastSignificantBits());
    }
}
