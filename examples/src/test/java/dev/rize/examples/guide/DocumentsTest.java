package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.annotation.NotIndexed;
import dev.rize.document.DocumentStore;
import dev.rize.query.Query;
import dev.rize.setting.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The examples of the pages on documents and settings. */
class DocumentsTest {
    // example begins
    static class Order {
        long id;
        String zip;
        List<Item> items = new ArrayList<>();

        @NotIndexed
        String remarks;
    }

    record Item(String name, int quantity) {}
    // example ends

    record Window(int width, int height) {}

    private final Database db = Rize.inMemory();

    @AfterEach
    void close() {
        db.close();
    }

    @Test
    void storingAndQuerying() {
        // example begins
        DocumentStore documents = db.documents();
        var order = new Order();
        order.items.add(new Item("Lamp", 2));
        documents.store("orders", order); // sets order.id
        documents.store("orders", "{\"zip\": 1001, \"items\": [{\"name\": \"Rug\"}]}");
        Order again = documents.retrieve("orders", order.id, Order.class).orElseThrow();
        // example ends
        assertThat(again.items).isEqualTo(order.items);

        // example begins
        Query<Order> orders = documents.query("orders", Order.class);
        Query<Order> lamps =
                orders.where(o -> o.items.stream().anyMatch(i -> i.name().equals("Lamp")));
        Query<Order> nearby = orders.where("zip = '1001' OR items.quantity > 10");
        List<String> json = documents
                .query("orders", String.class)
                .where("items.name = Rug")
                .toList();
        // example ends
        assertThat(lamps.refuseScans().toList()).extracting(o -> o.id).containsExactly(1L);
        assertThat(nearby.refuseScans().toList()).extracting(o -> o.zip).containsExactly("1001");
        assertThat(json).containsExactly("{\"id\":2,\"zip\":1001,\"items\":[{\"name\":\"Rug\"}]}");
    }

    @Test
    void chaining() {
        // example begins
        Map<String, Object> invoice = new HashMap<>();
        db.documents()
                .chain()
                .store("orders", new Order(), id -> invoice.put("order", id))
                .store("invoices", invoice)
                .write();
        // example ends
        assertThat(db.documents().retrieve("invoices", 1, Map.class)).contains(Map.of("id", 1L, "order", 1L));
    }

    @Test
    void settings() {
        // example begins
        Settings settings = db.settings();
        settings.set("window", new Window(800, 600));
        Optional<Window> window = settings.get("window", Window.class);
        int volume = settings.get("volume", int.class, 5);
        // example ends
        assertThat(window).contains(new Window(800, 600));
        assertThat(volume).isEqualTo(5);
    }
}
