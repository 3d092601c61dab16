package dev.rize.cluster.remote;

import dev.rize.cluster.remote.Change.Action;
import dev.rize.cluster.remote.Change.Expect;
import dev.rize.error.ConflictException;
import dev.rize.error.RizeException;
import dev.rize.error.UnknownOutcomeException;
import dev.rize.spi.Spaces;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what became of a commit whose answer was lost. Each commit also raises the number in a receipt, an entry that only one
 * commit at a time uses. To settle a doubt, a second commit voids the receipt: either it finds the raised number, or the first
 * commit can never pass its own check any more. Thread-safe.
 */
final class Receipts {
    /** A process gives up a receipt at this age, and anyone removes it at seven times that. */
    private static final Duration LIFE = Duration.ofDays(1);

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final int SUSPICIOUS = 3;
    private static final int SWEPT_AT_ONCE = 1000;
    private static final byte[] VOID = new byte[0];

    private final Server server;
    private final Duration patience;
    private final Deque<Receipt> idle = new ArrayDeque<>();

    /** Its key holds the time when it was made. Its number is 0 until it is stored. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Receipt(byte[] key, long made, long number, int failures) {
        Receipt next() {
            return new Receipt(key, made, number + 1, 0);
        }

        Receipt failed() {
            return new Receipt(key, made, number, failures + 1);
        }

        byte[] value() {
            return ByteBuffer.allocate(Long.BYTES).putLong(number).array();
        }

        Change changeTo(byte[] value) {
            return new Change(
                    key,
                    number == 0 ? Expect.ABSENT : Expect.VALUE,
                    number == 0 ? Change.NONE : value(),
                    Action.PUT,
                    value);
        }
    }

    Receipts(Server server, Duration patience) {
        this.server = server;
        this.patience = patience;
    }

    /** Returns false if the connection was lost and nothing was stored. */
    boolean commit(Session session, Changes changes) {
        Receipt receipt = take();
        while ((changes.version() == null || receipt.failures >= SUSPICIOUS) && isStale(receipt, session)) {
            receipt = take();
        }
        try {
            session.commit(changes.with(receipt.changeTo(receipt.next().value())));
        } catch (UnknownOutcomeException doubt) {
            session.close();
            if (!wasStored(receipt, doubt)) {
                return false;
            }
        } catch (RuntimeException e) {
            giveBack(receipt.failed());
            throw e;
        }
        giveBack(receipt.next());
        return true;
    }

    /** Removes this process's receipts, and those that dead processes left long ago. A failure leaves them to the next. */
    void sweep() {
        List<byte[]> keys = new ArrayList<>();
        synchronized (this) {
            idle.stream().filter(receipt -> receipt.number > 0).forEach(receipt -> keys.add(receipt.key));
            idle.clear();
        }
        if (keys.isEmpty()) {
            return;
        }
        try (Session session = server.writer()) {
            if (server.isHeldExclusively()) {
                return;
            }
            byte[] old = keyAt(System.currentTimeMillis() - LIFE.multipliedBy(7).toMillis(), new UUID(0, 0));
            session.fetch(List.of(), List.of(new Range(Keys.RECEIPTS, old, false, SWEPT_AT_ONCE, Spaces.NO_ROWS)))
                    .pages()
                    .get(0)
                    .forEach(entry -> keys.add(entry.key()));
            session.commit(only(keys.stream()
                    .sorted(Keys.ORDER)
                    .map(key -> new Change(key, Expect.ANYTHING, Change.NONE, Action.DELETE, Change.NONE))
                    .toList()));
        } catch (RizeException e) {
            // They are a few bytes each.
        }
    }

    private boolean wasStored(Receipt receipt, UnknownOutcomeException doubt) {
        long start = System.nanoTime();
        do {
            try {
                return settle(receipt);
            } catch (RizeException unreachable) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        } while (Duration.ofNanos(System.nanoTime() - start).compareTo(patience) < 0);
        throw new UnknownOutcomeException(
                "The connection to " + server.name() + " was lost during a commit, and for "
                        + patience.toMillis()
                        + " ms the server could not be asked what became of it. The commit is stored whole or not at all."
                        + " Look for its data before you repeat it.",
                doubt);
    }

    private boolean settle(Receipt receipt) {
        try (Session session = server.writer()) {
            session.commit(only(List.of(receipt.changeTo(VOID))));
            return false;
        } catch (ConflictException changed) {
            try (Session session = server.writer()) {
                byte[] stored = read(receipt, session);
                if (Arrays.equals(stored, VOID)
                        || Arrays.equals(stored, receipt.next().value())) {
                    return !Arrays.equals(stored, VOID);
                }
                throw changed;
            }
        }
    }

    /** A server that was restored, or that does not sync, may have gone back to an earlier number. */
    private static boolean isStale(Receipt receipt, Session session) {
        return receipt.number > 0 && !Arrays.equals(read(receipt, session), receipt.value());
    }

    private static byte @Nullable [] read(Receipt receipt, Session session) {
        return session.fetch(List.of(receipt.key), List.of()).found().stream()
                .findAny()
                .map(Entry::value)
                .orElse(null);
    }

    private synchronized Receipt take() {
        long now = System.currentTimeMillis();
        idle.removeIf(receipt -> now - receipt.made > LIFE.toMillis());
        return idle.isEmpty() ? new Receipt(keyAt(now, UUID.randomUUID()), now, 0, 0) : idle.pop();
    }

    private synchronized void giveBack(Receipt receipt) {
        idle.push(receipt);
    }

    private static byte[] keyAt(long millis, UUID id) {
        return Keys.receipt(ByteBuffer.allocate(3 * Long.BYTES)
                .putLong(millis)
                .putLong(id.getMostSignificantBits())
                .putLong(id.getLeastSignificantBits())
                .array());
    }

    private static Changes only(List<Change> entries) {
        return new Changes(null, List.of(), List.of(), entries, List.of());
    }
}
