package dev.rize.explorer.data;

import dev.rize.DataModel;
import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.Statistics;
import dev.rize.TransactionGroup;
import dev.rize.contents.CollectionSummary;
import dev.rize.error.SchemaException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Everything in a database, with its size. */
public record Inventory(Statistics statistics, List<Entry> entries) {
    private static final int MOST_NAMES_IN_A_MESSAGE = 30;

    /**
     * One item and its size.
     *
     * @param bytes of its pages, indexes included. Stored collections have none of their own, as they all share theirs
     */
    public record Entry(Item item, long count, OptionalLong bytes) {}

    /** Counts and measures everything, which reads the whole database but for large values. */
    public static Inventory of(Database database) {
        Statistics statistics = database.statistics();
        try (TransactionGroup snapshot = database.createReadOnlyGroup()) {
            return new Inventory(
                    statistics,
                    items(snapshot).stream()
                            .map(item -> new Entry(item, item.rowsIn(snapshot).count(), bytesOf(item, statistics)))
                            .toList());
        }
    }

    /** Lists the items by section and then by name, and reads next to nothing. */
    public static List<Item> items(DataStore store) {
        List<Item> items = new ArrayList<>();
        store.tables().names().forEach(name -> items.add(new Item(Section.TABLE, name)));
        store.documents().collectionNames().forEach(name -> items.add(new Item(Section.DOCUMENTS, name)));
        store.seriesNames().forEach(name -> items.add(new Item(Section.SERIES, name)));
        for (CollectionSummary each : store.contents().collections()) {
            items.add(new Item(each.children() ? Section.CHILDREN : Section.COLLECTION, each.name(), each));
        }
        for (Section section : List.of(Section.SETTINGS, Section.BLOBS)) {
            var item = new Item(section, section.word());
            if (item.rowsIn(store).limit(1).count() > 0) {
                items.add(item);
            }
        }
        return items;
    }

    /**
     * The one item with an {@linkplain Item#id id} or a name. A name that nothing has exactly matches in any letter case.
     *
     * @throws SchemaException if there is none, or more than one
     */
    public static Item find(DataStore store, String name) {
        List<Item> items = items(store);
        List<Predicate<Item>> matches = List.of(
                item -> item.id().equals(name),
                item -> item.name().equals(name),
                item -> item.name().equalsIgnoreCase(name));
        for (Predicate<Item> match : matches) {
            List<Item> found = items.stream().filter(match).toList();
            if (found.size() == 1) {
                return found.get(0);
            } else if (found.size() > 1) {
                throw new SchemaException(
                        "The database has more than one " + name + ". Choose one of " + listed(found, Item::id) + ".");
            }
        }
        throw new SchemaException("The database has nothing named " + name + ". "
                + (items.isEmpty() ? "It is empty." : "Choose one of " + listed(items, Item::name) + "."));
    }

    private static String listed(List<Item> items, Function<Item, String> name) {
        return items.stream().limit(MOST_NAMES_IN_A_MESSAGE).map(name).collect(Collectors.joining(", "))
                + (items.size() > MOST_NAMES_IN_A_MESSAGE
                        ? " and " + (items.size() - MOST_NAMES_IN_A_MESSAGE) + " more"
                        : "");
    }

    private static OptionalLong bytesOf(Item item, Statistics statistics) {
        return switch (item.section()) {
            case TABLE -> OptionalLong.of(statistics.bytesOf(DataModel.TABLE, item.name()));
            case DOCUMENTS -> OptionalLong.of(statistics.bytesOf(DataModel.DOCUMENT, item.name()));
            case SERIES -> OptionalLong.of(statistics.bytesOf(DataModel.SERIES, item.name()));
            case SETTINGS -> OptionalLong.of(statistics.bytesOf(DataModel.SETTING));
            case BLOBS -> OptionalLong.of(statistics.bytesOf(DataModel.BLOB));
            case COLLECTION, CHILDREN -> OptionalLong.empty();
        };
    }
}
