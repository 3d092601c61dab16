package dev.rize.table.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import dev.rize.annotation.OnDelete;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.CorruptionException;
import dev.rize.error.SchemaException;
import dev.rize.io.DiskMedium;
import dev.rize.spi.Cursor;
import dev.rize.spi.Kind;
import dev.rize.spi.Spaces;
import dev.rize.spi.Transaction;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Entries of the catalog, rows, documents and blocks that lie in intact pages, and make no sense. */
class SenselessEntryTest {
    record Tick(@Key long at, double price) {}

    private static final String DOCUMENTS = "$documents/notes";
    private static final String BLOCKS = "$series/blocks/ticks";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void fill() {
        file = folder.resolve("test.rize");
        try (Database db = Rize.open(file)) {
            db.tables()
                    .create(
                            "items",
                            FieldDefinition.of("id", Long.class).key(),
                            FieldDefinition.of("size", Long.class).indexed())
                    .add(Map.of("id", 1, "size", 2));
            db.documents().store("notes", Map.of("id", 1));
            db.series("ticks", Tick.class)
                    .appendAll(LongStream.range(0, 200)
                            .mapToObj(at -> new Tick(at, 1.5))
                            .toList());
        }
    }

    static Stream<Consumer<Blueprint>> brokenTables() {
        return Stream.of(
                table -> table.key = new int[0],
                table -> table.layouts.clear(),
                table -> table.layouts.add(Layout.of(new int[] {0, 0, 0}, table.columns)),
                table -> table.columns.set(1, table.columns.get(1).named("id")),
                table -> table.columns.set(1, table.columns.get(1).withType(StoredType.of(Kind.UUID))),
                table -> table.indexes.add(table.indexes.get(0)),
                table -> table.indexes.add(new Index(
                        90, List.of(new IndexPart(new Place(1), null, true, false)), table.columns, false, false)),
                table -> table.traits = Traits.of("missing", false, Map.of()),
                table -> table.traits = Traits.of(null, false, Map.of("Subclass", "")));
    }

    @ParameterizedTest
    @MethodSource("brokenTables")
    void aTableThatBreaksARuleIsNeitherWrittenNorRead(Consumer<Blueprint> change) {
        alter((draft, catalog) -> {
            var plan = new Blueprint(catalog.table("items"));
            change.accept(plan);
            assertThatThrownBy(() -> CatalogFormat.write(draft, catalog, new Catalog(1, List.of(plan.build()))))
                    .isInstanceOf(SchemaException.class);
        });
        redefine("items", change);
        assertRefused(db -> db.tables().get("items").toList(), "catalog");
    }

    @Test
    void aStampThatEndsEarlyIsRefused() {
        alter((draft, catalog) -> draft.put(Catalog.SPACE, firstKey(draft, Catalog.SPACE), new byte[] {-1}));
        assertRefused(db -> db.tables().names(), "catalog");
    }

    @Test
    void theTablesOfADataModelMustHaveItsShape() {
        redefine(DOCUMENTS, table -> table.key = new int[] {0});
        redefine(BLOCKS, table -> table.key = new int[] {1});
        assertRefused(db -> db.documents().retrieve("notes", 1, Map.class), DOCUMENTS);
        assertRefused(db -> db.series("ticks", Tick.class).toList(), BLOCKS);
    }

    @Test
    void anIndexEntryThatNamesNoRowIsRefused() {
        alter((draft, catalog) -> {
            int space = catalog.table("items").indexes().get(0).space();
            draft.put(space, firstKey(draft, space), new byte[] {100});
        });
        assertRefused(db -> db.tables().get("items").where("size = 2").toList(), "index");
    }

    @Test
    void aRowWithoutItsKeyIsRefused() {
        setValue(DOCUMENTS, "number", old -> null);
        assertRefused(db -> db.documents().remove("notes", 1), "no key");
    }

