package dev.rize.cli;

import dev.rize.Database;
import dev.rize.cli.terminal.Terminal;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.explorer.data.Inventory;
import dev.rize.explorer.data.Item;
import dev.rize.explorer.data.ValueText;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        header = "Shows the tables and series with their fields, indexes and relationships.",
        footer = {"  rize schema shop.rize", "  rize schema shop.rize Order"})
final class SchemaCommand extends DatabaseCommand {
    @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "Shows only this one.")
    @Nullable
    String name;

    SchemaCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Exit run() throws IOException {
        try (Database db = database().openToRead()) {
            List<Item> items = name == null ? Inventory.items(db) : List.of(Inventory.find(db, name));
            for (Item item : items) {
                if (!item.equals(items.get(0))) {
                    terminal.print("");
                }
                terminal.print(item.kind().equals(item.name()) ? item.name() : item.kind() + " " + item.name());
                if (item.section().isTabular()) {
                    describe(item.tableIn(db));
                }
            }
        }
        return Exit.DONE;
    }

    private void describe(StoredTable table) throws IOException {
        List<FieldDefinition> fields = table.fields();
        int width =
                fields.stream().mapToInt(field -> field.name().length()).max().orElse(0);
        for (FieldDefinition field : fields) {
            terminal.print(
                    "  " + field.name() + " ".repeat(width + 2 - field.name().length()) + traits(field));
        }
        for (StoredTable.IndexDefinition index : table.indexes()) {
            terminal.print((index.unique() ? "  unique index " : "  index ") + listed(index.fields()));
        }
        for (StoredTable.Relationship relationship : table.relationships()) {
            terminal.print("  relationship " + relationship.name() + ": " + listed(relationship.fields()) + " -> "
                    + relationship.target() + " " + listed(relationship.targetFields()) + ", on delete "
                    + relationship.onDelete().name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
    }

    private static String traits(FieldDefinition field) {
        Object fallback = field.defaultValue();
        return field.type()
                + (field.isKey() ? ", key" : field.isRequired() ? ", required" : "")
                + (field.isGenerated() ? ", generated" : "")
                + (field.maxSize() > 0 ? ", size " + field.maxSize() : "")
                + (fallback == null ? "" : ", default " + ValueText.json(fallback));
    }

    private static String listed(List<String> names) {
        return "(" + String.join(", ", names) + ")";
    }
}
