package dev.rize.benchmark.shop;

/** A reader that also answers questions about all items, for which no index helps. Each call is one unit of work. */
public interface Analyst extends Shop.Reader {
    /** With {@link #LEAST_QUANTITY}, about one item in a hundred passes. */
    long LEAST_PRICE = 19_200;

    int LEAST_QUANTITY = 8;

    /** Reads the items that reach both the least price and the least quantity. */
    void filter(Tally tally);

    /** Reads the ten dearest items, with ties broken by key. */
    void topTen(Tally tally);

    /** Reads the sum of the quantities of each product. */
    void group(Tally tally);
}
