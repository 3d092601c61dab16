package dev.rize.cli;

/** The exit codes. Scripts depend on the numbers. */
enum Exit {
    DONE(0, "Done."),
    DAMAGED(1, "The database is damaged, or is not one that this version reads. For salvage: something was lost."),
    USAGE(2, "A mistake in the command, a name or a filter."),
    INPUT(3, "The file to import is bad or ambiguous. Nothing was imported."),
    FILE(4, "A file is missing, exists already, or cannot be read or written; or a server cannot be reached."),
    PASSWORD(5, "The password is missing or wrong."),
    LOCKED(6, "Another process has the database open."),
    FAILED(70, "Too little memory, or a fault in Rize."),
    PIPE_CLOSED(141, "The reader of the output has stopped, as head does.");

    final int code;
    final String meaning;

    Exit(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }
}
