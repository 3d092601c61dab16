package dev.rize.benchmark.objectbox;

import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Tally;
import io.objectbox.BoxStore;
import io.objectbox.annotation.Backlink;
import io.objectbox.annotation.Entity;
import io.objectbox.annotation.Id;
import io.objectbox.annotation.Index;
import io.objectbox.relation.ToMany;

/** An order. ObjectBox's native code makes it through the constructor that takes every property. */
@Entity
public class BoxOrder {
    @Id(assignable = true)
    long id;

    @Index
    String customer;

    long placed;
    long total;

    @Backlink(to = "order")
    ToMany<BoxItem> items = new ToMany<>(this, BoxOrder_.items);

    transient BoxStore __boxStore;

    public BoxOrder(long id, String customer, long placed, long total) {
        this.id = id;
        this.customer = customer;
        this.placed = placed;
        this.total = total;
    }

    static BoxOrder of(Dataset data, int id) {
        return new BoxOrder(id, data.customer(id), data.placed(id), data.total(id));
    }

    void addTo(Tally tally) {
        tally.order(this, id, customer, placed, total);
    }
}
