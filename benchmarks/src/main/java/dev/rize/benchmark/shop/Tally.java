package dev.rize.benchmark.shop;

/**
 * A checksum over every field of the rows that one thread reads, in any order. It also holds on to the latest objects,
 * so that the JIT cannot avoid making them.
 */
public final class Tally {
    private final Object[] latest = new Object[64];
    private long rows;
    private long sum;

    public void order(Object row, long id, String customer, long placed, long total) {
        add(row, ((id * 31 + customer.hashCode()) * 31 + placed) * 31 + total);
    }

    public void item(Object row, long id, long order, String product, int quantity, long price) {
        add(row, (((id * 37 + order) * 37 + product.hashCode()) * 37 + quantity) * 37 + price);
    }

    public void total(Object row, String product, long quantity) {
        add(row, product.hashCode() * 41L + quantity);
    }

    public long sum() {
        return sum;
    }

    private void add(Object row, long fields) {
        latest[(int) rows++ & (latest.length - 1)] = row;
        // A plain sum would not notice two rows that had swapped a value.
        long mixed = fields * 0x9E3779B97F4A7C15L;
        sum += mixed ^ (mixed >>> 29);
    }
}
