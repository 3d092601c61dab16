package dev.rize.cli;

import dev.rize.DataModel;
import dev.rize.Database;
import dev.rize.Statistics;
import dev.rize.cli.terminal.Progress;
import dev.rize.cli.terminal.Terminal;
import dev.rize.cli.terminal.TextTable;
import dev.rize.explorer.data.Inventory;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import picocli.CommandLine.Command;

@Command(
        header = "Shows the size and the count of everything in a database.",
        description = "Stored collections share their pages, so they have one size together.",
        footer = "  rize info shop.rize")
final class InfoCommand extends DatabaseCommand {
    InfoCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        try (Database db = database().openToRead()) {
            Inventory inventory = Progress.start(terminal, "Measuring").during(() -> Inventory.of(db));
            Statistics sizes = inventory.statistics();
            terminal.print(
                    database().isUrl()
                            ? database() + ": " + Amounts.bytes(sizes.liveBytes())
                                    + " of data, without what the server adds"
                            : database() + ": " + Amounts.bytes(sizes.fileBytes()) + ", of which "
                                    + Amounts.bytes(sizes.liveBytes()) + " data, " + Amounts.bytes(sizes.logBytes())
                                    + " log and "
                                    + Amounts.bytes(sizes.freeBytes()) + " free");
            terminal.print("");
            var table = new TextTable(terminal.out(), List.of("Name", "Kind", "Count", "Size"), false);
            for (Inventory.Entry entry : inventory.entries()) {
                table.add(List.of(entry.item().name(), entry.item().kind(), entry.count(), size(entry.bytes())));
            }
            long shared = sizes.bytesOf(DataModel.COLLECTION);
            if (shared > 0) {
                table.add(List.of("", "all stored collections", "", size(OptionalLong.of(shared))));
            }
            table.flush();
        }
        return Exit.DONE;
    }

    private static TextTable.Figure size(OptionalLong bytes) {
        return new TextTable.Figure(bytes.isPresent() ? Amounts.bytes(bytes.getAsLong()) : "");
    }
}
