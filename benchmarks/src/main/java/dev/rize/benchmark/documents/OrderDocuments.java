package dev.rize.benchmark.documents;

import java.util.List;

/** What each engine does with documents. */
public interface OrderDocuments extends AutoCloseable {
    /** Stores some orders in one durable commit. */
    void store(List<OrderDocument> orders);

    /** Finds the orders of a customer through an index. */
    List<OrderDocument> ordersOf(String customer);

    @Override
    void close();
}
