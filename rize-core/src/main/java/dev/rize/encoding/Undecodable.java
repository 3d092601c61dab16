package dev.rize.encoding;

import dev.rize.error.CorruptionException;
import dev.rize.error.UnsupportedFormatException;
import java.time.zone.ZoneRulesException;

/** Says why stored bytes gave no value. */
public final class Undecodable {
    private Undecodable() {}

    /** Bytes that are whole, but need a newer Rize or JDK, are no damage: a salvage must not drop them. */
    public static void refuseIfNewer(RuntimeException cause) {
        if (cause instanceof UnsupportedFormatException newer) {
            throw newer;
        } else if (cause instanceof ZoneRulesException) {
            throw new UnsupportedFormatException(
                    "A stored value names a time zone that this JDK lacks (" + cause.getMessage()
                            + "). Use a JDK with the zone data of the one that wrote it.",
                    cause);
        }
    }

    /** The damage to something, such as "A row of Order". Throws if it is none. */
    public static CorruptionException damageTo(String subject, RuntimeException cause) {
        refuseIfNewer(cause);
        return new CorruptionException(
                subject + " cannot be decoded: " + cause.getMessage()
                        + ". Run verify() to see how far the damage goes, and restore a backup.",
                cause);
    }
}
