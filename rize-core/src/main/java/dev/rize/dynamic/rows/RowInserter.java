package dev.rize.dynamic.rows;

import dev.rize.encoding.ValueWriter;
import dev.rize.error.ConstraintException;
import dev.rize.table.OrderedUuids;
import dev.rize.table.RowAppender;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Table;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds rows that all give the same fields, and fills in their defaults, versions and generated keys. */
final class RowInserter {
    private static final int ROW_NUMBERS_AT_ONCE = 256;

    private final TableWriter writer;
    private final Table table;
    private final GivenFields fields;
    private final ValueWriter scratch;
    private final int variantPosition;
    private final int[] key;

    /** What a row of the table's own class holds before anything is given. */
    private final @Nullable Object[] defaults;

    /** Present in a load whose rows depend on no others. */
    private @Nullable RowAppender appender;

    private int keysAtOnce = 1;
    private int keysLeft;
    private long nextKey;

    RowInserter(TableWriter writer, TableShape shape, List<String> names, ValueWriter scratch) {
        this.writer = writer;
        this.table = shape.table();
        this.fields = new GivenFields(shape, names);
        this.scratch = scratch;
        this.variantPosition = fields.positionOf(table.variantColumn());
        this.key = table.primary().columns();
        this.defaults = defaultsOf(table, null);
    }

    /** One that is to make all the changes of its batch, and is to be flushed when it is full and at the end. */
    static RowInserter forLoad(TableWriter writer, TableShape shape, List<String> names, ValueWriter scratch) {
        var inserter = new RowInserter(writer, shape, names, scratch);
        Table table = shape.table();
        if (table.indexes().isEmpty() && table.foreignKeys().isEmpty() && table.variantColumn() == Table.NONE) {
            inserter.appender = writer.appender(table);
        }
        // Nobody sees or gives a row number, so those that are left over do no harm.
        inserter.keysAtOnce = shape.key().contains(TableShape.ROW_NUMBER) ? ROW_NUMBERS_AT_ONCE : 1;
        return inserter;
    }

    /** Returns the stored values of the new row. */
    @Nullable
    Object[] insert(@Nullable Object[] given) {
        if (given.length != fields.size()) {
            throw new ConstraintException("Cannot add a row to " + table.name() + ": it has " + given.length
                    + " values for " + fields.size() + " fields. Give one for each, or null.");
        }
        Object variant = variantPosition < 0 ? null : fields.stored(variantPosition, given[variantPosition]);
        @Nullable
        Object[] values = variant == null ? Arrays.copyOf(defaults, defaults.length) : defaultsOf(table, variant);
        for (int i = 0; i < given.length; i++) {
            GivenFields.set(table, values, variant, fields.column(i), fields.stored(i, given[i]));
        }
        if (table.versionColumn() != Table.NONE && isUnset(values[table.versionColumn()])) {
            values[table.versionColumn()] = 1L;
        }
        completeKey(values);
        if (appender == null || !appender.add(values, scratch)) {
            // From here on, so that the changes of the batch keep their positions.
            flush();
            appender = null;
            writer.insert(table, values, scratch);
            writer.settleIfLarge();
        }
        return values;
    }

    /** Whether it holds back as many rows as it should. */
    boolean isFull() {
        return appender != null && appender.isFull();
    }

    /** Writes the rows that a load has held back. */
    void flush() {
        if (appender != null) {
            appender.flush();
        }
    }

    private static @Nullable Object[] defaultsOf(Table table, @Nullable Object variant) {
        @Nullable Object[] values = table.blank(variant);
        table.traits().defaults().forEach((name, value) -> {
            int column = table.position(name);
            values[column] = table.has(variant, column) ? value : null;
        });
        return values;
    }

    private void completeKey(@Nullable Object[] values) {
        if (table.traits().generatesKey() && isUnset(values[key[0]])) {
            values[key[0]] = table.numericKey() == Table.NONE
                    ? OrderedUuids.next(table.type(key[0]).kind())
                    : (Object) nextKey();
            return;
        }
        for (int column : key) {
            if (values[column] == null
                    || (table.columns().get(column).zeroIfAbsent() && fields.positionOf(column) < 0)) {
                throw new ConstraintException("Cannot add a row to " + table.name() + ": its key, "
                        + table.describe(table.primary()) + ", has no value. Give it one.");
            }
        }
    }

    private long nextKey() {
        if (keysLeft == 0) {
            nextKey = writer.reserveKeys(table, keysAtOnce, 0);
            keysLeft = keysAtOnce;
        }
        keysLeft--;
        return nextKey++;
    }

    private static boolean isUnset(@Nullable Object value) {
        return value == null || value.equals(0L);
    }
}
