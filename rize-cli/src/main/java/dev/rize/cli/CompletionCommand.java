package dev.rize.cli;

import dev.rize.cli.terminal.Terminal;
import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        header = "Prints a script that completes commands and options in bash and zsh.",
        footer = "  source <(rize completion)")
final class CompletionCommand extends Subcommand {
    CompletionCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        terminal.out().write(AutoComplete.bash("rize", RootCommand.parserFor(terminal, "")));
        return Exit.DONE;
    }
}
