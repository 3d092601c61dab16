package dev.rize.context;

import dev.rize.encoding.ValueWriter;
import dev.rize.mapping.LinkTable;
import dev.rize.mapping.Model;
import dev.rize.mapping.ToMany;
import dev.rize.spi.Cursor;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the application did to one collection whose links Rize keeps, and the writes that follow from it. */
final class LinkEdits {
    private static final long UNKNOWN = -1;

    final Entry holder;
    final ToMany collection;
    final Set<Entry> added = new LinkedHashSet<>();
    final List<Entry> removed = new ArrayList<>();

    /** The members that stay, if the order has changed. They are among {@link #added}, which then gives that order. */
    final Set<Entry> kept = new HashSet<>(0);

    LinkEdits(Entry holder, ToMany collection) {
        this.holder = holder;
        this.collection = collection;
    }

    /**
     * Removals go first, so that a member can move from one collection to another. What the inverse side adds goes last,
     * behind the order that the owner gave. Returns the rows written.
     */
    static int write(List<LinkEdits> all, Model model, TableWriter writer) {
        int written = 0;
        for (LinkEdits edits : all) {
            written += edits.writeRemoved(writer, model.table(edits.collection.links(), writer.catalog()));
        }
        List<LinkEdits> ownersFirst = new ArrayList<>(all);
        ownersFirst.sort(Comparator.comparing(edits -> !edits.collection.ownsLinks()));
        var scratch = new ValueWriter();
        for (LinkEdits edits : ownersFirst) {
            if (edits.holder.state != Entry.State.REMOVED) {
                written += edits.writeAdded(writer, model.table(edits.collection.links(), writer.catalog()), scratch);
            }
        }
        return written;
    }

    private int writeRemoved(TableWriter writer, Table table) {
        var rows = new LinkRows(writer.current(), collection.links(), table);
        int written = 0;
        for (Entry element : removed) {
            byte[] key = table.keyOf(rows.between(collection, holder.newest(), element.newest()));
            if (writer.delete(table, key)) {
                written++;
            }
        }
        return written;
    }

    private int writeAdded(TableWriter writer, Table table, ValueWriter scratch) {
        LinkTable links = collection.links();
        boolean reordered = !kept.isEmpty();
        int written = 0;
        long next = reordered ? 0 : UNKNOWN;
        for (Entry element : added) {
            var rows = new LinkRows(writer.current(), links, table);
            @Nullable Object[] link = rows.between(collection, holder.newest(), element.newest());
            byte[] key = table.keyOf(link);
            byte[] stored = writer.get(table, key);
            // A new order moves the links that exist, and brings back none that was removed elsewhere.
            boolean needed = stored == null ? !kept.contains(element) : reordered;
            if (!needed || element.state == Entry.State.REMOVED) {
                continue;
            }
            if (next == UNKNOWN || !collection.ownsLinks()) {
                next = rows.nextPosition(link);
            }
            link[links.positionColumn()] = next++;
            if (stored == null) {
                leaveEarlierOwner(writer, rows, element);
                writer.insert(table, link, scratch);
                written++;
            } else if (rows.positionOf(table.decode(stored)) != rows.positionOf(link)) {
                writer.update(table, key, stored, link, scratch);
                written++;
            }
        }
        return written;
    }

    private static void leaveEarlierOwner(TableWriter writer, LinkRows rows, Entry member) {
        if (!rows.links().isShared()) {
            Cursor earlier = rows.at(rows.links().member(), member.newest()).open();
            if (earlier.next()) {
                writer.delete(rows.table(), earlier.key());
            }
        }
    }
}
