package dev.rize.benchmark.rize;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Tally;
import java.util.ArrayList;
import java.util.List;

class Order {
    @Key
    int id;

    @Index
    String customer;

    long placed;
    long total;

    @NavigationCollection("order")
    List<Item> items = new ArrayList<>();

    Order() {}

    Order(Dataset data, int id) {
        this.id = id;
        this.customer = data.customer(id);
        this.placed = data.placed(id);
        this.total = data.total(id);
    }

    void addTo(Tally tally) {
        tally.order(this, id, customer, placed, total);
    }
}
