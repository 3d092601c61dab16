package dev.rize.table;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Widening;
import dev.rize.error.SchemaException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Kind;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.Remedy;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses a new version of a class whose enum has lost a constant that rows still hold. */
public final class ConstantCheck {
    private static final byte[] START = new byte[0];

    private ConstantCheck() {}

    public static void run(Spaces spaces, Catalog before, Catalog after, List<TableSpec> specs) {
        for (TableSpec spec : specs) {
            Table old = before.table(spec.name());
            Table table = Objects.requireNonNull(after.table(spec.name()));
            if (old == null || !spec.isNewTo(old)) {
                continue;
            }
            for (Column declared : spec.columns()) {
                int column = table.position(declared.name());
                if (lacksConstants(declared.type(), table.type(column))) {
                    findLostConstant(spaces, table, column, declared.type());
                }
            }
        }
    }

    private static void findLostConstant(Spaces spaces, Table table, int column, StoredType declared) {
        var row = new StoredRow(table);
        for (Cursor rows = spaces.scan(table.space(), START, null); rows.next(); ) {
            String lost =
                    lostConstant(Widening.convert(row.at(rows).value(column), table.type(column), declared), declared);
            if (lost != null) {
                String name = table.columns().get(column).name();
                throw new SchemaException("Rows of " + table.name() + " hold the constant " + lost + " in "
                        + table.qualified(name) + ", and the enum no longer has it. Restore the constant, or "
                        + Remedy.migration(table.name(), "fill(\"" + name + "\", ...) to replace it"));
            }
        }
    }

    private static @Nullable String lostConstant(@Nullable Object value, StoredType type) {
        if (value instanceof String name) {
            return type.kind() == Kind.ENUM && !type.constants().contains(name) ? name : null;
        }
        String lost = null;
        for (int i = 0; lost == null && value instanceof List<?> parts && i < parts.size(); i++) {
            StoredType part = type.element() != null
                    ? type.elements()
                    : type.fields().get(i).type();
            lost = lostConstant(parts.get(i), part);
        }
        return lost;
    }

    private static boolean lacksConstants(StoredType declared, StoredType stored) {
        boolean lacks = declared.element() != null
                ? lacksConstants(declared.elements(), stored.elements())
                : !declared.constants().containsAll(stored.constants());
        for (Column field : declared.fields()) {
            Column storedField = stored.fields().get(Column.position(stored.fields(), field.name()));
            lacks |= lacksConstants(field.type(), storedField.type());
        }
        return lacks;
    }
}
