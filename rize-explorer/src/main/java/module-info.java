/** A read-only page in the browser for any Rize database. */
@SuppressWarnings("module") // the command line is built after this module
module dev.rize.explorer {
    requires transitive dev.rize.core;
    requires de.siegmar.fastcsv;
    requires jdk.httpserver;

    exports dev.rize.explorer;
    exports dev.rize.explorer.data to
            dev.rize.cli;
}
