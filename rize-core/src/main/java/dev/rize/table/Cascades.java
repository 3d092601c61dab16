package dev.rize.table;

import dev.rize.annotation.OnDelete;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.CorruptionException;
import dev.rize.spi.Cursor;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries each delete of a batch one step further: to the rows that refer to the deleted one, and to those that it owns. */
final class Cascades {
    private final TableWriter writer;
    private final boolean replaying;

    /** Takes a batch, and whether it repeats the changes of a group, whose own cascades are among them. */
    Cascades(TableWriter writer, boolean replaying) {
        this.writer = writer;
        this.replaying = replaying;
    }

    /** Takes a delete, and whether it was asked for and is not itself a cascade. */
    void follow(RowChange change, boolean direct) {
        @Nullable Object[] deleted = Objects.requireNonNull(change.before());
        for (Relation relation : writer.catalog().relationsTo(change.table())) {
            if (relation.onDelete() != OnDelete.RESTRICT && relation.withdraws(deleted, null)) {
                List<byte[]> keys = new ArrayList<>();
                for (Cursor entry = relation.orphans(writer.current(), deleted); entry.next(); ) {
                    keys.add(relation.childIndex().rowKey(entry));
                }
                keys.forEach(key -> release(relation, key));
            }
        }
        for (Relation relation : writer.catalog().relationsFrom(change.table())) {
            if (relation.key().owning() != ForeignKey.Owning.NEVER
                    && relation.refers(deleted)
                    && takesTarget(relation, deleted, direct)) {
                relation.parentKeys(writer.current(), deleted).forEach(key -> writer.delete(relation.parent(), key));
            }
        }
    }

    /** A replayed delete has taken its targets already, and a link that is deleted directly has only let go of one. */
    private boolean takesTarget(Relation relation, @Nullable Object[] deleted, boolean direct) {
        if (relation.key().owning() == ForeignKey.Owning.ALWAYS) {
            return !(direct && replaying) && !relation.isHandedOn(writer.current(), deleted);
        }
        return !direct
                && writer.catalog().relationsFrom(relation.child()).stream()
                        .anyMatch(other -> other != relation && !other.parentExists(writer.current(), deleted));
    }

    private void release(Relation relation, byte[] key) {
        Table child = relation.child();
        byte[] row = writer.get(child, key);
        if (row == null) {
            throw new CorruptionException("An index of " + child.name()
                    + " names a row that is not there. Salvage the file, which builds its indexes again.");
        }
        @Nullable Object[] before = child.decode(row);
        if (relation.onDelete() == OnDelete.CASCADE) {
            writer.apply(new RowChange(child, key, row, null, before, null));
            return;
        }
        @Nullable Object[] after = before.clone();
        relation.clear(after);
        child.raiseVersion(after);
        writer.apply(new RowChange(
                child, key, row, child.encode(child.fullLayout(), after, new ValueWriter()), before, after));
    }
}
