package dev.rize.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.document.DocumentStore;
import dev.rize.places.Places;
import dev.rize.query.Query;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test the documents of a real file, and verifies the file at the end. */
abstract class OnDocuments {
    @TempDir
    Path folder;

    Database db;
    DocumentStore documents;

    static class Order {
        long id;
        String customer;
        int priority;
        Address address;
        List<Item> items = new ArrayList<>();
        Map<String, Object> extra;

        static Order of(String customer, int priority, Item... items) {
            var order = new Order();
            order.customer = customer;
            order.priority = priority;
            order.items.addAll(List.of(items));
            return order;
        }
    }

    static class Item {
        String name;
        int quantity;

        Item(String name, int quantity) {
            this.name = name;
            this.quantity = quantity;
        }
    }

    record Address(String city, int zip) {}

    @BeforeEach
    final void open() {
        open(Rize.builder());
    }

    @AfterEach
    final void verifyAndClose() {
        try {
            assertThat(db.verify().problems()).isEmpty();
        } finally {
            db.close();
        }
    }

    final void reopen(Rize.Builder builder) {
        db.close();
        open(builder);
    }

    final Query<Order> orders() {
        return documents.query("orders", Order.class);
    }

    static List<Long> ids(Query<Order> query) {
        return query.stream().map(order -> order.id).toList();
    }

    private void open(Rize.Builder builder) {
        db = Places.open(builder, folder.resolve("test.rize"));
        documents = db.documents();
    }
}
