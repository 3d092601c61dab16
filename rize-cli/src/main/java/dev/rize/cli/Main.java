package dev.rize.cli;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.cli.terminal.StandardStreams;
import dev.rize.cli.terminal.Terminal;
import dev.rize.dynamic.FieldDefinition;
import java.io.PrintWriter;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs the {@code rize} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        loadEngineAhead();
        System.exit(run(StandardStreams.terminal(), StandardStreams.arguments(arguments)));
    }

    /** Returns the exit code. */
    static int run(Terminal terminal, String... arguments) {
        var help = new PrintWriter(terminal.out());
        CommandLine line = RootCommand.parserFor(terminal, arguments.length == 0 ? "" : arguments[0])
                .setOut(help)
                .setErr(terminal.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.outIsScreen() ? Ansi.AUTO : Ansi.OFF))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, given) -> explain(terminal, mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(terminal, failure));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            return Failures.report(terminal, e);
        } finally {
            help.flush();
            terminal.err().flush();
        }
    }

    /** Reading the arguments takes one core as long as loading the classes of a database takes another. */
    private static void loadEngineAhead() {
        if (Runtime.getRuntime().availableProcessors() < 2) {
            return;
        }
        var loader = new Thread(
                () -> {
                    try (Database db = Rize.inMemory()) {
                        db.tables()
                                .create("t", FieldDefinition.of("f", String.class))
                                .add(Map.of());
                    }
                },
                "rize-loader");
        loader.setDaemon(true);
        loader.start();
    }

    private static int explain(Terminal terminal, ParameterException mistake) {
        if (mistake instanceof UnmatchedArgumentException unknown
                && unknown.getUnmatched().stream().anyMatch(word -> word.matches("(-p|--(new-)?password)(=.*)?"))) {
            terminal.tell("rize: A password is never an argument, which other users could see. Set " + Secrets.VARIABLE
                    + ", pass --password-file, or type it when asked.");
        } else {
            terminal.tell("rize: " + mistake.getMessage());
            UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
        }
        terminal.tell("See " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return Exit.USAGE.code;
    }
}
