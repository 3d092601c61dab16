package dev.rize.examples.shop;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** Places an order, reads it back and changes it. Each step opens the file anew, and each run adds an order. */
public final class ShopDemo {
    private final Path file;
    private final PrintStream out;

    ShopDemo(Path file, PrintStream out) {
        this.file = file;
        this.out = out;
    }

    /** Takes the path of the database, which is {@code shop.rize} by default. */
    public static void main(String[] arguments) {
        new ShopDemo(Path.of(arguments.length > 0 ? arguments[0] : "shop.rize"), System.out).run();
    }

    void run() {
        placeOrder();
        printLatestOrder();
        dropTwoLines();
        printLatestOrder();
        printCounts();
    }

    private void placeOrder() {
        try (var shop = new ShopContext(file)) {
            Order order = shop.orders.createProxy();
            order.setCustomerName("Ada");
            order.getOrderItems().add(new OrderItem(item(shop, "Pillow", "19.90"), 2));
            order.getOrderItems().add(new OrderItem(item(shop, "Blanket", "45.00"), 1));
            order.getOrderItems().add(new OrderItem(item(shop, "Candle", "3.25"), 4));
            shop.orders.add(order);
            int rows = shop.saveChanges();
            out.println("Saved " + rows + " rows in one commit.");
        }
    }

    /** A new item needs no add: it is saved with the line that refers to it. */
    private static Item item(ShopContext shop, String name, String price) {
        return shop.items.where(Item_.name.eq(name)).first().orElseGet(() -> new Item(name, new BigDecimal(price)));
    }

    private void printLatestOrder() {
        try (var shop = new ShopContext(file)) {
            Order order = latestOrder(shop);
            out.println("Order " + order.getOrderId() + " for " + order.getCustomerName());
            for (OrderItem line : order.getOrderItems()) {
                out.println("  " + line.getQuantity() + " x " + line.getItem().getName() + " = " + line.amount());
            }
        }
    }

    private void dropTwoLines() {
        try (var shop = new ShopContext(file)) {
            List<OrderItem> lines = latestOrder(shop).getOrderItems();
            OrderItem takenOut = lines.remove(2); // its row stays, without an order
            OrderItem deleted = lines.get(1);
            shop.orderItems.remove(deleted); // its row goes, and it leaves the list
            shop.saveChanges();
            out.println("Took out the " + takenOut.getItem().getName() + " line and deleted the "
                    + deleted.getItem().getName() + " line.");
        }
    }

    private void printCounts() {
        try (var shop = new ShopContext(file)) {
            long loose = shop.orderItems.where(OrderItem_.order.isNull()).count();
            out.println("Orders: " + shop.orders.count() + ", lines: " + shop.orderItems.count()
                    + ", lines without an order: " + loose);
        }
    }

    private static Order latestOrder(ShopContext shop) {
        return shop.orders.orderBy(Order_.orderId.desc()).first().orElseThrow();
    }
}
