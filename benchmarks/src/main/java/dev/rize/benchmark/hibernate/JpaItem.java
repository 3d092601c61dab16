package dev.rize.benchmark.hibernate;

import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Tally;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;

/** An item, whose order is loaded only on use. */
@Entity
@Table(name = "items")
public class JpaItem {
    @Id
    int id;

    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "order_id")
    JpaOrder order;

    String product;
    int quantity;
    long price;

    protected JpaItem() {}

    JpaItem(Dataset data, JpaOrder order, int position) {
        this.id = Dataset.item(order.id, position);
        this.order = order;
        this.product = data.product(id);
        this.quantity = data.quantity(id);
        this.price = data.price(id);
    }

    void addTo(Tally tally) {
        tally.item(this, id, order.getId(), product, quantity, price);
    }
}