    @Test
    void aSizeOnANumberLimitsNothing() {
        redefine("items", table -> table.columns.set(1, new Column("size", StoredType.of(Kind.LONG), false, 1, false)));
        try (Database db = Rize.open(file)) {
            assertThat(db.verify().problems()).isEmpty();
        }
    }

    @Test
    void aCascadeToAChildThatOnlyItsIndexKnowsIsRefused() {
        try (Database db = Rize.open(file)) {
            db.tables()
                    .create("parts", FieldDefinition.of("item", Long.class).references("items", OnDelete.CASCADE))
                    .add(Map.of("item", 1));
        }
        alter((draft, catalog) -> draft.clear(catalog.table("parts").space()));
        assertRefused(db -> db.tables().get("items").deleteAll(), "not there");
    }

    @Test
    void aHandleThatEndsEarlyIsRefused() {
        setValue(DOCUMENTS, "body", old -> new byte[] {Tagged.OBJECT, 0, 2, 3, 'x', Tagged.HANDLE, 1});
        assertRefused(db -> db.documents().retrieve("notes", 1, Map.class), "cannot be decoded");
    }

    @Test
    void aDocumentThatIsNoObjectIsRefused() {
        for (byte[] body : new byte[][] {null, {}, {0}, {1, 2}}) {
            setValue(DOCUMENTS, "body", old -> body);
            assertRefused(db -> db.documents().query("notes", DataRow.class).toList(), "no object");
        }
    }

    @Test
    void aSeriesWithoutItsNumbersIsRefused() {
        setValue(BLOCKS, "rows", old -> null);
        assertRefused(db -> db.series("ticks", Tick.class).truncateBefore(500), "count");
        setValue("$series", "indexKind", old -> "BOOLEAN");
        assertRefused(db -> db.series("ticks", Tick.class).append(new Tick(500, 0)), "type");
    }

    @Test
    void verifyDecodesEveryColumnOfASeries() {
        try (Database db = Rize.open(file)) {
            assertThat(db.verify().problems()).isEmpty();
        }
        setValue(BLOCKS, "bytes", old -> {
            byte[] block = (byte[]) old;
            // The exponent of the prices follows the first section, the length of the second, and its flag.
            block[7 + block[3] + 5] = 100;
            return block;
        });
        try (Database db = Rize.open(file)) {
            assertThat(db.verify().problems()).singleElement().asString().contains("series ticks", "exponent");
        }
    }

    private void assertRefused(Consumer<Database> use, String words) {
        assertThatThrownBy(() -> {
                    try (Database db = Rize.open(file)) {
                        use.accept(db);
                    }
                })
                .isInstanceOf(CorruptionException.class)
                .hasMessageContaining(words);
    }

    private void redefine(String name, Consumer<Blueprint> change) {
        alter((draft, catalog) -> {
            var plan = new Blueprint(catalog.table(name));
            change.accept(plan);
            draft.put(Catalog.SPACE, new byte[] {0x11, (byte) (0x10 + plan.space)}, TableFormat.encode(plan.build()));
        });
    }

    /** Changes one value of the first row of a table. */
    private void setValue(String name, String column, UnaryOperator<Object> change) {
        alter((draft, catalog) -> {
            Table table = catalog.table(name);
            byte[] key = firstKey(draft, table.space());
            Object[] values = table.decode(draft.get(table.space(), key));
            values[table.position(column)] = change.apply(values[table.position(column)]);
            draft.put(table.space(), key, table.encode(table.fullLayout(), values, new ValueWriter()));
        });
    }

    private void alter(BiConsumer<Transaction, Catalog> change) {
        try (Engine engine = Engine.open(DiskMedium.open(file), "test", EngineOptions.defaults());
                Transaction transaction = engine.begin()) {
            change.accept(transaction, CatalogFormat.read(transaction));
            transaction.commit();
        }
    }

    private static byte[] firstKey(Spaces spaces, int space) {
        Cursor first = spaces.scan(space, new byte[0], null);
        assertThat(first.next()).isTrue();
        return first.key();
    }
}
