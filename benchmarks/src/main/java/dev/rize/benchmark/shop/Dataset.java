package dev.rize.benchmark.shop;

/** The rows that every engine stores. Each value is a seeded hash of its key, and keys start at 1. */
public final class Dataset {
    public static final int ITEMS_PER_ORDER = 4;
    public static final int ROWS_PER_ORDER = 1 + ITEMS_PER_ORDER;

    private static final int ORDERS_PER_CUSTOMER = 10;
    private static final int PRODUCTS = 1000;
    private static final long SEED = 20_170_914;

    private final int orders;
    private final String[] customers;
    private final String[] products = names("Product ", PRODUCTS);

    public Dataset(int orders) {
        this.orders = orders;
        this.customers = names("Customer ", Math.max(1, orders / ORDERS_PER_CUSTOMER));
    }

    /** How many orders a full load has. Higher keys have values too, for later inserts. */
    public int orders() {
        return orders;
    }

    public String customer(int order) {
        return customers[draw(order, 1, customers.length)];
    }

    public long placed(int order) {
        return 1_700_000_000_000L + 1000L * draw(order, 2, 30_000_000);
    }

    public long total(int order) {
        return 100L + draw(order, 3, 100_000);
    }

    /** The key of an order's item, where the first has position 0. */
    public static int item(int order, int position) {
        return (order - 1) * ITEMS_PER_ORDER + position + 1;
    }

    public String product(int item) {
        return products[draw(item, 4, PRODUCTS)];
    }

    public int quantity(int item) {
        return 1 + draw(item, 5, 9);
    }

    public long price(int item) {
        return 100L + draw(item, 6, 20_000);
    }

    /** The checksum that a correct engine gives for reading these orders, if none was updated. */
    public long checksumOf(int[] keys) {
        var tally = new Tally();
        for (int order : keys) {
            tally.order(this, order, customer(order), placed(order), total(order));
        }
        return tally.sum();
    }

    private static int draw(int key, int field, int bound) {
        long bits = (SEED + 8L * key + field) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
        return (int) (((bits >>> 32) * bound) >>> 32);
    }

    private static String[] names(String prefix, int count) {
        var names = new String[count];
        for (int i = 0; i < count; i++) {
            names[i] = prefix + i;
        }
        return names;
    }
}
