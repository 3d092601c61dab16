package dev.rize.context;

import dev.rize.context.Entry.Mark;
import dev.rize.context.Entry.State;
import dev.rize.context.EntryChange.Intent;
import dev.rize.error.ConstraintException;
import dev.rize.mapping.InverseOne;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.table.schema.Table;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the navigations that follow other rows' keys with how they were loaded: collections, and inverse one-to-ones. */
final class CollectionDetector {
    private static final Object[] NO_MEMBERS = {};

    private final Session session;
    private final ChangeSet changes;
    private final ChangeDetector detector;

    /** The owners that have taken members which have no reference to say so. */
    private @Nullable Map<Claim, Entry> claims;

    private record Claim(ToMany collection, Entry member) {}

    CollectionDetector(Session session, ChangeSet changes, ChangeDetector detector) {
        this.session = session;
        this.changes = changes;
        this.detector = detector;
    }

    void examine(Entry owner, InverseOne navigation) {
        Object target = navigation.get(owner.entity);
        Object loaded = owner.asLoaded(navigation);
        if (target == null && (owner.row == null || loaded != null) && navigation.has(Trait.REQUIRED)) {
            throw new ConstraintException("Cannot save " + owner.type.name() + ": " + navigation
                    + " is required, but has no value. Give it one.");
        } else if (target == loaded || (target == null && loaded == Mark.NONE)) {
            return;
        }
        Object earlier = loaded == null || loaded == Mark.ASSIGNED
                ? session.members.loadOne(owner, navigation, detector.view())
                : loaded;
        Entry member = target == null ? null : detector.resolve(navigation.target(), target);
        Entry gone = earlier == null || earlier == Mark.NONE
                ? null
                : session.attacher.existing(navigation.target(), earlier);
        if (gone != null && gone != member && gone.state == State.STORED) {
            changes.touch(gone).intent(navigation.inverse()).releaser = owner;
        }
        boolean stays = member != null && !member.isRemoved();
        if (member != null && stays) {
            adopt(owner, navigation, navigation.inverse(), member);
        }
        changes.of(owner).settleLater(navigation, stays ? member : null);
    }

    void examine(Entry owner, ToMany collection) {
        Members unloaded = Members.unloaded(owner, collection);
        if (unloaded != null) {
            for (Object added : unloaded.held()) {
                add(owner, collection, added);
            }
            return;
        }
        Object field = collection.get(owner.entity);
        Object[] now = field == null ? NO_MEMBERS : ((Collection<?>) field).toArray();
        Object[] loaded = (Object[]) owner.asLoaded(collection);
        if (loaded == null) {
            changes.of(owner).edits(collection);
            loaded = owner.row == null
                    ? NO_MEMBERS
                    : session.members.load(owner, collection, null).toArray();
        }
        if (!Identities.areSame(now, loaded)) {
            compare(owner, collection, now, loaded);
        }
    }

    private void compare(Entry owner, ToMany collection, Object[] now, Object[] loaded) {
        MemberEdits edits = changes.of(owner).edits(collection);
        edits.startFrom(now);
        if (loaded.length == 0) {
            for (Object member : now) {
                add(owner, collection, member);
            }
            return;
        }
        edits.dropRepeats();
        Set<Object> before = Identities.setOf(Arrays.asList(loaded));
        Set<Object> after = Identities.setOf(Arrays.asList(now));
        boolean reordered = collection.keepsOrder() && !MemberOrder.beginsWithKept(now, loaded, after);
        for (Object member : now) {
            if (!before.contains(member)) {
                add(owner, collection, member);
            } else if (reordered) {
                keepInOrder(owner, collection, member);
            }
        }
        for (Object member : loaded) {
            Entry gone = after.contains(member) ? null : session.attacher.existing(collection.target(), member);
            ToOne inverse = collection.inverse();
            if (gone != null && gone.state == State.STORED && inverse != null) {
                changes.touch(gone).intent(inverse).releaser = owner;
            } else if (gone != null && gone.state == State.STORED) {
                linkEdits(owner, collection).removed.add(gone);
                raiseVersion(collection.ownsLinks() ? owner : gone);
            }
        }
    }

    private void keepInOrder(Entry owner, ToMany collection, Object object) {
        Entry member = session.attacher.existing(collection.target(), object);
        if (member != null) {
            LinkEdits edits = linkEdits(owner, collection);
            edits.added.add(member);
            edits.kept.add(member);
            raiseVersion(owner);
        }
    }

    private void add(Entry owner, ToMany collection, @Nullable Object object) {
        if (owner.state == State.REMOVED) {
            return;
        }
        if (object == null) {
            throw new ConstraintException("Cannot save " + collection + ": it holds null. Take that element out.");
        }
        MemberEdits edits = changes.of(owner).edits(collection);
        Entry member = detector.resolve(collection.target(), object);
        if (member.isRemoved()) {
            edits.remove(object);
            return;
        }
        if (member.entity != object) {
            edits.replace(object, member);
        }
        ToOne inverse = collection.inverse();
        if (inverse == null) {
            edits.dropRepeats();
            claim(owner, collection, member);
            linkEdits(owner, collection).added.add(member);
            raiseVersion(collection.ownsLinks() ? owner : member);
        } else if (!adopt(owner, collection, inverse, member)) {
            edits.dropRepeats();
        }
    }

    /** Returns false if the owner has adopted it already. */
    private boolean adopt(Entry owner, Navigator navigation, ToOne inverse, Entry member) {
        Intent intent = changes.touch(member).intent(inverse);
        if (intent.adopter == owner) {
            return false;
        } else if (intent.adopter != null && inverse.isToKey()) {
            throw twoOwners(member, navigation);
        }
        intent.adopter = owner;
        if (member.row != null && owner.row != null) {
            changes.of(member).mustWrite |= session.members.hasLeft(detector.view(), member, inverse, owner);
        }
        return true;
    }

    private void claim(Entry owner, ToMany collection, Entry member) {
        if (!collection.links().isShared()) {
            claims = claims == null ? new HashMap<>() : claims;
            if (claims.computeIfAbsent(new Claim(collection, member), unused -> owner) != owner) {
                throw twoOwners(member, collection);
            }
        }
    }

    private static ConstraintException twoOwners(Entry member, Navigator navigation) {
        return new ConstraintException("Cannot save " + member.type.name() + ": it was added to " + navigation
                + " of two different rows, and can belong to only one. Take it out of the other.");
    }

    private LinkEdits linkEdits(Entry holder, ToMany collection) {
        List<LinkEdits> all = changes.links;
        if (all.isEmpty()
                || all.get(all.size() - 1).holder != holder
                || all.get(all.size() - 1).collection != collection) {
            all.add(new LinkEdits(holder, collection));
        }
        return all.get(all.size() - 1);
    }

    /** The links of a collection count as part of their owner. */
    private void raiseVersion(Entry owner) {
        if (owner.state == State.STORED && owner.type.version() != Table.NONE) {
            changes.touch(owner).mustWrite = true;
        }
    }
}
