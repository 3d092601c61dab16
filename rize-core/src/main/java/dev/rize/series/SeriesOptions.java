package dev.rize.series;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a series is created and how its new blocks are written. Immutable. Blocks of all forms can lie in one series. */
public final class SeriesOptions {
    private static final SeriesOptions DEFAULTS = new SeriesOptions(false, false, null);

    private final boolean unique;
    private final boolean raw;
    private final @Nullable BlockCodec codec;

    private SeriesOptions(boolean unique, boolean raw, @Nullable BlockCodec codec) {
        this.unique = unique;
        this.raw = raw;
        this.codec = codec;
    }

    /** Rows may share an index, and blocks are packed. */
    public static SeriesOptions defaults() {
        return DEFAULTS;
    }

    /**
     * No two rows may share an index. That is stored when the series is created and holds for every later user. Asking it of a
     * series that was created without is a {@code SchemaException}.
     */
    public SeriesOptions unique() {
        return new SeriesOptions(true, raw, codec);
    }

    /** Blocks are not packed: each number takes eight bytes. */
    public SeriesOptions raw() {
        return new SeriesOptions(unique, true, codec);
    }

    /** Blocks go through a codec in place of being packed. Reading them needs it too. */
    public SeriesOptions codec(BlockCodec own) {
        Objects.requireNonNull(own.name(), "the name of the codec");
        return new SeriesOptions(unique, true, own);
    }

    /** Whether no two rows may share an index. */
    public boolean isUnique() {
        return unique;
    }

    /** Whether blocks are left raw, which they also are for a codec. */
    public boolean isRaw() {
        return raw;
    }

    /** The application's own codec, if there is one. */
    public Optional<BlockCodec> codec() {
        return Optional.ofNullable(codec);
    }
}
