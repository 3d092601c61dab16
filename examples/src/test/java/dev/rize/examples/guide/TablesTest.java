package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.dynamic.DataRow;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.ResultTable;
import dev.rize.dynamic.StoredTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest extends OnShop {
    @TempDir
    Path folder;

    @Test
    void tableIsCreatedAndWritten() {
        // example begins
        List<FieldDefinition> fields = List.of(
                FieldDefinition.of("id", int.class).autoIncrement(100),
                FieldDefinition.of("name", String.class).required().unique(),
                FieldDefinition.of("city", String.class).defaultValue("Oslo"),
                FieldDefinition.of("scores", int[].class));
        StoredTable people = db.tables().create("people", fields);

        DataRow ada = people.insert(Map.of("name", "Ada", "scores", List.of(9, 7)));
        // example ends
        assertThat(ada).hasToString("{id=100, name=Ada, city=Oslo, scores=[9, 7]}");
        people.insert(Map.of("name", "Bob"));
        // example begins
        people.update(Map.of("city", "London"), ada.get("id"));
        people.updateWhere(Map.of("scores", List.of()), "scores IS NULL");
        people.where("city = ?", "Oslo").deleteAll();
        // example ends
        assertThat(people.toList()).extracting(row -> row.get("city")).containsExactly("London");
    }

    @Test
    void resultIsReadMappedReusedAndSaved() {
        Path file = folder.resolve("sales.rize");
        // example begins
        ResultTable sales = db.tables()
                .get("OrderItem")
                .select("item.name", "quantity")
                .where("quantity > ?", 1)
                .orderBy("!quantity")
                .toTable();

        record Sale(String itemName, long quantity) {}

        List<Sale> mapped = sales.toList(Sale.class);
        int most = sales.get(0).get("quantity", int.class);
        // example ends
        // example begins
        ResultTable names = sales.select("item.name").where("quantity < 4").toTable();
        long count = shop.items.where("name IN ?", names).count();

        Rize.builder().file(file).save("sales", sales);
        // example ends
        assertThat(mapped).containsExactly(new Sale("Candle", 4), new Sale("Pillow", 2));
        assertThat(most).isEqualTo(4);
        assertThat(count).isOne();
        try (Database saved = Rize.open(file)) {
            assertThat(saved.tables().get("sales").count()).isEqualTo(2);
        }
    }
}
