package dev.rize.table.schema;

import dev.rize.annotation.OnDelete;
import dev.rize.encoding.KeyWriter;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A foreign key joined to the tables and indexes at both of its ends. */
public final class Relation {
    private final ForeignKey key;
    private final Table child;
    private final Table parent;
    private final int[] childColumns;
    private final int[] parentColumns;
    private final Index childIndex;
    private final Index parentIndex;

    Relation(Table child, ForeignKey key, Table parent) {
        this.key = key;
        this.child = child;
        this.parent = parent;
        childColumns = child.positions(key.columns());
        parentColumns = parent.positions(key.targetColumns());
        childIndex = Objects.requireNonNull(child.indexOn(childColumns));
        parentIndex = Objects.requireNonNull(parent.indexOn(parentColumns));
    }

    public Table child() {
        return child;
    }

    public Table parent() {
        return parent;
    }

    public ForeignKey key() {
        return key;
    }

    public OnDelete onDelete() {
        return key.onDelete();
    }

    /** Whether a column of the child is part of the foreign key. */
    public boolean uses(int column) {
        return Arrays.stream(childColumns).anyMatch(part -> part == column);
    }

    /** Whether a child row refers to anything. */
    public boolean refers(@Nullable Object[] childRow) {
        return !Index.anyNull(childRow, childColumns);
    }

    public boolean referToSame(@Nullable Object[] childRow, @Nullable Object[] otherChildRow) {
        return childIndex.agree(childRow, otherChildRow, childColumns);
    }

    /** Whether children may refer to a parent row by values that its new state, null if deleted, no longer has. */
    public boolean withdraws(@Nullable Object[] before, @Nullable Object @Nullable [] after) {
        return !Index.anyNull(before, parentColumns)
                && (after == null || !parentIndex.agree(before, after, parentColumns));
    }

    /** Whether some row has the values that a child row refers to. */
    public boolean parentExists(Spaces spaces, @Nullable Object[] childRow) {
        return existsAsTarget(spaces, parentIndex.prefixOf(childRow, childColumns));
    }

    /** Whether another row has become the one holder of what a deleted child row referred to. */
    public boolean isHandedOn(Spaces spaces, @Nullable Object[] childRow) {
        return childIndex.isUnique()
                && childIndex.columns().length == childColumns.length
                && !keysAt(spaces, childIndex, childIndex.prefixOf(childRow, childColumns))
                        .isEmpty();
    }

    private boolean existsAsTarget(Spaces spaces, byte[] prefix) {
        if (key.targetVariant().isEmpty()) {
            return exists(spaces, prefix);
        }
        for (byte[] each : keysAt(spaces, parentIndex, prefix)) {
            byte[] row = spaces.get(parent.space(), each);
            if (row != null
                    && parent.variantColumn() != Table.NONE
                    && parent.traits().isA(parent.decode(row)[parent.variantColumn()], key.targetVariant())) {
                return true;
            }
        }
        return false;
    }

    /** The keys of the rows that have the values that a child row refers to. */
    public List<byte[]> parentKeys(Spaces spaces, @Nullable Object[] childRow) {
        return keysAt(spaces, parentIndex, parentIndex.prefixOf(childRow, childColumns));
    }

    /** The entries, in {@link #childIndex}, of the children that have no parent once this state of a parent row is gone. */
    public Cursor orphans(Spaces spaces, @Nullable Object[] parentRow) {
        byte[] prefix = childIndex.prefixOf(parentRow, parentColumns);
        boolean replaced = existsAsTarget(spaces, parentIndex.prefixOf(parentRow, parentColumns));
        return spaces.scan(childIndex.space(), prefix, KeyWriter.after(prefix), false, replaced ? 0 : Long.MAX_VALUE);
    }

    /** Announces the read that {@link #parentExists} will make. */
    public void prefetchParent(Spaces spaces, @Nullable Object[] childRow) {
        List<byte[]> prefix = List.of(parentIndex.prefixOf(childRow, childColumns));
        if (isToKey()) {
            spaces.prefetch(parentIndex.space(), prefix);
        } else {
            spaces.prefetchPrefixes(parentIndex.space(), prefix, Spaces.NO_ROWS);
        }
    }

    /** Announces the read that {@link #orphans} will make, and of the rows that a cascade would change. */
    public void prefetchChildren(Spaces spaces, @Nullable Object[] parentRow) {
        boolean withRows = onDelete() != OnDelete.RESTRICT && !childIndex.isPrimary();
        spaces.prefetchPrefixes(
                childIndex.space(),
                List.of(childIndex.prefixOf(parentRow, parentColumns)),
                withRows ? child.space() : Spaces.NO_ROWS);
    }

    public Index childIndex() {
        return childIndex;
    }

    private static List<byte[]> keysAt(Spaces spaces, Index index, byte[] prefix) {
        List<byte[]> keys = new ArrayList<>();
        for (Cursor entry = spaces.scan(index.space(), prefix, KeyWriter.after(prefix)); entry.next(); ) {
            keys.add(index.rowKey(entry));
        }
        return keys;
    }

    private boolean exists(Spaces spaces, byte[] prefix) {
        if (isToKey()) {
            return spaces.contains(parentIndex.space(), prefix);
        }
        return spaces.scan(parentIndex.space(), prefix, KeyWriter.after(prefix), false, 1)
                .next();
    }

    /** The key of the row that a child row refers to, or null if it refers to other columns. */
    public byte @Nullable [] parentKey(@Nullable Object[] childRow) {
        return isToKey() ? parentIndex.prefixOf(childRow, childColumns) : null;
    }

    private boolean isToKey() {
        return parentIndex.isPrimary() && parentColumns.length == parentIndex.columns().length;
    }

    /** Makes a child row refer to nothing. */
    public void clear(@Nullable Object[] childRow) {
        for (int column : child.positions(key.cleared())) {
            childRow[column] = null;
        }
    }

    public String name() {
        return key.name();
    }

    @Override
    public String toString() {
        return child.qualified(key.name());
    }
}
