package dev.rize.document.search;

import dev.rize.document.store.DocumentRows;
import dev.rize.encoding.Instances;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueReader;
import dev.rize.plain.Conversions;
import dev.rize.plain.Generics;
import dev.rize.table.schema.Row;
import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one field of a stored document as its class would, and passes over the bytes of the others. */
record TopFields(ObjectShape shape, Conversions conversions) {
    Function<Row, @Nullable Object> reader(String name) {
        Type type = shape.isOpen() ? Object.class : Generics.typeOf(shape.field(name), shape.javaClass());
        Class<?> raw = Generics.erasure(type);
        String loose = Tagged.loose(name);
        return row -> {
            Object stored = find(DocumentRows.body(row.value(DocumentRows.BODY)), name, loose);
            Object value = stored == Conversions.MISFIT ? stored : conversions.fit(stored, type);
            if (value == Conversions.MISFIT) {
                return shape.isOpen() ? null : shape.defaultOf(name);
            }
            return Instances.Access.orZero(raw, value);
        };
    }

    /** The field with exactly a name, or else the first with it in the loose form. If there is none, that is a misfit. */
    private static @Nullable Object find(byte[] body, String name, String loose) {
        var in = new ValueReader(body);
        try {
            for (boolean exactly : new boolean[] {true, false}) {
                in.moveTo(0);
                Tagged.readTag(in, 0);
                in.skipText();
                for (int i = in.readCount(); i > 0; i--) {
                    String own = Tagged.readName(in);
                    if (exactly ? own.equals(name) : Tagged.loose(own).equals(loose)) {
                        return Tagged.read(in, 1);
                    }
                    Tagged.skip(in, 1);
                }
            }
            return Conversions.MISFIT;
        } catch (RuntimeException e) {
            throw Tagged.undecodable(e);
        }
    }
}
