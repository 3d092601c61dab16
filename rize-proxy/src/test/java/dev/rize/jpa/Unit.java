package dev.rize.jpa;

import java.util.List;

/** A unit of work, as far as Hibernate and Rize have one in common. */
interface Unit {
    void add(Object entity);

    void remove(Object entity);

    /** Saves the state of a detached entity. */
    void merge(Object entity);

    /** Null if there is no such row. */
    <T> T find(Class<T> type, Object key);

    /** In the order of a field. */
    <T> List<T> all(Class<T> type, String order);

    default int count(Class<?> type) {
        return all(type, "id").size();
    }
}
