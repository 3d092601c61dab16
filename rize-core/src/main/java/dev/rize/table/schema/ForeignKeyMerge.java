package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.error.SchemaException;
import java.util.List;

/** Joins the stored foreign keys of a table with those that an application declares. */
final class ForeignKeyMerge {
    private ForeignKeyMerge() {}

    static void apply(Blueprint table, TableSpec spec) {
        List<ForeignKey> keys = table.foreignKeys;
        for (ForeignKey wanted : spec.foreignKeys()) {
            int at = 0;
            while (at < keys.size() && !replaces(wanted, keys.get(at), spec)) {
                at++;
            }
            if (at < keys.size()) {
                keys.set(at, wanted);
            } else {
                keys.add(wanted);
            }
        }
    }

    static void checkTypes(Blueprint table, ForeignKey key, Blueprint target) {
        for (int i = 0; i < key.columns().size(); i++) {
            Column own = table.columns.get(
                    Column.position(table.columns, key.columns().get(i)));
            Column other = target.columns.get(
                    Column.position(target.columns, key.targetColumns().get(i)));
            if (!own.type().reads(other.type())) {
                throw new SchemaException(table.name + "." + own.name() + " is of type " + own.type()
                        + " and cannot refer to " + target.name + "." + other.name() + ", of type " + other.type()
                        + ". Give both one type. To change them, "
                        + Remedy.migration(
                                table.name,
                                "schema().dropRelationship(\"" + key.name() + "\") and then convertField on both"));
            }
        }
    }

    /** A relationship keeps its place if it keeps its name, or if it was only renamed. */
    private static boolean replaces(ForeignKey wanted, ForeignKey stored, TableSpec spec) {
        for (ForeignKey declared : spec.foreignKeys()) {
            if (declared.name().equals(stored.name())) {
                return declared.name().equals(wanted.name());
            }
        }
        return wanted.joinsAs(stored) && variantOf(wanted).equals(variantOf(stored));
    }

    private static String variantOf(ForeignKey key) {
        return key.name().substring(0, key.name().indexOf(':') + 1);
    }
}
