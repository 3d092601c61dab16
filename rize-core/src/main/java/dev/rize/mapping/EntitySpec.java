package dev.rize.mapping;

import dev.rize.annotation.OnDelete;
import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Field;
import dev.rize.spi.EntityModel.Reference;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.ForeignKey.Owning;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.TableSpec.IndexSpec;
import dev.rize.table.schema.TableSpec.Part;
import dev.rize.table.schema.Traits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out the table that an entity needs. */
final class EntitySpec {
    private final Class<?> entity;
    private final EntityModel model;
    private final EntityLayout layout;

    private EntitySpec(Class<?> entity, EntityModel model, EntityLayout layout) {
        this.entity = entity;
        this.model = model;
        this.layout = layout;
    }

    static TableSpec of(Class<?> entity, EntityModel model, EntityLayout layout) {
        return new EntitySpec(entity, model, layout).build();
    }

    private TableSpec build() {
        List<Column> columns = new ArrayList<>();
        for (int slot : layout.fields) {
            columns.add(layout.slots.get(slot).column());
        }
        for (Slot slot : layout.slots) {
            if (!slot.isField()) {
                columns.add(slot.column());
            }
        }
        EntityModel parent = StoredNames.parentOf(model);
        List<IndexSpec> indexes = new ArrayList<>();
        for (EntityModel.IndexOn index : model.indexes()) {
            indexes.add(new IndexSpec(partsOf(index.parts()), index.unique()));
        }
        if (parent != null) {
            indexes.add(IndexSpec.on(List.of(Table.VARIANT), false));
        }
        List<ForeignKey> keys = new ArrayList<>();
        for (int i = parent == null ? 0 : parent.references().size();
                i < model.references().size();
                i++) {
            if (model.references().get(i).inverse().isEmpty()) {
                keys.add(foreignKey(i));
            }
        }
        List<String> version = layout.columnsOf(layout.slotsWith(Trait.VERSION));
        Traits traits = Traits.of(
                version.isEmpty() ? null : version.get(0), layout.slotsWith(Trait.GENERATED).length > 0, variants());
        return new TableSpec(
                StoredNames.table(model),
                columns,
                layout.columnsOf(layout.slotsWith(Trait.KEY)),
                indexes,
                keys,
                traits,
                StoredNames.variant(model));
    }

    private Map<String, String> variants() {
        Map<String, String> variants = new HashMap<>();
        EntityModel step = model;
        for (EntityModel parent = StoredNames.parentOf(step); parent != null; parent = StoredNames.parentOf(step)) {
            variants.put(StoredNames.variant(step), StoredNames.variant(parent));
            step = parent;
        }
        return variants;
    }

    private ForeignKey foreignKey(int number) {
        Reference reference = model.references().get(number);
        EntityModel target = Codecs.of(reference.target()).model();
        List<String> targetColumns = new ArrayList<>();
        for (int field : StoredNames.fields(reference.target(), reference.references())) {
            targetColumns.add(StoredNames.column(target, field));
        }
        return new ForeignKey(
                StoredNames.own(model, reference.storedName()),
                layout.columnsOf(layout.foreignKeys.get(number)),
                layout.columnsOf(layout.cleared(number)),
                StoredNames.table(target),
                StoredNames.variant(target),
                targetColumns,
                removesWithItself(target, reference.name()) ? OnDelete.CASCADE : reference.onDelete(),
                reference.traits().contains(Trait.CASCADE_REMOVE) ? Owning.ALWAYS : Owning.NEVER);
    }

    /** Whether the other end of a reference asks that the entities which hold it are removed with that end. */
    private boolean removesWithItself(EntityModel target, String reference) {
        boolean removes = false;
        for (EntityModel.Children children : target.collections()) {
            removes |= children.inverse().equals(reference)
                    && entity.isAssignableFrom(children.element())
                    && children.traits().contains(Trait.CASCADE_REMOVE);
        }
        for (Reference other : target.references()) {
            removes |= other.inverse().equals(reference)
                    && entity.isAssignableFrom(other.target())
                    && other.traits().contains(Trait.CASCADE_REMOVE);
        }
        return removes;
    }

    private List<Part> partsOf(List<String> texts) {
        List<Part> parts = new ArrayList<>();
        for (String text : texts) {
            Part named = Part.parse(text);
            int field = StoredNames.field(model, named.path().get(0));
            if (field >= 0) {
                parts.add(new Part(storedPath(field, named.path()), named.folded(), named.descending()));
            }
            for (int i = 0; i < model.references().size(); i++) {
                if (model.references().get(i).name().equals(named.path().get(0))) {
                    for (String column : layout.columnsOf(layout.foreignKeys.get(i))) {
                        parts.add(new Part(List.of(column), named.folded(), named.descending()));
                    }
                }
            }
        }
        return parts;
    }

    private List<String> storedPath(int field, List<String> names) {
        List<String> path = new ArrayList<>(List.of(StoredNames.column(model, field)));
        Field step = model.fields().get(field);
        for (String name : names.subList(1, names.size())) {
            ValueType<?> type =
                    StoredType.isContainer(step.type().kind()) ? step.type().element() : step.type();
            step = type.fields().stream()
                    .filter(part -> part.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> StoredNames.outOfDate(type.javaType(), name));
            path.add(step.storedName());
        }
        return path;
    }
}
