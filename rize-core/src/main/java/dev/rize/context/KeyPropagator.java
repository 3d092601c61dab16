package dev.rize.context;

import dev.rize.context.Entry.State;
import dev.rize.context.EntryChange.Intent;
import dev.rize.error.ConstraintException;
import dev.rize.mapping.Slot;
import dev.rize.mapping.ToOne;
import dev.rize.table.schema.Index;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sets foreign keys from whichever end of a relationship was changed. A new target, by reference or by collection, wins
 * over an edited foreign-key field, which wins over a null reference or a removal from a collection.
 */
final class KeyPropagator {
    private final List<EntryChange> copying = new ArrayList<>();

    private KeyPropagator() {}

    static void run(List<EntryChange> changes) {
        var propagator = new KeyPropagator();
        for (EntryChange change : changes) {
            if (change.after != null && change.entry.type.references().length > 0) {
                propagator.resolve(change);
            }
        }
        propagator.copyUntilStable();
    }

    private void resolve(EntryChange change) {
        @Nullable Object[] fields = ownCopyIfShared(change);
        boolean copies = false;
        for (ToOne reference : change.entry.type.references()) {
            Intent intent = change.intentIfAny(reference);
            if (intent != null && chooseTarget(change, reference, intent)) {
                copies = true;
            } else if (change.before == null || reference.isEdited(fields, change.before)) {
                clearZeros(change, reference);
            } else if (intent != null && isReleased(change, reference, intent)) {
                clear(change, reference);
            } else {
                keepNone(change, reference);
            }
        }
        if (copies) {
            copying.add(change);
        }
    }

    private static boolean chooseTarget(EntryChange change, ToOne reference, Intent intent) {
        Entry assigned = isNews(change, reference, intent.target) ? intent.target : null;
        Entry adopter = isNews(change, reference, intent.adopter) ? intent.adopter : null;
        if (assigned != null && adopter != null && assigned != adopter && reference.isToKey()) {
            throw new ConstraintException("Cannot save " + change.entry.type.name() + ": " + reference
                    + " was set to one row, and it was added to the collection of another. Make the two agree.");
        }
        if (adopter == null
                && intent.target == null
                && intent.adopter != null
                && namesNoTarget(change, reference, intent)) {
            adopter = intent.adopter; // a member of a form's collection need not repeat who owns it
        }
        intent.assigned &= intent.target == null;
        intent.target = assigned != null ? assigned : adopter;
        if (intent.target != null && intent.target.state == State.DISCARDED) {
            throw new ConstraintException(
                    "Cannot save " + change.entry.type.name() + ": " + reference + " refers to a new "
                            + reference.target().name() + " that was removed again. Add it, or refer to another.");
        }
        return intent.target != null;
    }

    private static boolean namesNoTarget(EntryChange change, ToOne reference, Intent intent) {
        return reference.isEdited(change.values(), change.before)
                ? reference.showsNone(change.values())
                : intent.assigned;
    }

    /** Whether a target is another than the one that the stored row has. */
    private static boolean isNews(EntryChange change, ToOne reference, @Nullable Entry target) {
        return target != null
                && (target.row == null || change.before == null || !reference.refersTo(change.before, target.newest()));
    }

    private static boolean isReleased(EntryChange change, ToOne reference, Intent intent) {
        if (intent.assigned || intent.releaser == null || intent.releaser == intent.adopter) {
            return intent.assigned && reference.refers(change.before);
        }
        boolean wasMember = reference.refersTo(change.before, intent.releaser.stored());
        change.mustWrite |= !wasMember; // the collection and the member were loaded from different commits
        return wasMember;
    }

    private static void clear(EntryChange change, ToOne reference) {
        if (reference.cleared().length == 0) {
            throw new ConstraintException("Cannot take " + change.entry.type.name() + " away from its "
                    + reference.target().name() + ": the foreign key of " + reference
                    + " is part of its key. Remove the row from its DbSet instead.");
        }
        keepNone(change, reference);
        for (int slot : reference.cleared()) {
            change.values()[slot] = null;
        }
    }

    /** A field that shows 0 because nothing is stored has not been set to 0. */
    private static void keepNone(EntryChange change, ToOne reference) {
        @Nullable Object[] before = Objects.requireNonNull(change.before);
        for (int slot : reference.slots()) {
            if (before[slot] == null) {
                change.values()[slot] = null;
            }
        }
    }

    private static void clearZeros(EntryChange change, ToOne reference) {
        for (int slot : reference.slots()) {
            if (change.entry.type.slot(slot).zeroIsNone() && !(change.values()[slot] instanceof Long key && key != 0)) {
                change.values()[slot] = null;
                change.intent(reference).zero = true;
            }
        }
    }

    /** A foreign key may be what another one refers to, so values can take several rounds to reach the end of a chain. */
    private void copyUntilStable() {
        boolean moved = true;
        for (int round = 0; moved && round <= copying.size(); round++) {
            moved = false;
            for (EntryChange change : copying) {
                moved |= copy(change);
            }
        }
        for (EntryChange change : copying) {
            for (ToOne reference : change.entry.type.references()) {
                Intent intent = change.intentIfAny(reference);
                if (intent != null && intent.target != null) {
                    checkCopied(change, reference, intent.target.newest());
                }
            }
        }
    }

    private static boolean copy(EntryChange change) {
        @Nullable Object[] values = change.values();
        @Nullable Object[] start = ownCopyIfShared(change);
        boolean moved = false;
        for (ToOne reference : change.entry.type.references()) {
            Intent intent = change.intentIfAny(reference);
            if (intent != null && intent.target != null) {
                @Nullable Object[] target = intent.target.newest();
                for (int i = 0; i < reference.slots().length; i++) {
                    Object value = target[reference.targetSlots()[i]];
                    moved |= !Objects.deepEquals(values[reference.slots()[i]], value);
                    values[reference.slots()[i]] = value;
                }
            }
        }
        return moved && (change.entry.type.references().length == 1 || !Arrays.deepEquals(start, values));
    }

    /** The values as they are now. They need a copy only if one reference could overwrite another's foreign key. */
    private static @Nullable Object[] ownCopyIfShared(EntryChange change) {
        return change.entry.type.references().length > 1 ? change.values().clone() : change.values();
    }

    private static void checkCopied(EntryChange change, ToOne reference, @Nullable Object[] target) {
        String problem = null;
        if (Index.anyNull(target, reference.targetSlots())) {
            problem = " refers to a row that has no value in the referenced field. Give it one.";
        } else if (!reference.refersTo(change.values(), target)) {
            problem = " shares a foreign-key field with another reference, and their targets disagree on its value.";
        }
        for (int position : reference.slots()) {
            Slot slot = change.entry.type.slot(position);
            if (!slot.canHold(change.values()[position])) {
                problem = " refers to a key that is too large for " + slot.name() + ". Give that field a wider type.";
            }
        }
        if (problem != null) {
            throw new ConstraintException("Cannot save " + change.entry.type.name() + ": " + reference + problem);
        }
    }
}
