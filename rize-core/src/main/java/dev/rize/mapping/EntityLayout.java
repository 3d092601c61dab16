package dev.rize.mapping;

import dev.rize.encoding.Column;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.StoredType;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Field;
import dev.rize.spi.EntityModel.Reference;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the slots of an entity. They begin with those of its parent, so a slot means the same in a whole hierarchy. */
final class EntityLayout {
    final List<Slot> slots = new ArrayList<>();

    /** By its number in the codec, the slot of each field. */
    final int[] fields;

    /** By its number in the model, the slots of each reference's foreign key. An inverse one has none. */
    final List<int[]> foreignKeys = new ArrayList<>();

    /** The slot that names the subclass, or {@link Table#NONE} in a root. */
    final int variant;

    private final Class<?> entity;
    private final EntityModel model;

    EntityLayout(Class<?> entity, EntityModel model, @Nullable EntityLayout parent) {
        this.entity = entity;
        this.model = model;
        fields = Arrays.copyOf(
                parent == null ? new int[0] : parent.fields, model.fields().size());
        if (parent != null) {
            slots.addAll(parent.slots);
            foreignKeys.addAll(parent.foreignKeys);
        }
        variant = parent == null ? Table.NONE : variantBelow(parent);
        for (int i = parent == null ? 0 : parent.fields.length; i < fields.length; i++) {
            fields[i] = slots.size();
            addField(i);
        }
        for (Reference reference : model.references()
                .subList(foreignKeys.size(), model.references().size())) {
            foreignKeys.add(
                    reference.foreignKey().isEmpty()
                            ? addHidden(reference)
                            : slotsOf(StoredNames.fields(entity, reference.foreignKey())));
        }
    }

    int[] slotsOf(int[] fieldNumbers) {
        int[] found = new int[fieldNumbers.length];
        for (int i = 0; i < found.length; i++) {
            found[i] = fields[fieldNumbers[i]];
        }
        return found;
    }

    int[] slotsWith(Trait trait) {
        var found = new BitSet();
        for (int slot : fields) {
            found.set(slot, has(slot, trait));
        }
        return toArray(found);
    }

    /** The slots that make a reference none: not those of the key, nor shared or required ones if others will do. */
    int[] cleared(int reference) {
        int[] own = clearable(reference, true);
        return own.length > 0 ? own : clearable(reference, false);
    }

    /** The fields that a save may set. */
    int[] filledIn() {
        var found = new BitSet();
        for (int slot : fields) {
            found.set(
                    slot,
                    has(slot, Trait.GENERATED) || has(slot, Trait.VERSION) || has(slot, Trait.FIXED) || uses(slot) > 0);
        }
        return toArray(found);
    }

    /** The slots that an update leaves as they are. */
    int[] fixed() {
        var found = new BitSet();
        for (int slot : slotsWith(Trait.FIXED)) {
            found.set(slot);
        }
        for (int i = 0; i < foreignKeys.size(); i++) {
            if (model.references().get(i).traits().contains(Trait.FIXED)) {
                Arrays.stream(foreignKeys.get(i)).forEach(found::set);
            }
        }
        return toArray(found);
    }

    /** The embedded values of which an update leaves some parts as they are. */
    int[] partlyFixed() {
        var found = new BitSet();
        for (int slot : fields) {
            found.set(
                    slot,
                    !has(slot, Trait.KEY) && Parts.anyFixed(slots.get(slot).type()));
        }
        return toArray(found);
    }

    List<String> columnsOf(int[] positions) {
        List<String> names = new ArrayList<>();
        for (int position : positions) {
            names.add(slots.get(position).column().name());
        }
        return names;
    }

    /** The first subclass on the way down from the root adds the slot. */
    private int variantBelow(EntityLayout parent) {
        return parent.variant != Table.NONE
                ? parent.variant
                : addHidden("its class", Table.VARIANT, ValueType.of(Kind.STRING, String.class), false);
    }

    private void addField(int number) {
        Field field = model.fields().get(number);
        boolean key = field.traits().contains(Trait.KEY);
        boolean primitive =
                field.traits().contains(Trait.PRIMITIVE) && field.type().converter() == null;
        boolean required = key || field.traits().contains(Trait.REQUIRED);
        boolean foreign = false;
        for (Reference reference : model.references()) {
            if (reference.foreignKey().contains(field.name())) {
                foreign = true;
                required |= reference.traits().contains(Trait.REQUIRED);
            }
        }
        StoredType type = JavaValues.storedType(field.type());
        boolean neverNull = primitive && (key || !foreign);
        var column =
                new Column(StoredNames.column(model, number), type, required || neverNull, field.maxSize(), neverNull);
        slots.add(new Slot(
                entity.getSimpleName() + "." + field.name(),
                field.type(),
                column,
                number,
                primitive,
                primitive && !neverNull && type.isWhole()));
    }

    private int[] addHidden(Reference reference) {
        EntityModel target = Codecs.of(reference.target()).model();
        int[] hidden = StoredNames.fields(reference.target(), reference.references());
        for (int i = 0; i < hidden.length; i++) {
            String column =
                    StoredNames.own(model, reference.storedName()) + "." + StoredNames.column(target, hidden[i]);
            hidden[i] = addHidden(
                    reference.name(),
                    column,
                    target.fields().get(hidden[i]).type(),
                    reference.traits().contains(Trait.REQUIRED));
        }
        return hidden;
    }

    private int addHidden(String member, String column, ValueType<?> type, boolean required) {
        slots.add(new Slot(
                entity.getSimpleName() + "." + member,
                type,
                new Column(column, JavaValues.storedType(type), required, 0, false),
                Table.NONE,
                false,
                false));
        return slots.size() - 1;
    }

    private int[] clearable(int reference, boolean freeOnly) {
        int[] found = foreignKeys.get(reference).clone();
        int count = 0;
        for (int slot : foreignKeys.get(reference)) {
            if (!has(slot, Trait.KEY) && !(freeOnly && (slots.get(slot).column().required() || uses(slot) > 1))) {
                found[count++] = slot;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private boolean has(int slot, Trait trait) {
        return slots.get(slot).isField()
                && model.fields().get(slots.get(slot).field()).traits().contains(trait);
    }

    /** How many foreign keys a slot is part of. */
    private int uses(int slot) {
        int uses = 0;
        for (int[] foreignKey : foreignKeys) {
            for (int other : foreignKey) {
                uses += other == slot ? 1 : 0;
            }
        }
        return uses;
    }

    private static int[] toArray(BitSet set) {
        int[] members = new int[set.cardinality()];
        for (int i = 0, member = -1; i < members.length; i++) {
            member = set.nextSetBit(member + 1);
            members[i] = member;
        }
        return members;
    }
}
