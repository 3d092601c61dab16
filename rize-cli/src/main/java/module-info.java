/** The command line. It has no API: run {@code dev.rize.cli.Main}. */
module dev.rize.cli {
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires dev.rize.explorer;
    requires info.picocli;

    opens dev.rize.cli to
            info.picocli;
}
