package dev.rize.cli;

import dev.rize.cli.terminal.Terminal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The list of the commands, and the help for all of them. */
@Command(
        name = "rize",
        description = "Looks into, fills and cares for a Rize database. It needs none of the application's classes.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        exitCodeListHeading = "%nExit codes:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  rize import shop.rize items items.csv",
            "  rize query shop.rize items \"price < 20\" --sort price",
            "  rize explore shop.rize",
            "  rize import --help"
        })
final class RootCommand implements Callable<Integer> {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    @Spec
    @Nullable
    CommandSpec spec;

    /** Reading the annotations of every command takes a tenth of a second, so one that is named is read alone. */
    static CommandLine parserFor(Terminal terminal, String first) {
        Map<String, Subcommand> commands = new LinkedHashMap<>();
        commands.put("info", new InfoCommand(terminal));
        commands.put("schema", new SchemaCommand(terminal));
        commands.put("query", new QueryCommand(terminal));
        commands.put("import", new ImportCommand(terminal));
        commands.put("export", new ExportCommand(terminal));
        commands.put("explore", new ExploreCommand(terminal));
        commands.put("verify", new VerifyCommand(terminal));
        commands.put("backup", new BackupCommand(terminal));
        commands.put("copy", new CopyCommand(terminal));
        commands.put("compact", new CompactCommand(terminal));
        commands.put("salvage", new SalvageCommand(terminal));
        commands.put("password", new PasswordCommand(terminal));
        commands.put("completion", new CompletionCommand(terminal));

        var root = new CommandLine(new RootCommand());
        if (commands.containsKey(first)) {
            return root.addSubcommand(first, commands.get(first));
        }
        commands.forEach(root::addSubcommand);
        Map<String, String> exitCodes = new LinkedHashMap<>();
        for (Exit exit : Exit.values()) {
            exitCodes.put(Integer.toString(exit.code), exit.meaning);
        }
        root.getCommandSpec()
                .version("Rize "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)"))
                .usageMessage()
                .exitCodeList(exitCodes);
        return root.addSubcommand(new CommandLine.HelpCommand());
    }

    @Override
    public Integer call() {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        line.usage(line.getErr());
        return Exit.USAGE.code;
    }
}
