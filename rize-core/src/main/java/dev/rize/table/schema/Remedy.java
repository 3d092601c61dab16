package dev.rize.table.schema;

/** The end of an error that only a migration can mend. */
public final class Remedy {
    private Remedy() {}

    /** Takes the call on the table that the migration needs. */
    public static String migration(String table, String call) {
        return "write a migration that calls " + call + " on tables().find(\"" + table + "\"). The file is unchanged.";
    }

    /** The calls that give a table a new field and its rows a value there. */
    public static String addAndFill(String column) {
        return "schema().addField(FieldDefinition.of(\"" + column + "\", ...)) and fill(\"" + column + "\", ...)";
    }

    /** The call that gives a field another type. */
    public static String convert(String column) {
        return "schema().convertField(FieldDefinition.of(\"" + column + "\", ...), ...)";
    }
}
