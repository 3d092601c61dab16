package dev.rize.context;

import dev.rize.mapping.Binding;
import dev.rize.mapping.InverseOne;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The work of one save on one entry. Its values are by slot, and reach the entity only once they are stored. */
final class EntryChange {
    /** What the application did to the two ends of one reference. */
    static final class Intent {
        /** Whether the reference field was changed, to {@link #target} or to null. */
        boolean assigned;

        /** The target that was assigned, and once the intent is resolved, the one whose values are copied. */
        @Nullable
        Entry target;

        /** The entry to whose collection this one was added. */
        @Nullable
        Entry adopter;

        /** The entry from whose collection this one was taken. */
        @Nullable
        Entry releaser;

        /** Whether the foreign key holds a primitive 0 that is none unless a row has that key. */
        boolean zero;
    }

    final Entry entry;

    /** Whether the row may have to be written, and not only a collection put in order. */
    boolean touchesRow;

    /** Whether to write the row even if it is the same, to learn if someone else has changed it. */
    boolean mustWrite;

    @Nullable
    Object @Nullable [] before;

    @Nullable
    Object @Nullable [] after;

    // What was written, if anything.
    @Nullable
    Binding binding;

    byte @Nullable [] key;
    byte @Nullable [] row;

    private @Nullable Intent @Nullable [] intents;
    private @Nullable MemberEdits @Nullable [] edits;
    private @Nullable Map<InverseOne, @Nullable Entry> assignedOnes;

    EntryChange(Entry entry) {
        this.entry = entry;
    }

    /** The new values of a row that is not deleted. */
    @Nullable
    Object[] values() {
        return Objects.requireNonNull(after);
    }

    Intent intent(ToOne reference) {
        if (intents == null) {
            intents = new Intent[entry.type.navigations().all().length];
        }
        Intent intent = intents[reference.index()];
        if (intent == null) {
            intent = new Intent();
            intents[reference.index()] = intent;
        }
        return intent;
    }

    @Nullable
    Intent intentIfAny(ToOne reference) {
        return intents == null ? null : intents[reference.index()];
    }

    MemberEdits edits(ToMany collection) {
        if (edits == null) {
            edits = new MemberEdits[entry.type.navigations().all().length];
        }
        int at = collection.index();
        MemberEdits found = edits[at];
        if (found == null) {
            found = new MemberEdits(entry, collection);
            edits[at] = found;
        }
        return found;
    }

    /** Has an inverse one-to-one count as loaded with this entity, once the save is done. */
    void settleLater(InverseOne navigation, @Nullable Entry target) {
        assignedOnes = assignedOnes == null ? new HashMap<>() : assignedOnes;
        assignedOnes.put(navigation, target);
    }

    void settleOnes() {
        if (assignedOnes != null && entry.isTracked()) {
            assignedOnes.forEach((navigation, target) ->
                    entry.settle(navigation, target == null || !target.isTracked() ? null : target.entity));
        }
    }

    void applyEdits() {
        for (int i = 0; edits != null && i < edits.length; i++) {
            MemberEdits edit = edits[i];
            if (edit != null) {
                edit.apply();
            }
        }
    }
}
