package dev.rize.context;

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
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a remote storage a page ahead, and has it fetch what their includes and eager navigations will need: one
 * round trip for each step of a path, in place of one for each entity.
 */
final class Lookahead implements Cursor {
    private static final int PAGE_ROWS = 256;
    private static final int PAGE_BYTES = 1 << 20;

    private final Session session;
    private final View view;
    private final EntityType type;
    private final List<List<Navigator>> paths;
    private final Cursor source;
    private final List<byte[]> keys = new ArrayList<>();
    private final List<byte[]> rows = new ArrayList<>();
    private int position;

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
        if (++position < rows.size()) {
            return true;
        }
        keys.clear();
        rows.clear();
        position = 0;
        for (long bytes = 0; rows.size() < PAGE_ROWS && bytes < PAGE_BYTES && source.next(); ) {
            keys.add(source.key());
            rows.add(source.value());
            bytes += source.valueLength();
        }
        for (List<Navigator> path : paths) {
            List<byte[]> level = rows;
            for (int i = 0; i < path.size(); i++) {
                level = follow(i == 0 ? type : path.get(i - 1).target(), level, path.get(i), i + 1 < path.size());
            }
        }
        return !rows.isEmpty();
    }

    /** Announces the rows that a navigation leads to, and returns them if the path goes on. */
    private List<byte[]> follow(EntityType from, List<byte[]> owners, Navigator step, boolean goesOn) {
        Spaces spaces = view.spaces();
        Binding near = session.bind(from, view);
        Binding far = session.bind(step.target(), view);
        List<@Nullable Object[]> values = owners.stream().map(near::slotsOf).toList();
        List<byte[]> targets;
        ToOne inverse = step.inverse();
        if (step instanceof ToOne reference) {
            targets = values.stream()
                    .filter(row -> reference.isToKey() && reference.refers(row))
                    .map(reference::targetKey)
                    .toList();
        } else if (inverse == null) {
            targets = linked((ToMany) step, keysOf(near, owners), values);
        } else {
            Index index = far.indexOf(inverse);
            return index == null || !inverse.isToKey()
                    ? List.of()
                    : members(far.table(), index, keysOf(near, owners), goesOn);
        }
        int space = far.table().space();
        spaces.prefetch(space, targets);
        return goesOn
                ? targets.stream()
                        .map(key -> spaces.get(space, key))
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
    }

    private List<byte[]> members(Table table, Index index, List<byte[]> owners, boolean goesOn) {
        announce(table, index, owners);
        List<byte[]> found = new ArrayList<>();
        for (byte[] owner : goesOn ? owners : List.<byte[]>of()) {
            for (Cursor row = Planner.rowsAt(view.spaces(), table, index, owner); row.next(); ) {
                found.add(row.value());
            }
        }
        return found;
    }

    private List<byte[]> linked(ToMany collection, List<byte[]> owners, List<@Nullable Object[]> values) {
        Table table = session.model.table(collection.links(), view.catalog());
        Index index = table.indexOn(collection.links().near(collection).columns());
        if (index != null) {
            announce(table, index, owners);
        }
        var links = new LinkRows(view.spaces(), collection.links(), table);
        return values.stream()
                .flatMap(owner -> links.keysAcross(collection, owner).stream())
                .toList();
    }

    private void announce(Table table, Index index, List<byte[]> owners) {
        view.spaces()
                .prefetchPrefixes(
                        index.space(),
                        owners.stream().map(index::shorten).toList(),
                        index.isPrimary() ? Spaces.NO_ROWS : table.space());
    }

    private static List<byte[]> keysOf(Binding binding, List<byte[]> rows) {
        return rows.stream()
                .map(row -> binding.table().keyOf(binding.table().decode(row)))
                .toList();
    }

    @Override
    public byte[] key() {
        return keys.get(position);
    }

    @Override
    public byte[] valueArray() {
        return rows.get(position);
    }

    @Override
    public int valueOffset() {
        return 0;
    }

    @Override
    public int valueLength() {
        return valueArray().length;
    }
}
