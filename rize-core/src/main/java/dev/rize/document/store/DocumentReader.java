package dev.rize.document.store;

import dev.rize.dynamic.DataRow;
import dev.rize.encoding.Tagged;
import dev.rize.error.SchemaException;
import dev.rize.plain.Conversions;

/** Makes the objects of one class, or JSON text, from the bodies of documents. */
public record DocumentReader<T>(Conversions conversions, String collection, Class<T> type) {
    public T read(byte[] body) {
        if (type == DataRow.class) {
            return type.cast(new DocumentRow(collection, body));
        }
        Object document =
                type == String.class ? Json.write(Tagged.decode(body)) : conversions.decode(collection, body, type);
        if (document == null) {
            throw new SchemaException("A document of " + collection + " cannot be read as " + type.getName()
                    + ". Use a concrete class, a record, Map or String, or register the class that it was stored as.");
        }
        return type.cast(document);
    }
}
