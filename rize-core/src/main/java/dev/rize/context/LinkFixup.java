package dev.rize.context;

import dev.rize.mapping.LinkTable;
import dev.rize.mapping.LinkTable.End;
import dev.rize.mapping.ToMany;
import dev.rize.table.RowChange;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hears of the links that a save adds and deletes, and has the loaded collections at both of their ends follow. */
final class LinkFixup {
    private record Link(LinkTable table, ByteBuffer key) {}

    private final Session session;
    private final Map<Link, RowChange> last = new LinkedHashMap<>();

    LinkFixup(Session session) {
        this.session = session;
    }

    void note(RowChange change) {
        LinkTable links = session.model.linksOf(change.table().name());
        if (links != null) {
            last.put(new Link(links, ByteBuffer.wrap(change.key())), change);
        }
    }

    /** Removals are applied while deleted entities are still tracked, and additions once new ones are. */
    void apply(ChangeSet changes, boolean additions) {
        last.forEach((link, change) -> {
            if (additions == (change.after() != null)) {
                @Nullable Object[] values = Objects.requireNonNull(additions ? change.after() : change.before());
                Entry owner = trackedAt(link.table.owner(), values);
                Entry member = trackedAt(link.table.member(), values);
                if (owner != null && member != null) {
                    edit(changes, link.table, owner, member, true, additions);
                    edit(changes, link.table, member, owner, false, additions);
                }
            }
        });
    }

    private @Nullable Entry trackedAt(End end, @Nullable Object[] link) {
        return session.tracker.byKey.get(end.type(), end.keyIn(link));
    }

    private void edit(ChangeSet changes, LinkTable links, Entry holder, Entry element, boolean ownerSide, boolean add) {
        for (ToMany collection : holder.type.collections()) {
            if (collection.inverse() == null && collection.links() == links && collection.ownsLinks() == ownerSide) {
                changes.editLoaded(holder, collection, element, add);
            }
        }
    }
}
