package dev.rize.format.reader;

import static dev.rize.format.reader.Input.require;

import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Reads a file by what the pages under docs/ say of its bytes. This package uses no class of Rize. It works out every key, index
 * entry and position from the rows, and refuses a file that has any other.
 */
public final class DocumentedFile {
    /** The parts of the format that the file was found to have. */
    public final Set<String> met = new TreeSet<>();

    private final Spaces spaces;
    private final Map<String, Table> tables = new TreeMap<>();

    public DocumentedFile(byte[] file, char[] password, byte[] key) throws GeneralSecurityException {
        spaces = new Spaces(new Pages(file, password, key), met);
        Set<Integer> known = new HashSet<>(List.of(0, 1));
        spaces.get(0).forEach((entry, value) -> {
            int section = entry[0] - 0x10;
            met.add("catalog entry " + section);
            require(
                    Arrays.equals(spaces.get(1).get(entry), section % 2 == 1 ? value : null),
                    "space 1 repeats the tables and the migrations");
            if (section == 1) {
                var table = new Table(new Input(value));
                require(Arrays.equals(entry, Keys.ofAll(List.of(1, table.space))), "a table lies under its space");
                tables.put(table.name, table);
                known.add(table.space);
                table.indexes.forEach(index -> known.add(index.space()));
            }
        });
        require(known.containsAll(spaces.withEntries()), "the catalog names every space");
        tables.values().forEach(this::checkEntries);
        if (tables.containsKey("$collections")) {
            checkPositions();
        }
    }

    public Set<String> tableNames() {
        return tables.keySet();
    }

    public List<List<Object>> rows(String name) {
        Table table = tables.get(name);
        return spaces.get(table.space).values().stream().map(table::row).toList();
    }

    public List<String> traits(String table) {
        return tables.get(table).traits;
    }

    public long highestDeletedKey(String table) {
        return new Input(spaces.get(0).get(Keys.ofAll(List.of(2, tables.get(table).space)))).number();
    }

    public boolean hasMigrated(int number) {
        return spaces.get(0).containsKey(Keys.ofAll(List.of(3, number)));
    }

    /** A tagged value as lists, maps and single values. */
    public static Object untagged(Object stored) {
        return Tagged.of(stored).plain();
    }

    /** The kind, the name, the parent's key, and the types of the keys and of the values. */
    public static List<Object> address(Object handle) {
        var in = new Input(Base64.getDecoder().decode((String) handle));
        return List.of(in.whole(), in.text(), Positions.parent(in.counted()), in.text(), in.text());
    }

    /** The values of the children with a name, each after the parts of its parent's key. */
    public List<List<Object>> children(String name) {
        List<List<Object>> children = new ArrayList<>();
        for (List<Object> row : rows("$collections")) {
            if (row.get(0).equals(name)) {
                List<Object> child = Positions.parent((byte[]) row.get(row.get(4) == null ? 1 : 4));
                child.add(untagged(row.get(7)));
                children.add(child);
            }
        }
        return children;
    }

    public byte[] blob(long key) {
        var content = new Output();
        for (List<Object> chunk : rows("$blobs/chunks")) {
            long number = (Long) chunk.get(1);
            if (chunk.get(0).equals(key)) {
                require(
                        content.toArray().length == Math.min(number, 64) * 4016 + Math.max(0, number - 64) * 64_848,
                        "chunks have their sizes");
                content.bytes((byte[]) chunk.get(2));
            }
        }
        return content.toArray();
    }

    /** The rows of the blocks, each with the columns that it was written with, and then those of the tail. */
    public List<List<Object>> series(String name, Map<String, UnaryOperator<byte[]>> codecs) {
        Table tail = tables.get("$series/tail/" + name);
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> block : rows("$series/blocks/" + name)) {
            Table.Layout layout = tail.layouts.get(((Long) block.get(3)).intValue());
            List<String> kinds = IntStream.range(1, layout.columns().size())
                    .mapToObj(column ->
                            layout.types().get(layout.columns().indexOf(column)).kind())
                    .toList();
            byte[] bytes = block.get(4) == null
                    ? (byte[]) block.get(6)
                    : codecs.get((String) block.get(4)).apply((byte[]) block.get(6));
            require(block.get(5).equals((long) bytes.length), "a block has its length");
            rows.addAll(Block.rows(bytes, kinds, met));
        }
        rows(tail.name).forEach(row -> rows.add(row.subList(1, row.size())));
        return rows;
    }

    private void checkEntries(Table table) {
        table.columns.forEach(column -> met.add(column.type().kind()));
        table.foreignKeys.forEach(key -> met.addAll(List.of(key.onDelete(), key.owning())));
        Map<Integer, Set<String>> expected = new HashMap<>();
        table.indexes.forEach(index -> expected.put(index.space(), new HashSet<>()));
        spaces.get(table.space).forEach((key, stored) -> {
            List<Object> row = table.row(stored);
            require(
                    Arrays.equals(
                            key, Keys.ofAll(table.key.stream().map(row::get).toList())),
                    "a row of " + table.name + " lies under its key");
            byte[] length = Output.cut(
                    new Output().oneByte(key.length).oneByte(key.length >> 8).toArray(), key.length < 256 ? 1 : 2);
            for (Index index : table.indexes) {
                index.valuesOf(row)
                        .forEach(values -> expected.get(index.space()).add(hex(values) + hex(key) + " " + hex(length)));
                met.add("index value of " + length.length);
            }
            for (int i = 0; i < row.size(); i++) {
                if (table.columns.get(i).type().kind().equals("ANY") && row.get(i) != null) {
                    Tagged.of(row.get(i)).withAllParts().forEach(part -> met.add("tag " + part.tag()));
                }
            }
        });
        expected.forEach((space, entries) -> {
            spaces.get(space)
                    .forEach((key, value) -> require(
                            entries.remove(hex(key) + " " + hex(value)),
                            "the entry " + hex(key) + " is that of a row of " + table.name));
            require(entries.isEmpty(), "each row of " + table.name + " has its entries");
        });
    }

    private void checkPositions() {
        Map<Object, String> signatures = new HashMap<>();
        rows("$collections.definitions").forEach(row -> signatures.put(row.get(0), (String) row.get(3)));
        for (List<Object> row : rows("$collections")) {
            int kind = (Byte) row.get(2);
            met.add("collection " + kind);
            byte[] position = (byte[]) row.get(row.get(5) == null ? 3 : 5);
            byte[] slot = position.length <= 256
                    ? position
                    : new Output()
                            .bytes(Output.cut(position, 256))
                            .bytes(Output.sha256(position))
                            .toArray();
            require(Arrays.equals(slot, (byte[]) row.get(3)), "a slot is its position, shortened");
            require(
                    Arrays.equals(
                            Positions.shortened((byte[]) row.get(row.get(4) == null ? 1 : 4)), (byte[]) row.get(1)),
                    "a parent is its key, shortened");
            byte[] start =
                    Positions.of(kind, row.get(6) == null ? null : Tagged.of(row.get(6)), signatures.get(row.get(0)));
            require(
                    Arrays.equals(Output.cut(position, start.length), start),
                    "an element of " + row.get(0) + " lies at its position");
            var rest = new Input(Arrays.copyOfRange(position, start.length, position.length));
            require((kind >= 2 && kind <= 4) || Positions.serialNumber(rest) > 0, "serial numbers start at 1");
            rest.requireEnd();
        }
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }
}
