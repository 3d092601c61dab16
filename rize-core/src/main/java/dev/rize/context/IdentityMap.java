package dev.rize.context;

import dev.rize.mapping.EntityType;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entries of stored rows by table and encoded key. Open addressing, so that an entry needs no node. */
final class IdentityMap {
    /** The most entries for which a cleared map makes room again at once. */
    static final int MAX_START = 1 << 14;

    private static final @Nullable Entry[] NO_ENTRIES = new Entry[1];
    private static final int[] NO_HASHES = new int[1];

    private @Nullable Entry[] entries = NO_ENTRIES;
    private int[] hashes = NO_HASHES;
    private int size;
    private int startCapacity = 16;

    @Nullable
    Entry get(EntityType type, byte[] key) {
        int hash = hash(type, key);
        int mask = hashes.length - 1;
        for (int i = hash & mask; hashes[i] != 0; i = (i + 1) & mask) {
            Entry entry = hashes[i] == hash ? entries[i] : null;
            if (entry != null && entry.type.root() == type.root() && Arrays.equals(entry.key, key)) {
                return entry;
            }
        }
        return null;
    }

    /** Adds an entry, and returns the one that had its key, which the caller must remove. */
    @Nullable
    Entry add(Entry entry) {
        if (2 * ++size > hashes.length) {
            grow();
        }
        int hash = hash(entry);
        int mask = hashes.length - 1;
        Entry rival = null;
        int i = hash & mask;
        for (; hashes[i] != 0; i = (i + 1) & mask) {
            Entry other = hashes[i] == hash ? entries[i] : null;
            if (other != null && other.type.root() == entry.type.root() && Arrays.equals(other.key, entry.key)) {
                rival = other;
            }
        }
        entries[i] = entry;
        hashes[i] = hash;
        return rival;
    }

    void remove(Entry entry) {
        int mask = hashes.length - 1;
        int hole = hash(entry) & mask;
        for (; entries[hole] != entry; hole = (hole + 1) & mask) {
            if (hashes[hole] == 0) {
                return;
            }
        }
        // Later entries move back into the hole unless that would put them before their home.
        for (int i = (hole + 1) & mask; hashes[i] != 0; i = (i + 1) & mask) {
            if (((i - hashes[i]) & mask) >= ((i - hole) & mask)) {
                entries[hole] = entries[i];
                hashes[hole] = hashes[i];
                hole = i;
            }
        }
        entries[hole] = null;
        hashes[hole] = 0;
        size--;
    }

    void clear() {
        startCapacity = Math.max(16, 4 * Integer.highestOneBit(Math.min(size, MAX_START)));
        entries = NO_ENTRIES;
        hashes = NO_HASHES;
        size = 0;
    }

    private void grow() {
        @Nullable Entry[] oldEntries = entries;
        int[] oldHashes = hashes;
        int capacity = Math.max(startCapacity, oldHashes.length * (oldHashes.length < 1 << 16 ? 4 : 2));
        entries = new Entry[capacity];
        hashes = new int[capacity];
        for (int i = 0; i < oldHashes.length; i++) {
            if (oldHashes[i] != 0) {
                place(oldEntries[i], oldHashes[i]);
            }
        }
    }

    private void place(@Nullable Entry entry, int hash) {
        int mask = hashes.length - 1;
        int i = hash & mask;
        while (hashes[i] != 0) {
            i = (i + 1) & mask;
        }
        entries[i] = entry;
        hashes[i] = hash;
    }

    private static int hash(Entry entry) {
        return hash(entry.type, Objects.requireNonNull(entry.key));
    }

    /** Never 0, which marks a free place. */
    private static int hash(EntityType type, byte[] key) {
        long hash = type.root().hashCode();
        for (byte b : key) {
            hash = hash * 257 + (b & 0xFF);
        }
        return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32) | Integer.MIN_VALUE;
    }
}
