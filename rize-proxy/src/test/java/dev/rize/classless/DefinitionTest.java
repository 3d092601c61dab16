package dev.rize.classless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.TransactionGroup;
import dev.rize.annotation.OnDelete;
import dev.rize.behaviour.shop.Shop;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import dev.rize.dynamic.StoredTables;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.error.LimitException;
import dev.rize.error.SchemaException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class DefinitionTest extends OnShop {
    private static final FieldDefinition NUMBER = FieldDefinition.of("n", int.class);

    @Test
    void tablesOfEntitiesAreListedAndDescribed() {
        assertThat(db.tables().names()).containsExactly("Item", "Order", "OrderItem");
        assertThat(table("OrderItem").fields())
                .extracting(Object::toString)
                .containsExactly(
                        "orderItemId: int, key, generated",
                        "orderId: int",
                        "quantity: int, required",
                        "item.itemId: long");
        assertThat(table("OrderItem").relationships())
                .contains(new StoredTable.Relationship(
                        "order", List.of("orderId"), "Order", List.of("orderId"), OnDelete.CASCADE));
        assertThat(table("OrderItem").indexes())
                .extracting(StoredTable.IndexDefinition::fields)
                .containsExactly(List.of("orderId"), List.of("item.itemId"));
    }

    @Test
    void rowsWrittenWithoutAClassAreEntitiesWithKeysAndVersions() {
        DataRow rug = table("Item").insert(Map.of("name", "Rug"));
        table("Item").update(Map.of("name", "Mat", "version", 1), rug.get("itemId"));
        table("OrderItem").insert(Map.of("orderId", 2, "item.itemId", 3));

        try (var shop = new Shop(db)) {
            assertThat(shop.line(4).getItem().getName()).isEqualTo("Mat");
        }
        assertThatThrownBy(() -> table("Item").update(Map.of("name", "Late", "version", 1), 3))
                .isInstanceOf(ConflictException.class);
        assertThatThrownBy(() -> table("Item").delete(3))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("OrderItem.item");
    }

    @Test
    void impossibleDefinitionsAreRefusedAndCreateNothing() {
        StoredTables tables = db.tables();
        Map<String, Runnable> refusals = new LinkedHashMap<>();
        refusals.put("no fields", () -> tables.create("t"));
        refusals.put("There is a table Item", () -> tables.create("Item", NUMBER));
        refusals.put("cannot be a name", () -> tables.create("$t", NUMBER));
        refusals.put("has a field n already", () -> tables.create("t", NUMBER, NUMBER));
        refusals.put(
                "only key",
                () -> tables.create(
                        "t",
                        NUMBER.autoIncrement(),
                        FieldDefinition.of("m", int.class).key()));
        refusals.put(
                "cannot refer to Missing", () -> tables.create("t", NUMBER.references("Missing", OnDelete.CASCADE)));
        refusals.put(
                "one type",
                () -> tables.create("t", FieldDefinition.of("s", String.class).references("Item", OnDelete.CASCADE)));
        refusals.put("set to null", () -> tables.create("t", NUMBER.references("Item", OnDelete.SET_NULL)));
        refusals.put(
                "Cannot index",
                () -> tables.create(
                        "t",
                        FieldDefinition.mapOf("m", String.class, String.class).indexed()));
        refusals.put("java.lang.Object", () -> tables.create("t", FieldDefinition.of("o", Object.class)));
        refusals.put(
                "whole-number",
                () -> tables.create("t", FieldDefinition.of("s", String.class).autoIncrement()));
        refusals.put("a size is", () -> tables.create("t", NUMBER.maxSize(3)));
        refusals.put("There is no table t", () -> tables.get("t"));

        refusals.forEach((words, step) -> assertThatThrownBy(step::run)
                .as(words)
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining(words));

        assertThat(tables.names()).hasSize(3);
    }

    @Test
    void generatedKeysRunOutAtTheEndOfTheirType() {
        StoredTable few =
                db.tables().create("few", FieldDefinition.of("id", byte.class).autoIncrement(127));

        assertThat(few.insert(Map.of()).get("id")).isEqualTo(Byte.MAX_VALUE);
        assertThatThrownBy(() -> few.insert(Map.of()))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("wider type");
    }

    @Test
    void groupCannotCreateATableThatItsSnapshotIsTooOldToShow() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            db.tables().create("t", NUMBER);

            assertThatThrownBy(() -> group.tables().create("t", FieldDefinition.of("other", int.class)))
                    .hasMessageContaining("There is a table t");
        }
        assertThat(table("t").fields()).hasSize(1);
    }

    @Test
    void ofThreadsThatCreateOneNameExactlyOneSucceeds() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (int round = 0; round < 50; round++) {
                String name = "t" + round;
                var start = new CyclicBarrier(4);
                Callable<Integer> attempt = () -> {
                    start.await();
                    try {
                        db.tables().create(name, NUMBER);
                        return 1;
                    } catch (SchemaException e) {
                        return 0;
                    }
                };
                int created = 0;
                for (Future<Integer> outcome : threads.invokeAll(Collections.nCopies(4, attempt))) {
                    created += outcome.get();
                }
                assertThat(created).isOne();
            }
        } finally {
            threads.shutdownNow();
        }
    }
}
