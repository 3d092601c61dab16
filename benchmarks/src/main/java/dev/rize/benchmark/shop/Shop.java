package dev.rize.benchmark.shop;

/** An open database of orders and items. It is thread-safe, and every write is on the disk when it returns. */
public interface Shop extends AutoCloseable {
    /** Builds and inserts a range of orders with their items, in one transaction. Both ends are included. */
    void load(Dataset data, int first, int last);

    /** Inserts one order without items, in a transaction of its own. */
    void insert(Dataset data, int order);

    /** Adds one to the total of each of these distinct orders, in one transaction. */
    void raiseTotals(int[] orders);

    /** A reader for the calling thread. */
    Reader reader();

    @Override
    void close();

    /** Each call is one unit of work: a fresh context, session or read transaction. */
    interface Reader extends AutoCloseable {
        /** Reads each order by its key. */
        void find(int[] orders, Tally tally);

        /** Reads the orders of each customer through the index. */
        void query(String[] customers, Tally tally);

        /** Reads each order by its key, and then its items. */
        void navigate(int[] orders, Tally tally);

        /** Reads all orders and all items, without tracking. */
        void scan(Tally tally);

        @Override
        default void close() {}
    }
}
