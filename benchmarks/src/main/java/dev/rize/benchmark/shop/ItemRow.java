package dev.rize.benchmark.shop;

/** An item, for the engines that are mapped by hand. */
public record ItemRow(int id, int order, String product, int quantity, long price) {
    public static ItemRow of(Dataset data, int order, int position) {
        int id = Dataset.item(order, position);
        return new ItemRow(id, order, data.product(id), data.quantity(id), data.price(id));
    }

    public void addTo(Tally tally) {
        tally.item(this, id, order, product, quantity, price);
    }
}
