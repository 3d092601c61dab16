package dev.rize.benchmark.objectbox;

import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Tally;
import io.objectbox.BoxStore;
import io.objectbox.annotation.Entity;
import io.objectbox.annotation.Id;
import io.objectbox.relation.ToOne;

/** An item. Setting the order's key in its own field is the cheapest way to link it. */
@Entity
public class BoxItem {
    @Id(assignable = true)
    long id;

    long orderId;
    String product;
    int quantity;
    long price;
    ToOne<BoxOrder> order = new ToOne<>(this, BoxItem_.order);
    transient BoxStore __boxStore;

    public BoxItem(long id, long orderId, String product, int quantity, long price) {
        this.id = id;
        this.orderId = orderId;
        this.product = product;
        this.quantity = quantity;
        this.price = price;
    }

    static BoxItem of(Dataset data, int order, int position) {
        int id = Dataset.item(order, position);
        return new BoxItem(id, order, data.product(id), data.quantity(id), data.price(id));
    }

    void addTo(Tally tally) {
        tally.item(this, id, orderId, product, quantity, price);
    }
}
