package dev.rize.mapping;

import dev.rize.encoding.JavaValues;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.spi.FieldWriter;
import dev.rize.spi.ValueType;
import org.jspecify.annotations.Nullable;

/** Takes the fields of an entity from its codec. One serves any number of rows in turn. */
public final class RowWriter extends ValueWriter implements FieldWriter {
    @Override
    public void writeForeignKey(long value) {
        if (value == 0) {
            writeNull();
        } else {
            writeLong(value);
        }
    }

    @Override
    public <V> void write(ValueType<V> type, @Nullable V value) {
        Object stored = JavaValues.toStored(type, value);
        if (stored == null) {
            writeNull();
        } else if (StoredType.isSingle(type.kind())) {
            writeScalar(type.kind(), stored);
        } else {
            writeValue(JavaValues.storedType(type), stored);
        }
    }
}
