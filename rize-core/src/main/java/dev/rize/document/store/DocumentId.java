package dev.rize.document.store;

import dev.rize.encoding.KeyWriter;
import dev.rize.error.ConstraintException;
import dev.rize.spi.Kind;
import dev.rize.table.schema.Index;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;

/** An id as the key of a row: a number other than 0 with no text, or 0 with text. A UUID is the same id as its text. */
public record DocumentId(long number, String text) {
    public static DocumentId of(Object id) {
        if (id instanceof Long || id instanceof Integer || id instanceof Short || id instanceof Byte) {
            long number = ((Number) id).longValue();
            return new DocumentId(number, "");
        } else if (id instanceof String || id instanceof UUID) {
            return new DocumentId(0, id.toString());
        }
        throw new ConstraintException("The id of a document cannot be a "
                + Objects.requireNonNull(id, "id").getClass().getSimpleName() + ". Use a long, a String or a UUID.");
    }

    /** Whether it is 0 or empty, which no stored document has. */
    boolean isUnset() {
        return number == 0 && text.isEmpty();
    }

    public byte[] encoded() {
        byte[] key = new KeyWriter()
                .write(Kind.LONG, number)
                .write(Kind.STRING, text)
                .toArray();
        return key.length <= Index.MAX_KEY_BYTES ? key : Arrays.copyOf(key, Index.MAX_KEY_BYTES + 1);
    }
}
