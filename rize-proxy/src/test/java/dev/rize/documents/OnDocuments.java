package dev.rize.documents;

import dev.rize.document.DocumentStore;
import dev.rize.places.OnDatabase;
import dev.rize.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The documents of a database. */
abstract class OnDocuments extends OnDatabase {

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

    @Override
    protected final void opened() {
        documents = db.documents();
    }

    final Query<Order> orders() {
        return documents.query("orders", Order.class);
    }

    static List<Long> ids(Query<Order> query) {
        return query.stream().map(order -> order.id).toList();
    }
}
