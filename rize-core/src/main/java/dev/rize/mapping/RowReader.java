package dev.rize.mapping;

import dev.rize.encoding.JavaValues;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueReader;
import dev.rize.spi.FieldReader;
import dev.rize.spi.ValueType;
import org.jspecify.annotations.Nullable;

/** Gives a codec the values of a row, straight from its bytes. */
final class RowReader extends ValueReader implements FieldReader {
    RowReader(byte[] bytes) {
        super(bytes);
    }

    RowReader(byte[] bytes, int offset, int length) {
        super(bytes, offset, length);
    }

    @Override
    @SuppressWarnings("unchecked") // a ValueType<V> converts to V
    public <V> @Nullable V read(ValueType<V> type) {
        Object stored = !StoredType.isSingle(type.kind())
                ? readValue(JavaValues.storedType(type))
                : skipNull() ? null : readScalar(type.kind());
        return (V) JavaValues.fromStored(type, stored);
    }
}
