package dev.rize;

import dev.rize.table.store.Group;

/**
 * Saves that commit together, from one context or several. Queries in the group see its saves; nobody else does until
 * it commits.
 *
 * <pre>{@code
 * try (var group = db.createTransactionGroup(); var shop = new ShopContext(group)) {
 *     shop.orders.add(order);
 *     shop.saveChanges();
 *     group.commit();
 * }
 * }</pre>
 *
 * <p>A group belongs to no thread, and serves one at a time. After a commit or a rollback, its next use starts a new
 * transaction.
 */
public final class TransactionGroup extends DataStore implements AutoCloseable {
    private final Group group;

    TransactionGroup(Group group, Database database) {
        super(group, database);
        this.group = group;
    }

    /**
     * Makes what the contexts have saved durable and visible. It does not save their other edits. If the commit of an
     * ordinary group fails, nothing is stored and the group stays as it was, to be mended and committed or rolled back.
     *
     * @throws dev.rize.error.ConflictException if someone else has written one of the same rows first
     * @throws dev.rize.error.ConstraintException if the rows break a constraint together with what others committed
     */
    public void commit() {
        group.commit();
    }

    /**
     * Abandons the saves. The group's contexts are cleared, and the keys and versions that they filled in are reset.
     * The objects keep their values and relationships, so {@code add} or {@code update} saves the same work again. That
     * reaches no object of a context that was cleared since, or that an exclusive group's caller no longer holds.
     */
    public void rollback() {
        group.rollback();
    }

    /** Rolls back what has not been committed. */
    @Override
    public void close() {
        group.close();
    }
}
