package dev.rize.mapping;

import dev.rize.encoding.Values;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.table.schema.Index;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reference, with the slots of its foreign key and the slots of the target that they match. */
public final class ToOne extends Navigator {
    private final String storedName;
    private final int[] slots;
    private final int[] cleared;
    private final int[] targetFields;
    private final boolean toKey;
    private volatile int @Nullable [] targetSlots;
    private volatile @Nullable List<Navigator> inverses;

    ToOne(EntityType owner, int index, int number) {
        this(owner, index, number, owner.model.references().get(number));
    }

    private ToOne(EntityType owner, int index, int number, EntityModel.Reference model) {
        super(owner, index, number, model.name(), model.target(), model.traits());
        storedName = StoredNames.own(owner.model, model.storedName());
        slots = owner.layout.foreignKeys.get(number);
        cleared = owner.layout.cleared(number);
        targetFields = StoredNames.fields(model.target(), model.references());
        List<String> key = new ArrayList<>();
        for (EntityModel.Field field : Codecs.of(model.target()).model().fields()) {
            if (field.traits().contains(Trait.KEY)) {
                key.add(field.name());
            }
        }
        toKey = key.equals(model.references());
    }

    @Override
    public @Nullable ToOne inverse() {
        return null;
    }

    /** The name of its foreign key in the catalog. */
    public String storedName() {
        return storedName;
    }

    public int[] slots() {
        return slots;
    }

    /** The slots that are set to null to refer to nothing. There are none if the foreign key lies within the key. */
    public int[] cleared() {
        return cleared;
    }

    public int[] targetSlots() {
        int[] known = targetSlots;
        if (known == null) {
            known = target().layout.slotsOf(targetFields);
            targetSlots = known;
        }
        return known;
    }

    /** Whether it matches the target's key. If not, several rows may be its target, and the first is loaded. */
    public boolean isToKey() {
        return toKey;
    }

    /** Whether Rize keeps the foreign key, in slots that are not fields. */
    public boolean isHidden() {
        return !owner().slot(slots[0]).isField();
    }

    /** The navigations of its declared target that lead back along it. */
    List<Navigator> inverses() {
        List<Navigator> known = inverses;
        if (known == null) {
            known = new ArrayList<>();
            for (Navigator navigation : target().navigations().all()) {
                if (navigation.inverse() == this) {
                    known.add(navigation);
                }
            }
            inverses = known;
        }
        return known;
    }

    /** Whether the values of a row, null if there is no row, refer to anything. */
    public boolean refers(@Nullable Object @Nullable [] values) {
        return values != null && !Index.anyNull(values, slots);
    }

    /** Whether the values of a row refer to a target with the other values. */
    public boolean refersTo(@Nullable Object @Nullable [] values, @Nullable Object[] target) {
        return values != null && refers(values) && matches(values, target, targetSlots());
    }

    /** Whether two states of a row refer to the same thing, or both to nothing. */
    public boolean isSameIn(@Nullable Object @Nullable [] left, @Nullable Object @Nullable [] right) {
        if (left == null || right == null || !refers(left) || !refers(right)) {
            return refers(left) == refers(right);
        }
        return matches(left, right, slots);
    }

    /** Whether the foreign-key fields differ from what the stored values would put in them. */
    public boolean isEdited(@Nullable Object[] fields, @Nullable Object @Nullable [] stored) {
        for (int i = 0; i < slots.length && !isHidden(); i++) {
            Slot slot = owner().slot(slots[i]);
            Object was = stored == null ? null : stored[slots[i]];

            if (Values.compare(slot.storedType(), fields[slots[i]], slot.shown(was)) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether the foreign-key fields hold null, or the 0 that stands for it. */
    public boolean showsNone(@Nullable Object[] fields) {
        for (int slot : cleared) {
            Object value = fields[slot];
            if (value == null || (owner().slot(slot).zeroIsNone() && value.equals(0L))) {
                return true;
            }
        }
        return false;
    }

    /** The key of the row that the values refer to, if this reference {@link #isToKey}. */
    public byte[] targetKey(@Nullable Object[] values) {
        return owner().encode(values, slots);
    }

    private boolean matches(@Nullable Object[] values, @Nullable Object[] other, int[] otherSlots) {
        for (int i = 0; i < slots.length; i++) {
            if (Values.compare(owner().slot(slots[i]).storedType(), values[slots[i]], other[otherSlots[i]]) != 0) {
                return false;
            }
        }
        return true;
    }
}
