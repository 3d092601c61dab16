package dev.rize.query;

/**
 * One step of an order, made by {@link Attribute#asc} or {@link Attribute#desc}.
 *
 * @param <T> the entity class
 */
public final class Sort<T> {
    private final Attribute<T, ?> attribute;
    private final boolean descending;

    Sort(Attribute<T, ?> attribute, boolean descending) {
        this.attribute = attribute;
        this.descending = descending;
    }

    public Attribute<T, ?> attribute() {
        return attribute;
    }

    public boolean isDescending() {
        return descending;
    }
}
