package dev.rize.mapping;

import dev.rize.encoding.Column;
import dev.rize.encoding.JavaValues;
import dev.rize.encoding.StoredType;
import dev.rize.error.SchemaException;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Field;
import dev.rize.spi.EntityModel.Reference;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.TableSpec.IndexSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Works out the slots of an entity and the table that they need. */
final class EntityLayout {
    private final Class<?> entity;
    private final EntityModel model;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<int[]> foreignKeys = new ArrayList<>();

    EntityLayout(Class<?> entity, EntityModel model) {
        this.entity = entity;
        this.model = model;
        for (Field field : model.fields()) {
            addField(field);
        }
        for (Reference reference : model.references()) {
            foreignKeys.add(
                    reference.foreignKey().isEmpty()
                            ? addHidden(reference)
                            : fields(entity, model, reference.foreignKey()));
        }
    }

    static int[] fieldsWith(EntityModel model, Trait trait) {
        int[] found = new int[model.fields().size()];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            if (model.fields().get(i).traits().contains(trait)) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The position of a field, or -1. */
    static int field(EntityModel model, String name) {
        int at = model.fields().size() - 1;
        while (at >= 0 && !model.fields().get(at).name().equals(name)) {
            at--;
        }
        return at;
    }

    static int[] fields(Class<?> owner, EntityModel model, List<String> names) {
        int[] found = new int[names.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = field(model, names.get(i));
            if (found[i] < 0) {
                throw outOfDate(owner, names.get(i));
            }
        }
        return found;
    }

    static SchemaException outOfDate(Class<?> owner, String member) {
        return new SchemaException("Another entity was compiled against " + owner.getName() + "." + member
                + ", which has changed since. Rebuild the project.");
    }

    Slot[] slots() {
        return slots.toArray(new Slot[0]);
    }

    int[] foreignKey(int reference) {
        return foreignKeys.get(reference);
    }

    /** The slots that make a reference none: not those of the key, nor shared or required ones if others will do. */
    int[] cleared(int reference) {
        int[] own = clearable(reference, true);
        return own.length > 0 ? own : clearable(reference, false);
    }

    int[] filledIn() {
        int[] found = new int[model.fields().size()];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            Set<Trait> traits = model.fields().get(i).traits();
            if (traits.contains(Trait.GENERATED) || traits.contains(Trait.VERSION) || uses(i) > 0) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    TableSpec spec() {
        List<IndexSpec> indexes = new ArrayList<>();
        for (EntityModel.IndexOn index : model.indexes()) {
            int field = field(model, index.parts().get(0));
            if (field >= 0) {
                indexes.add(new IndexSpec(names(new int[] {field}), index.unique()));
            }
        }
        List<ForeignKey> keys = new ArrayList<>();
        for (int i = 0; i < foreignKeys.size(); i++) {
            Reference reference = model.references().get(i);
            List<String> targetColumns = new ArrayList<>();
            for (Field field : targetFields(reference)) {
                targetColumns.add(field.storedName());
            }
            String target = Codecs.of(reference.target()).model().storedName();
            keys.add(new ForeignKey(
                    reference.storedName(),
                    names(foreignKey(i)),
                    names(cleared(i)),
                    target,
                    targetColumns,
                    reference.onDelete()));
            if (model.indexes().contains(new EntityModel.IndexOn(List.of(reference.name()), true))) {
                indexes.add(new IndexSpec(names(foreignKey(i)), true));
            }
        }
        List<String> version = names(fieldsWith(model, Trait.VERSION));
        return new TableSpec(
                model.storedName(),
                List.copyOf(columns),
                names(fieldsWith(model, Trait.KEY)),
                version.isEmpty() ? null : version.get(0),
                indexes,
                keys);
    }

    private void addField(Field field) {
        boolean key = field.traits().contains(Trait.KEY);
        boolean primitive = field.traits().contains(Trait.PRIMITIVE);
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
        boolean zeroIsNone = primitive && !neverNull && type.isWhole();
        slots.add(new Slot(entity.getSimpleName() + "." + field.name(), field.type(), type, primitive, zeroIsNone));
        columns.add(new Column(field.storedName(), type, required || neverNull, field.maxSize(), neverNull));
    }

    private int[] addHidden(Reference reference) {
        List<Field> targets = targetFields(reference);
        int[] hidden = new int[targets.size()];
        for (int i = 0; i < hidden.length; i++) {
            Field target = targets.get(i);
            StoredType type = JavaValues.storedType(target.type());
            hidden[i] = slots.size();
            slots.add(new Slot(entity.getSimpleName() + "." + reference.name(), target.type(), type, false, false));
            columns.add(new Column(
                    reference.storedName() + "." + target.storedName(),
                    type,
                    reference.traits().contains(Trait.REQUIRED),
                    0,
                    false));
        }
        return hidden;
    }

    private static List<Field> targetFields(Reference reference) {
        EntityModel target = Codecs.of(reference.target()).model();
        List<Field> found = new ArrayList<>();
        for (int field : fields(reference.target(), target, reference.references())) {
            found.add(target.fields().get(field));
        }
        return found;
    }

    private int[] clearable(int reference, boolean freeOnly) {
        int[] found = foreignKey(reference).clone();
        int count = 0;
        for (int slot : foreignKey(reference)) {
            boolean key = slot < model.fields().size()
                    && model.fields().get(slot).traits().contains(Trait.KEY);
            if (!key && !(freeOnly && (columns.get(slot).required() || uses(slot) > 1))) {
                found[count++] = slot;
            }
        }
        return Arrays.copyOf(found, count);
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

    private List<String> names(int[] positions) {
        List<String> names = new ArrayList<>();
        for (int position : positions) {
            names.add(columns.get(position).name());
        }
        return names;
    }
}
