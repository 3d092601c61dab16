package dev.rize.benchmark.shop;

/** An order, for the engines that are mapped by hand. */
public record OrderRow(int id, String customer, long placed, long total) {
    public static OrderRow of(Dataset data, int id) {
        return new OrderRow(id, data.customer(id), data.placed(id), data.total(id));
    }

    public void addTo(Tally tally) {
        tally.order(this, id, customer, placed, total);
    }
}
