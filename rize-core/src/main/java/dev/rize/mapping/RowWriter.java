package dev.rize.mapping;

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
        if (value == null) {
            writeNull();
        } else if (StoredType.isContainer(type.kind())) {
            writeValue(JavaValues.storedType(type), JavaValues.toStored(type, value));
        } else {
            writeScalar(type.kind(), JavaValues.toStored(type, value));
        }
    }
}
