package dev.rize.context;

import dev.rize.cursor.ArrayCursor;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.query.plan.Planner;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a remote storage a page ahead, and has it fetch what their includes and eager navigations will need: one
 * round trip for each step of a path, in place of one for each entity.
 */
final class Lookahead extends ArrayCursor {
    private static final int PAGE_ROWS = 256;
    private static final int PAGE_BYTES = 1 << 20;

    private final Session session;
    private final View view;
    private final EntityType type;
    private final List<List<Navigator>> paths;
    private final Cursor source;
    private Iterator<Found> page = Collections.emptyIterator();

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Found(byte[] key, byte[] row) {}

    private Lookahead(Session session, View view, EntityType type, List<List<Navigator>> paths, Cursor source) {
        this.session = session;
        this.view = view;
        this.type = type;
        this.paths = paths;
        this.source = source;
    }

    /** The same rows, with no look ahead if that would save nothing. */
    static Cursor over(Cursor rows, Session session, View view, EntityType type, List<List<Navigator>> includes) {
        if (!view.spaces().isRemote()) {
            return rows;
        }
        List<List<Navigator>> paths = new ArrayList<>(includes);
        for (Navigator eager : type.navigations().eager()) {
            paths.add(List.of(eager));
        }
        return paths.isEmpty() ? rows : new Lookahead(session, view, type, paths, rows);
    }

    @Override
    public boolean next() {
        if (!page.hasNext()) {
            page = nextPage().iterator();
        }
        Found next = page.hasNext() ? page.next() : null;
        return next != null && standOn(next.key, next.row);
    }

    private List<Found> nextPage() {
        List<Found> rows = new ArrayList<>();
        for (long bytes = 0; rows.size() < PAGE_ROWS && bytes < PAGE_BYTES && source.next(); ) {
            rows.add(new Found(source.key(), source.value()));
            bytes += source.valueLength();
        }
        for (List<Navigator> path : paths) {
            List<Found> level = rows;
            for (int i = 0; i < path.size(); i++) {
                level = follow(i == 0 ? type : path.get(i - 1).target(), level, path.get(i), i + 1 < path.size());
            }
        }
        return rows;
    }

    /** Announces the rows that a navigation leads to, and returns them if the path goes on. */
    private List<Found> follow(EntityType from, List<Found> owners, Navigator step, boolean goesOn) {
        Binding far = session.bind(step.target(), view);
        ToOne inverse = step.inverse();
        if (inverse != null) {
            Index index = far.indexOf(inverse);
            return index == null || !inverse.isToKey() ? List.of() : members(far.table(), index, owners, goesOn);
        }
        Binding near = session.bind(from, view);
        Stream<@Nullable Object[]> values = owners.stream().map(owner -> near.slotsOf(owner.row));
        List<byte[]> targets = step instanceof ToOne reference
                ? values.filter(row -> reference.isToKey() && reference.refers(row))
                        .map(reference::targetKey)
                        .toList()
                : linked((ToMany) step, owners, values);
        int space = far.table().space();
        view.spaces().prefetch(space, targets);
        List<Found> found = new ArrayList<>();
        for (byte[] key : goesOn ? targets : List.<byte[]>of()) {
            byte[] row = view.spaces().get(space, key);
            if (row != null) {
                found.add(new Found(key, row));
            }
        }
        return found;
    }

    private List<Found> members(Table table, Index index, List<Found> owners, boolean goesOn) {
        announce(table, index, owners);
        List<Found> found = new ArrayList<>();
        for (Found owner : goesOn ? owners : List.<Found>of()) {
            for (Cursor row = Planner.rowsAt(view.spaces(), table, index, owner.key); row.next(); ) {
                found.add(new Found(row.key(), row.value()));
            }
        }
        return found;
    }

    private List<byte[]> linked(ToMany collection, List<Found> owners, Stream<@Nullable Object[]> values) {
        Table table = session.model.table(collection.links(), view.catalog());
        Index index = table.indexOn(collection.links().near(collection).columns());
        if (index != null) {
            announce(table, index, owners);
        }
        var links = new LinkRows(view.spaces(), collection.links(), table);
        return values.flatMap(owner -> links.keysAcross(collection, owner).stream())
                .toList();
    }

    private void announce(Table table, Index index, List<Found> owners) {
        view.spaces()
                .prefetchPrefixes(
                        index.space(),
                        owners.stream().map(owner -> index.shorten(owner.key)).toList(),
                        index.isPrimary() ? Spaces.NO_ROWS : table.space());
    }
}
