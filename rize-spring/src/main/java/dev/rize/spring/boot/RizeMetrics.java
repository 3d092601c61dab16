package dev.rize.spring.boot;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.BaseUnits;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.io.File;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.util.StringUtils;

/** Counts transactions by outcome, and measures the file. No meter reads a page. */
final class RizeMetrics implements MeterBinder, TransactionExecutionListener {
    private final @Nullable String file;
    private final LongAdder active = new LongAdder();
    private final LongAdder committed = new LongAdder();
    private final LongAdder rolledBack = new LongAdder();
    private final LongAdder failed = new LongAdder();

    /** Spring reports a commit that failed as a rollback. */
    private final Set<TransactionExecution> committing = ConcurrentHashMap.newKeySet();

    RizeMetrics(@Nullable String file) {
        this.file = file;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Map.of("committed", committed, "rolled-back", rolledBack, "failed", failed)
                .forEach((outcome, count) -> FunctionCounter.builder("rize.transactions", count, LongAdder::sum)
                        .tag("outcome", outcome)
                        .description("Transactions that have ended")
                        .register(registry));
        Gauge.builder("rize.transactions.active", active, LongAdder::sum)
                .description("Transactions that are open")
                .register(registry);
        if (StringUtils.hasText(file)) {
            Gauge.builder("rize.file.size", new File(file), File::length)
                    .strongReference(true)
                    .baseUnit(BaseUnits.BYTES)
                    .description("The length of the database file")
                    .register(registry);
        }
    }

    @Override
    public void afterBegin(TransactionExecution transaction, @Nullable Throwable failure) {
        if (failure == null) {
            active.increment();
        }
    }

    @Override
    public void beforeCommit(TransactionExecution transaction) {
        committing.add(transaction);
    }

    @Override
    public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
        active.decrement();
        committing.remove(transaction);
        (failure == null ? committed : failed).increment();
    }

    @Override
    public void afterRollback(TransactionExecution transaction, @Nullable Throwable failure) {
        active.decrement();
        (committing.remove(transaction) ? failed : rolledBack).increment();
    }
}
