package dev.rize.table.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.annotation.OnDelete;
import dev.rize.encoding.Column;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.io.MemoryMedium;
import dev.rize.spi.Kind;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import dev.rize.table.Rebuild;
import dev.rize.table.TableProblem;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.Traits;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The table layer on its own, with no class in sight, and with damage that only its own check can see. */
class TablesTest {
    private static final Object[] ROOT = {1L, null};
    private static final Object[] LEAF = {2L, 1L};

    private final Storage storage = Engine.open(new MemoryMedium(), "test", EngineOptions.defaults());
    private final Tables tables = new Tables(storage);
    private Table table;

    @BeforeEach
    void fill() {
        StoredType number = StoredType.of(Kind.LONG);
        List<String> id = List.of("id");
        List<String> parent = List.of("parent");
        tables.define(List.of(new TableSpec(
                "Node",
                List.of(new Column("id", number, true, 0, true), new Column("parent", number, false, 0, false)),
                id,
                List.of(),
                List.of(new ForeignKey("up", parent, "Node", id, OnDelete.CASCADE)),
                Traits.NONE,
                null)));
        tables.write(writer -> {
            table = writer.catalog().table("Node");
            writer.write(table, table.keyOf(LEAF), null, row(LEAF), LEAF);
            writer.write(table, table.keyOf(ROOT), null, row(ROOT), ROOT);
        });
        assertThat(tables.verify()).isEmpty();
    }

    @AfterEach
    void close() {
        storage.close();
    }

    @Test
    void catalogAloneIsEnoughToCascade() {
        var fresh = new Tables(storage);
        assertThat(fresh.write(writer ->
                        writer.write(writer.catalog().table("Node"), table.keyOf(ROOT), row(ROOT), null, null)))
                .singleElement()
                .satisfies(change -> assertThat(change.before()).isEqualTo(LEAF));
        assertThat(fresh.verify()).isEmpty();
    }

    @Test
    void verifyFindsAMissingIndexEntry() {
        var index = table.indexes().get(0);
        damage(transaction -> transaction.delete(index.space(), Index.entry(index.prefixOf(LEAF), table.keyOf(LEAF))));
        assertThat(tables.verify())
                .extracting(TableProblem::description)
                .contains("The index on Node.parent lacks a row. Rows: 1, the first with the key [2].");
    }

    @Test
    void verifyFindsADanglingForeignKeyAndALeftoverEntry() {
        damage(transaction -> transaction.delete(table.space(), table.keyOf(ROOT)));
        assertThat(tables.verify())
                .extracting(TableProblem::description)
                .contains("The index on Node.parent has 2 entries for 1 rows.")
                .anyMatch(problem -> problem.startsWith("Node.up refers to a row of Node that does not exist"));
    }

    @Test
    void verifyFindsMisplacedAndUndecodableRows() {
        damage(transaction -> {
            transaction.put(table.space(), table.keyOf(ROOT), row(LEAF));
            transaction.put(table.space(), table.keyOf(LEAF), new byte[] {9});
        });
        assertThat(tables.verify())
                .extracting(TableProblem::description)
                .contains("A row of Node lies under another row's key. Rows: 1, the first with the key [2].")
                .anyMatch(problem -> problem.contains("A row of Node cannot be decoded"));
    }

    @Test
    void salvagedTableOutlivesTheLostTableThatItRefersTo() {
        List<String> id = List.of("id");
        List<Column> columns = List.of(new Column("id", StoredType.of(Kind.LONG), true, 0, true));
        List<ForeignKey> toNode = List.of(new ForeignKey("node", id, "Node", id, OnDelete.RESTRICT));
        tables.define(List.of(new TableSpec("Label", columns, id, List.of(), toNode, Traits.NONE, null)));
        byte[] entry = new KeyWriter()
                .write(Kind.LONG, 1L)
                .write(Kind.LONG, (long) table.space())
                .toArray();

        damage(transaction -> {
            transaction.delete(Catalog.SPACE, entry);
            transaction.delete(Catalog.COPY_SPACE, entry);
            assertThat(Rebuild.run(transaction, new int[] {table.space()}, List.of()))
                    .isNotEmpty();
        });

        try (View view = tables.read()) {
            assertThat(view.catalog().tables()).extracting(Table::name).containsExactly("Label");
        }
    }

    private byte[] row(Object[] values) {
        return table.encode(table.fullLayout(), values, new ValueWriter());
    }

    private void damage(Consumer<Transaction> work) {
        try (Transaction transaction = storage.begin()) {
            work.accept(transaction);
            transaction.commit();
        }
    }
}
