package dev.rize.cli;

import dev.rize.Database;
import dev.rize.Problem;
import dev.rize.Verification;
import dev.rize.cli.terminal.Progress;
import dev.rize.cli.terminal.Terminal;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        header = "Checks every page, index and constraint.",
        description = "Prints each problem, and exits with 0 only if there is none.",
        footer = "  rize verify shop.rize && rize backup shop.rize monday.rize")
final class VerifyCommand extends DatabaseCommand {
    VerifyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        try (Database db = database().openToRead()) {
            Verification found = Progress.start(terminal, "Verifying").during(db::verify);
            if (found.isClean()) {
                terminal.print(database() + " is clean.");
                return Exit.DONE;
            }
            for (Problem problem : found.problems()) {
                terminal.print(problem.toString());
            }
            terminal.out().flush();
            terminal.tell(database() + " has " + Amounts.count(found.problems().size(), "problem")
                    + ". Restore a backup, or save what is readable with rize salvage.");
            return Exit.DAMAGED;
        }
    }
}
