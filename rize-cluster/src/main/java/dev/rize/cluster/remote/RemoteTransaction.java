package dev.rize.cluster.remote;

import dev.rize.cluster.remote.Change.Action;
import dev.rize.cluster.remote.Change.Expect;
import dev.rize.error.ConflictException;
import dev.rize.spi.Cursor;
import dev.rize.spi.Draft;
import dev.rize.spi.SharedStorage;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Spaces;
import dev.rize.spi.Storage;
import dev.rize.spi.Transaction;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps its writes locally until it commits. Unless it is exclusive, it also keeps a record of what it read. */
final class RemoteTransaction extends DraftReads implements Transaction {
    /** How it stands to other writers. */
    enum Mode {
        PRESUMED,
        EXACT,
        EXCLUSIVE
    }

    private final RemoteStorage storage;
    private final Mode mode;
    private final Scratch writes;
    private final @Nullable Scratch notes;
    private final @Nullable ReadSet reads;
    private final NavigableSet<Integer> written = new TreeSet<>();
    private Set<Integer> cleared = Set.of();
    private Set<Integer> clearedAtSavepoint = Set.of();
    private boolean ended;

    RemoteTransaction(RemoteStorage storage, RemoteSnapshot remote, Mode mode, Scratch.Pool scratches) {
        super(remote);
        this.storage = storage;
        this.mode = mode;
        this.writes = scratches.take();
        this.notes = mode == Mode.EXCLUSIVE ? null : scratches.take();
        this.reads = notes == null ? null : new ReadSet(remote, notes.draft());
    }

    @Override
    PendingWrites state() {
        return new PendingWrites(draft(), cleared, reads == null ? remote : reads);
    }

    @Override
    public void put(int space, byte[] key, byte[] value) {
        draftOf(space).put(space, key, PendingWrites.encode(value));
    }

    @Override
    public void delete(int space, byte[] key) {
        if (key.length <= Storage.MAX_KEY_BYTES) {
            draftOf(space).put(space, key, PendingWrites.encode(null));
        }
    }

    @Override
    public void clear(int space) {
        if (mode == Mode.EXCLUSIVE) {
            draftOf(space);
            writes.clear(space);
            cleared = Stream.concat(cleared.stream(), Stream.of(space)).collect(Collectors.toUnmodifiableSet());
            return;
        }
        try (Snapshot before = snapshot()) {
            for (Cursor entry = before.scan(space, Change.NONE, null); entry.next(); ) {
                delete(space, entry.key());
            }
        }
    }

    @Override
    public void assume(int space, byte[] key, byte @Nullable [] value) {
        if (mode == Mode.PRESUMED && reads != null && !draft().contains(space, key)) {
            reads.assume(space, key, value);
        }
    }

    @Override
    public Spaces unchecked() {
        return new PendingWrites(draft(), cleared, remote);
    }

    @Override
    public boolean confirm() {
        return (reads == null || !reads.hasAssumed()) && remote.confirm();
    }

    @Override
    public Snapshot snapshot() {
        return new Frozen(draft().snapshot(), state());
    }

    @Override
    public void savepoint() {
        draft().savepoint();
        clearedAtSavepoint = cleared;
    }

    @Override
    public void rollbackToSavepoint() {
        draft().rollbackToSavepoint();
        cleared = clearedAtSavepoint;
    }

    @Override
    public void commit() {
        try {
            PendingWrites state = state();
            if (!written.isEmpty() || (reads != null && reads.hasAssumed())) {
                storage.commit(remote.session(), changes(state), changesSchema(state));
            } else if (!remote.confirm()) {
                throw new ConflictException(
                        "Someone has changed the schema of " + storage.name() + ". Repeat the work.");
            }
        } finally {
            close();
        }
    }

    @Override
    public synchronized void close() {
        if (!ended) {
            ended = true;
            try (remote;
                    writes;
                    notes) {
                written.clear();
            }
        }
    }

    private boolean changesSchema(PendingWrites state) {
        int space = SharedStorage.SCHEMA_SPACE;
        return mode == Mode.EXCLUSIVE
                && (cleared.contains(space)
                        || state.local().scan(space, Change.NONE, null).next());
    }

    private Changes changes(PendingWrites state) {
        ReadSet read = reads;
        if (read == null) {
            return new Changes(
                    null,
                    List.of(),
                    List.copyOf(cleared),
                    () -> Walk.join(written, space -> entries(space, noNotes(space))),
                    List.of());
        }
        List<Integer> claims = read.settle(state);
        Set<Integer> spaces = new TreeSet<>(written);
        spaces.addAll(read.spaces());
        return new Changes(
                Versions.encode(version()),
                claims,
                List.of(),
                () -> Walk.join(spaces, space -> entries(space, read.notesOf(space))),
                () -> read.counts(state));
    }

    private Cursor noNotes(int space) {
        return draft().scan(space, Change.NONE, null, false, 0);
    }

    private Iterator<Change> entries(int space, Cursor noted) {
        var keys = new PendingWrites.Merged(noted, draft().scan(space, Change.NONE, null), false, Long.MAX_VALUE);
        return new Walk<>(() -> {
            if (!keys.nextKey()) {
                return null;
            }
            byte[] put = keys.isWritten() ? keys.writtenValue() : null;
            return new Change(
                    Keys.flat(space, keys.key()),
                    keys.isStored() ? ReadSet.expectOf(noted.value()) : Expect.ANYTHING,
                    keys.isStored() ? ReadSet.fingerprintOf(noted.value()) : Change.NONE,
                    put != null ? Action.PUT : keys.isWritten() ? Action.DELETE : Action.KEEP,
                    put != null ? put : Change.NONE);
        });
    }

    private Draft draftOf(int space) {
        if (space == SharedStorage.SCHEMA_SPACE && mode != Mode.EXCLUSIVE) {
            throw new IllegalStateException("Only an exclusive transaction writes to the space of the schema.");
        }
        Draft draft = draft();
        written.add(space);
        return draft;
    }

    private Draft draft() {
        storage.checkOpen();
        return writes.draft();
    }

    private final class Frozen extends DraftReads implements Snapshot {
        private final Snapshot local;
        private final PendingWrites state;

        Frozen(Snapshot local, PendingWrites now) {
            super(RemoteTransaction.this.remote);
            this.local = local;
            this.state = new PendingWrites(local, now.cleared(), now.base());
        }

        @Override
        PendingWrites state() {
            storage.checkOpen();
            return state;
        }

        @Override
        public void close() {
            local.close();
        }
    }
}
