package dev.rize.cli.cell;

/** The order of day, month and year in a date that does not show it. */
public enum DateOrder {
    DMY("day first", 1),
    MDY("month first", 2),
    YMD("year first", 4);

    final String description;

    /** Its place in a set of orders. */
    final int bit;

    DateOrder(String description, int bit) {
        this.bit = bit;
        this.description = description;
    }
}
