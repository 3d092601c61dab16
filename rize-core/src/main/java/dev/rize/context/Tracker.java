package dev.rize.context;

import dev.rize.spi.Proxied;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tracked entries of a context: in the order in which they came, by key, and by object. */
final class Tracker {
    final IdentityMap byKey = new IdentityMap();

    private final Session session;
    private List<Entry> entries = new ArrayList<>();

    // A proxy carries its entry. Other objects are indexed only once one is looked up, which reading never does.
    private @Nullable IdentityHashMap<Object, Entry> byObject;
    private int indexed;

    /** A context that is cleared is usually filled again as far, so its tables start at that size. */
    private int lastSize;

    private boolean replacedRecords;

    Tracker(Session session) {
        this.session = session;
    }

    List<Entry> entries() {
        return entries;
    }

    void track(Entry entry) {
        entries.add(entry);
        if (entry.row != null) {
            byKey.add(entry);
        }
    }

    @Nullable
    Entry entryOf(Object entity) {
        if (entity instanceof Proxied proxy
                && proxy.rize$loader() instanceof Entry entry
                && entry.session == session
                && entry.isTracked()) {
            return entry;
        }
        if (entity instanceof Proxied) {
            return null;
        }
        if (byObject == null) {
            byObject = new IdentityHashMap<>(Math.max(lastSize, entries.size()));
        }
        for (; indexed < entries.size(); indexed++) {
            Entry entry = entries.get(indexed);
            if (!(entry.entity instanceof Proxied)) {
                byObject.put(entry.entity, entry);
            }
        }
        Entry entry = byObject.get(entity);
        return entry != null && entry.isTracked() ? entry : null;
    }

    /** Has another object find an entry too. */
    void alias(Entry entry, Object entity) {
        replacedRecords = true;
        if (entryOf(entry.entity) == entry && byObject != null) {
            byObject.put(entity, entry);
        }
    }

    /** Whether a record has been replaced since this was last asked. */
    boolean takeReplacedRecords() {
        boolean replaced = replacedRecords;
        replacedRecords = false;
        return replaced;
    }

    /** Stops tracking an entry. It stays among {@link #entries} until the next {@link #sweep}. */
    void drop(Entry entry, Entry.State state) {
        if (entry.row != null) {
            byKey.remove(entry);
        }
        entry.state = state;
    }

    /** Forgets the entries that are no longer tracked. */
    void sweep() {
        int kept = 0;
        int keptIndexed = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.isTracked()) {
                entries.set(kept++, entry);
                keptIndexed += i < indexed ? 1 : 0;
            } else if (byObject != null && i < indexed) {
                byObject.remove(entry.entity);
            }
        }
        entries.subList(kept, entries.size()).clear();
        indexed = keptIndexed;
    }

    void clear() {
        for (Entry entry : entries) {
            entry.state = Entry.State.DETACHED;
        }
        lastSize = Math.min(entries.size(), IdentityMap.MAX_START);
        entries = new ArrayList<>();
        byKey.clear();
        byObject = null;
        indexed = 0;
    }
}
