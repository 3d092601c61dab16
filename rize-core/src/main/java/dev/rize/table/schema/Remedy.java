package dev.rize.table.schema;

/** The end of an error that only a migration can mend. */
public final class Remedy {
    private Remedy() {}

    /** Takes the call on the table that the migration needs. */
    public static String migration(String table, String call) {
        return "write a migration that calls " + call + " on tables().find(\"" + table + "\"). The file is unchanged.";
    }
}
