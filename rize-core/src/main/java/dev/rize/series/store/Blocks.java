package dev.rize.series.store;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Undecodable;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.ConstraintException;
import dev.rize.error.CorruptionException;
import dev.rize.error.SchemaException;
import dev.rize.series.BlockCodec;
import dev.rize.series.SeriesOptions;
import dev.rize.series.block.Batch;
import dev.rize.series.block.BlockFormat;
import dev.rize.spi.Kind;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Layout;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.Traits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the rows of the table of blocks, for one thread. A block lies under the index and the position of its last
 * row, so the first block at or above an index is the only one that can begin below it.
 */
final class Blocks {
    private static final int POSITION = 1;
    private static final int ROWS = 2;
    private static final int LAYOUT = 3;
    private static final int CODEC = 4;
    private static final int LENGTH = 5;
    private static final int BYTES = 6;

    private final SeriesTables tables;
    private final SeriesOptions options;
    private final BlockFormat format = new BlockFormat();

    Blocks(SeriesTables tables) {
        this.tables = tables;
        options = tables.definition().options();
    }

    static List<Column> columns(StoredType index) {
        StoredType number = StoredType.of(Kind.LONG);
        return List.of(
                new Column("last", index),
                new Column("position", number),
                new Column("rows", number),
                new Column("layout", number),
                new Column("codec", StoredType.of(Kind.STRING)),
                new Column("length", number),
                new Column("bytes", StoredType.of(Kind.BYTES)));
    }

    static TableSpec spec(String name, StoredType index) {
        Traits traits = Traits.NONE.withSettings(Map.of(Traits.UNREPORTED, ""));
        return new TableSpec(name, columns(index), List.of("last", "position"), List.of(), List.of(), traits, null);
    }

    static long rowsOf(StoredRow block) {
        return number(block, ROWS);
    }

    static long positionOf(StoredRow block) {
        return number(block, POSITION);
    }

    /** Whether only the application's own codec can decode a block. */
    static boolean needsCodec(StoredRow block) {
        return block.value(CODEC) != null;
    }

    /** Stores some rows of a batch as one block. */
    void write(TableWriter writer, Batch batch, int from, int to, long position) {
        byte[] block = format.encode(batch, from, to, options.isRaw());
        BlockCodec codec = options.codec().orElse(null);
        @Nullable
        Object[] row = {
            tables.indexAt(batch, to - 1),
            position,
            (long) to - from,
            (long) tables.tail().fullLayout(),
            codec == null ? null : codec.name(),
            (long) block.length,
            codec == null ? block : encode(codec, block)
        };
        writer.insert(tables.blocks(), row, new ValueWriter());
        writer.settleIfLarge();
    }

    /** Replaces the rows of a batch with those of a block, in the columns that are wanted. */
    void read(StoredRow stored, IntPredicate wanted, Batch batch) {
        BlockCodec codec = stored.value(CODEC) instanceof String name ? codecNamed(name) : null;
        try {
            byte[] block = (byte[]) Objects.requireNonNull(stored.value(BYTES));
            long length = number(stored, LENGTH);
            if (codec != null && length >= 0 && length <= BlockFormat.MAX_BYTES) {
                block = codec.decode(block, (int) length);
            }
            if (block.length != length) {
                throw new IllegalStateException("it does not have its stored length");
            }
            format.decode(block, typesOf(number(stored, LAYOUT)), wanted, batch);
            if (batch.size() != rowsOf(stored)) {
                throw new IllegalStateException("it does not have its stored number of rows");
            }
        } catch (RuntimeException e) {
            Undecodable.refuseIfNewer(e);
            throw new CorruptionException(
                    "A block of the series " + tables.name() + " cannot be decoded: " + e.getMessage()
                            + (codec == null
                                    ? ". Restore"
                                    : ". Check that the codec " + codec.name() + " is unchanged, or restore")
                            + " a backup.",
                    e);
        }
    }

    /** Columns are only ever added at the end, so a layout has the first of them. */
    private List<StoredType> typesOf(long number) {
        Layout layout = tables.tail().layouts().get(Math.toIntExact(number));
        return IntStream.range(SeriesTables.FIRST_VALUE, tables.tail().columns().size())
                .mapToObj(layout::typeOf)
                .takeWhile(Objects::nonNull)
                .toList();
    }

    private byte[] encode(BlockCodec codec, byte[] block) {
        byte[] encoded = codec.encode(block.clone());
        if (!Arrays.equals(codec.decode(encoded.clone(), block.length), block)) {
            throw new ConstraintException("Cannot write to the series " + tables.name() + ": the codec " + codec.name()
                    + " does not decode what it has encoded. Nothing was stored. Mend the codec.");
        }
        return encoded;
    }

    private BlockCodec codecNamed(String name) {
        return options.codec()
                .filter(codec -> codec.name().equals(name))
                .orElseThrow(() -> new SchemaException("The series " + tables.name() + " has blocks of the codec "
                        + name + ". Open it with SeriesOptions.defaults().codec(...) and a codec of that name."));
    }

    private static long number(StoredRow block, int column) {
        return SeriesTables.number(block.value(column));
    }
}
