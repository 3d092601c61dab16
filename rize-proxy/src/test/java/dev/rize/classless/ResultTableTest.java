package dev.rize.classless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.behaviour.shop.Item;
import dev.rize.behaviour.shop.Shop;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.ResultTable;
import dev.rize.error.QueryException;
import dev.rize.error.SchemaException;
import dev.rize.error.StorageException;
import dev.rize.error.WrongPasswordException;
import dev.rize.io.SimulatedDisk;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultTableTest extends OnShop {
    @TempDir
    Path folder;

    private record Line(String orderCustomerName, long quantity, String unmatched) {}

    @Test
    void rowsAreReadByNameOrPosition() {
        ResultTable lines = table("OrderItem")
                .select("QUANTITY", "item.name")
                .where("order.customerName = ?", "Ann")
                .orderBy("!orderItemId")
                .toTable();

        assertThat(lines.fieldNames()).containsExactly("quantity", "item.name");
        assertThat(lines.column("quantity")).containsExactly(2, 1);
        assertThat(lines.get(0).get(1)).isEqualTo("Pillow");
        assertThat(lines.get(0).get("quantity", BigDecimal.class)).isEqualTo(BigDecimal.valueOf(2));
        assertThatThrownBy(() -> lines.get(0).get(2)).isInstanceOf(QueryException.class);
        assertThatThrownBy(() -> lines.column("price"))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("price");
        assertThatThrownBy(() -> lines.get(0).get("item.name", int.class)).isInstanceOf(SchemaException.class);
        assertThatThrownBy(() -> lines.get(2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void selectionPagesAndRefusesWhatIsNoValue() {
        assertThat(table("OrderItem")
                        .select("quantity")
                        .orderBy("!quantity")
                        .skip(1)
                        .limit(1)
                        .toTable()
                        .column("quantity"))
                .containsExactly(2);
        for (String name : List.of("missing", "item", "item.missing", "quantity.x", "")) {
            assertThatThrownBy(() -> table("OrderItem").select(name).toTable())
                    .as(name)
                    .isInstanceOf(QueryException.class);
        }
        assertThatThrownBy(() -> lines().select("$row").toTable()).isInstanceOf(QueryException.class);
    }

    @Test
    void rowsMapToRecordsAndClasses() {
        assertThat(lines().toList(Line.class)).startsWith(new Line("Ann", 1, null));
        assertThat(table("Item").selectAll().toTable().toList(Item.class))
                .extracting(Item::getName)
                .containsExactly("Pillow", "Lamp");
    }

    @Test
    void resultOutlivesItsDatabaseAndIsFilteredAndSortedAgain() {
        ResultTable lines;
        try (Database other = Rize.inMemory()) {
            lines = other.tables().create("copy", lines()).selectAll().toTable();
        }

        assertThat(lines.where("quantity > ?", 1).orderBy("!quantity").column("quantity"))
                .containsExactly(3, 2);
        assertThat(lines.where("order.customerName = 'Ann'").size()).isEqualTo(2);
        assertThat(lines.orderBy("!order.customerName").column("quantity")).containsExactly(3, 1, 2);
        assertThat(lines.where("quantity > 9").orderBy("quantity")).isEmpty();
        assertThat(lines.select("order.customerName")
                        .where("quantity = 3")
                        .toTable()
                        .get(0)
                        .get(0))
                .isEqualTo("Bob");
    }

    @Test
    void resultFeedsAnInFilter() {
        ResultTable large =
                table("OrderItem").select("orderId").where("quantity > 2").toTable();

        assertThat(table("Order")
                        .select("customerName")
                        .where("orderId IN ?", large)
                        .toTable()
                        .column("customerName"))
                .containsExactly("Bob");
        try (var shop = new Shop(db)) {
            assertThat(shop.orders.where("orderId IN ?", large).count()).isOne();
            assertThat(shop.orders
                            .where("orderId IN ?", large.where("orderId < 0"))
                            .count())
                    .isZero();
        }
    }

    @Test
    void resultOfEveryTypeIsSavedAsANewDatabase() {
        List<FieldDefinition> fields = new ArrayList<>(List.of(
                FieldDefinition.of("day", DayOfWeek.class).defaultValue("MONDAY"),
                FieldDefinition.mapOf("lines", String.class, Line.class)
                        .defaultValue(Map.of("a", new Line("Ann", 1, null)))));
        Samples.ALL.forEach(value -> fields.add(
                FieldDefinition.of("f" + fields.size(), value.getClass()).defaultValue(value)));
        db.tables().create("all", fields).add(Map.of());
        ResultTable all = table("all").selectAll().toTable();
        Path file = folder.resolve("saved.rize");

        Rize.builder().file(file).create(copy -> copy.tables().create("kept", all));

        try (Database saved = Rize.open(file)) {
            assertThat(saved.tables().get("kept").toList()).containsExactlyElementsOf(all);
            assertThat(saved.verify().problems()).isEmpty();
        }
        assertThatThrownBy(() ->
                        Rize.builder().file(file).create(copy -> copy.tables().create("again", all)))
                .isInstanceOf(StorageException.class);
    }

    @Test
    void resultIsSavedEncrypted() throws IOException {
        Path file = folder.resolve("secret.rize");
        byte[] key = new byte[32];

        Rize.builder()
                .file(file)
                .key(key)
                .create(copy ->
                        copy.tables().create("items", table("Item").selectAll().toTable()));

        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain("Pillow");
        assertThatThrownBy(() -> Rize.open(file)).isInstanceOf(WrongPasswordException.class);
        try (Database saved = Rize.builder().file(file).key(key).open()) {
            assertThat(saved.tables().get("items").where("name = 'Pillow'").count())
                    .isOne();
        }
    }

    @Test
    void tableMadeOfAResultIsNeverDurableWithoutItsRows() {
        var disk = new SimulatedDisk();
        List<byte[]> images = new ArrayList<>();
        try (Database target = Rize.builder().channel(disk.channel()).open()) {
            disk.beforeSync(() -> images.add(disk.content()));
            target.tables().create("copy", lines());
        }

        List<Long> counts = new ArrayList<>();
        for (byte[] image : images) {
            try (Database crashed =
                    Rize.builder().channel(new SimulatedDisk(image).channel()).open()) {
                crashed.tables().find("copy").ifPresent(copy -> counts.add(copy.count()));
            }
        }
        assertThat(counts).containsOnly(3L);
    }

    @Test
    void onlyAnExclusiveGroupCreatesATableTogetherWithItsRows() {
        try (TransactionGroup ordinary = db.createTransactionGroup()) {
            assertThatThrownBy(() -> ordinary.tables().create("copy", lines()))
                    .isInstanceOf(SchemaException.class)
                    .hasMessageContaining("result.fields()");
        }
        try (TransactionGroup exclusive = db.createExclusiveGroup()) {
            assertThat(exclusive.tables().create("copy", lines()).count()).isEqualTo(3);
        }

        assertThat(db.tables().find("copy")).isEmpty();
    }

    private ResultTable lines() {
        return table("OrderItem").select("order.customerName", "quantity").toTable();
    }
}
