package dev.rize.benchmark.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** An order with an address and its lines inside it. */
public record OrderDocument(long id, String customer, long placed, Address address, List<Line> lines) {
    private static final int LINES = 4;
    private static final int ORDERS_PER_CUSTOMER = 10;

    /** Where it goes. */
    public record Address(String city, int zip) {}

    /** What was ordered. */
    public record Line(String product, int quantity, long price) {}

    /** The same for every engine, given how many orders there are in all. */
    public static OrderDocument of(int id, int orders) {
        var random = new SplittableRandom(id);
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < LINES; i++) {
            lines.add(new Line("product-" + random.nextInt(1000), 1 + random.nextInt(9), 100 + random.nextInt(10_000)));
        }
        int town = random.nextInt(500);
        return new OrderDocument(
                id,
                customer(random.nextInt(customers(orders))),
                1_700_000_000_000L + 1000L * id,
                new Address("city-" + town, 1000 + town),
                lines);
    }

    public static int customers(int orders) {
        return Math.max(1, orders / ORDERS_PER_CUSTOMER);
    }

    public static String customer(int number) {
        return "customer-" + number;
    }

    /** Reads every value, for a checksum that does not depend on the order of results. */
    public long sum() {
        long sum = id + customer.hashCode() + placed + address.city.hashCode() + address.zip;
        for (Line line : lines) {
            sum += line.product.hashCode() + line.quantity * line.price;
        }
        return sum;
    }
}
