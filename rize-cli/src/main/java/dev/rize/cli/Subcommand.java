package dev.rize.cli;

import dev.rize.cli.terminal.Terminal;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command of the list. */
@Command(
        abbreviateSynopsis = true,
        sortOptions = false,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        optionListHeading = "%nOptions:%n",
        footerHeading = "%nExamples:%n")
abstract class Subcommand implements Callable<Integer> {
    /** Where the options that many commands share stand in the help. */
    static final int LAST = 100;

    final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = LAST + 1,
            description = "Shows this help.")
    boolean help;

    Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract Exit run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        Exit exit = run();
        terminal.out().flush();
        return exit.code;
    }
}
