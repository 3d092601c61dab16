package dev.rize.benchmark.spring.onjpa;

import dev.rize.benchmark.shop.Dataset;
import dev.rize.benchmark.shop.Tally;
import dev.rize.benchmark.spring.Sale;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.Table;

@Entity
@Table(indexes = {@Index(columnList = "customer"), @Index(columnList = "placed, id")})
class JpaSale implements Sale {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    int id;

    String customer = "";
    long placed;
    long total;

    JpaSale() {}

    JpaSale(Dataset data, int order) {
        customer = data.customer(order);
        placed = data.placed(order);
        total = data.total(order);
    }

    @Override
    public void addTo(Tally tally) {
        tally.order(this, id, customer, placed, total);
    }
}
