package dev.rize.spring.transaction;

import dev.rize.Database;
import dev.rize.TransactionGroup;
import dev.rize.error.RizeException;
import dev.rize.error.UnknownOutcomeException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.transaction.HeuristicCompletionException;
import org.springframework.transaction.IllegalTransactionStateException;
import org.springframework.transaction.NestedTransactionNotSupportedException;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.SmartTransactionObject;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Gives each transaction a group and a context. {@code SERIALIZABLE} takes an exclusive group; every other isolation
 * level reads a snapshot and holds no lock. {@code NESTED} inside a transaction is refused. It is thread-safe.
 */
@SuppressWarnings("serial") // an open database cannot be serialized
public final class RizeTransactionManager extends AbstractPlatformTransactionManager {
    private final RizeTemplate rize;

    /** The thread that has set aside a transaction with the write lock, of which there is one at most. */
    private volatile @Nullable Thread suspendedLockHolder;

    /** Manages the transactions of a template's database. */
    public RizeTransactionManager(RizeTemplate rize) {
        this.rize = rize;
        setNestedTransactionAllowed(true); // so that the refusal is Rize's, which has a remedy
    }

    private static final class Handle implements SmartTransactionObject {
        @Nullable
        Unit unit;

        Unit unit() {
            return Objects.requireNonNull(unit);
        }

        @Override
        public boolean isRollbackOnly() {
            return unit != null && unit.isRollbackOnly();
        }

        @Override
        public void flush() {
            try {
                unit().flush();
            } catch (RizeException e) {
                throw RizeExceptionTranslator.translate(e);
            }
        }
    }

    @Override
    protected Object doGetTransaction() {
        var handle = new Handle();
        handle.unit = rize.bound();
        return handle;
    }

    @Override
    protected boolean isExistingTransaction(Object transaction) {
        return ((Handle) transaction).unit != null;
    }

    @Override
    protected boolean useSavepointForNestedTransaction() {
        throw new NestedTransactionNotSupportedException(
                "Rize has no savepoints, so a NESTED transaction cannot roll back"
                        + " on its own. Use REQUIRED to join the outer one, or REQUIRES_NEW to commit apart from it.");
    }

    @Override
    protected void doBegin(Object transaction, TransactionDefinition definition) {
        boolean readOnly = definition.isReadOnly();
        if (!readOnly && Thread.currentThread().equals(suspendedLockHolder)) {
            throw new IllegalTransactionStateException(
                    "A SERIALIZABLE transaction of this thread holds the write lock, so"
                            + " another one inside it could never commit. Join it with REQUIRED, or make the inner one read-only.");
        }
        boolean exclusive = !readOnly && definition.getIsolationLevel() == TransactionDefinition.ISOLATION_SERIALIZABLE;
        Unit unit = rize.open(newGroup(readOnly, exclusive), readOnly, exclusive);
        int timeout = determineTimeout(definition);
        if (timeout != TransactionDefinition.TIMEOUT_DEFAULT) {
            unit.setTimeoutInSeconds(timeout);
        }
        ((Handle) transaction).unit = unit;
        TransactionSynchronizationManager.bindResource(rize.database, unit);
    }

    private TransactionGroup newGroup(boolean readOnly, boolean exclusive) {
        Database database = rize.database;
        try {
            if (readOnly) {
                return database.createReadOnlyGroup();
            }
            return exclusive ? database.createExclusiveGroup() : database.createTransactionGroup();
        } catch (RizeException e) {
            throw new CannotCreateTransactionException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    protected Object doSuspend(Object transaction) {
        ((Handle) transaction).unit = null;
        var unit = (Unit) TransactionSynchronizationManager.unbindResource(rize.database);
        if (unit.exclusive) {
            suspendedLockHolder = Thread.currentThread();
        }
        return unit;
    }

    @Override
    protected void doResume(@Nullable Object transaction, Object suspended) {
        if (((Unit) suspended).exclusive) {
            suspendedLockHolder = null;
        }
        TransactionSynchronizationManager.bindResource(rize.database, suspended);
    }

    @Override
    protected void doCommit(DefaultTransactionStatus status) {
        try {
            unitOf(status).inTime().commit();
        } catch (UnknownOutcomeException e) {
            // Any other error would have Spring tell its listeners that the transaction was rolled back.
            throw new HeuristicCompletionException(HeuristicCompletionException.STATE_UNKNOWN, e);
        } catch (RizeException e) {
            throw RizeExceptionTranslator.translate(e);
        } finally {
            end(status);
        }
    }

    @Override
    protected void doRollback(DefaultTransactionStatus status) {
        end(status);
    }

    /**
     * Rolls back what is not committed. It is done before the after-commit callbacks, so that what they write starts a transaction
     * and is not lost in this one, and what they load does not take the write lock again.
     */
    private void end(DefaultTransactionStatus status) {
        unbind();
        unitOf(status).group.close();
    }

    private void unbind() {
        TransactionSynchronizationManager.unbindResourceIfPossible(rize.database);
    }

    @Override
    protected void doSetRollbackOnly(DefaultTransactionStatus status) {
        unitOf(status).setRollbackOnly();
    }

    @Override
    protected void doCleanupAfterCompletion(Object transaction) {
        unbind();
        ((Handle) transaction).unit().close();
    }

    private static Unit unitOf(DefaultTransactionStatus status) {
        return ((Handle) status.getTransaction()).unit();
    }
}
