package dev.rize.context;

import dev.rize.encoding.ValueWriter;
import dev.rize.mapping.LinkTable;
import dev.rize.mapping.Model;
import dev.rize.mapping.ToMany;
import dev.rize.spi.Cursor;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the application did to one collection whose links Rize keeps, and the writes that follow from it. */
final class LinkEdits {
    final Entry holder;
    final ToMany collection;
    final List<Entry> added = new ArrayList<>();
    final List<Entry> removed = new ArrayList<>();

    /** Whether {@link #added} holds all the members, in a new order. */
    boolean reordered;

    LinkEdits(Entry holder, ToMany collection) {
        this.holder = holder;
        this.collection = collection;
    }

    /** Removals go first, so that a member can move from one collection to another. Returns the rows written. */
    static int write(List<LinkEdits> all, Model model, TableWriter writer) {
        int written = 0;
        var scratch = new ValueWriter();
        for (boolean adding : new boolean[] {false, true}) {
            for (LinkEdits edits : all) {
                LinkTable links = edits.collection.links();
                Table table = model.table(links, writer.catalog());
                if (edits.holder.state != Entry.State.REMOVED) {
                    written += adding ? edits.writeAdded(writer, table, scratch) : edits.writeRemoved(writer, table);
                }
            }
        }
        return written;
    }

    private int writeRemoved(TableWriter writer, Table table) {
        var rows = new LinkRows(writer.current(), collection.links(), table);
        int written = 0;
        for (Entry element : removed) {
            written += writer.delete(table, table.keyOf(rows.between(collection, holder.newest(), element.newest())))
                    ? 1
                    : 0;
        }
        return written;
    }

    private int writeAdded(TableWriter writer, Table table, ValueWriter scratch) {
        LinkTable links = collection.links();
        int written = 0;
        long next = -1;
        for (Entry element : added) {
            var rows = new LinkRows(writer.current(), links, table);
            @Nullable Object[] link = rows.between(collection, holder.newest(), element.newest());
            byte[] key = table.keyOf(link);
            byte[] stored = writer.get(table, key);
            if (element.state == Entry.State.REMOVED || (stored != null && !reordered)) {
                continue;
            }
            next = next >= 0 && collection.ownsLinks() ? next + 1 : reordered ? 0 : rows.nextPosition(link);
            link[links.positionColumn()] = next;
            if (stored != null) {
                writer.update(table, key, stored, link, scratch);
                continue;
            }
            Cursor earlierOwner = links.isShared()
                    ? null
                    : rows.at(links.member(), element.newest()).open();
            if (earlierOwner != null && earlierOwner.next()) {
                writer.delete(table, earlierOwner.key());
            }
            writer.insert(table, link, scratch);
            written++;
        }
        return written;
    }
}
