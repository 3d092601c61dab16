package dev.rize.benchmark.rize;

import dev.rize.annotation.Key;
import dev.rize.annotation.Relationship;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Tally;

class Item {
    @Key
    int id;

    int orderId;
    String product;
    int quantity;
    long price;

    @Relationship(foreignKey = "orderId", references = "id")
    private Order order;

    Item() {}

    Item(Dataset data, Order parent, int position) {
        this.id = Dataset.item(parent.id, position);
        this.orderId = parent.id;
        this.product = data.product(id);
        this.quantity = data.quantity(id);
        this.price = data.price(id);
        this.order = parent;
    }

    Order getOrder() {
        return order;
    }

    void addTo(Tally tally) {
        tally.item(this, id, orderId, product, quantity, price);
    }
}
