package dev.rize.benchmark.hibernate;

import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Tally;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;

/** An order, whose items are loaded only on use. */
@Entity
@Table(name = "orders")
public class JpaOrder {
    @Id
    int id;
    /** Left out of updates, which then spare its index. */
    @Column(updatable = false)
    String customer;

    long placed;
    long total;

    @OneToMany(mappedBy = "order")
    List<JpaItem> items = new ArrayList<>();

    protected JpaOrder() {}

    JpaOrder(Dataset data, int id) {
        this.id = id;
        this.customer = data.customer(id);
        this.placed = data.placed(id);
        this.total = data.total(id);
    }

    public int getId() {
        return id;
    }

    void addTo(Tally tally) {
        tally.order(this, id, customer, placed, total);
    }
}
