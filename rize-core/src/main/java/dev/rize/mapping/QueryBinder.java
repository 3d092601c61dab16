package dev.rize.mapping;

import dev.rize.error.QueryException;
import dev.rize.query.Sort;
import dev.rize.query.plan.Nearest;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.RowTests;
import dev.rize.query.plan.Selection.Step;
import dev.rize.query.tree.Condition;
import dev.rize.table.schema.Index;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns what a query says about fields and Java values into columns and stored values. */
public final class QueryBinder {
    private final Binding binding;
    private final EntityType type;
    private final Table table;

    public QueryBinder(Binding binding) {
        this.binding = binding;
        this.type = binding.type();
        this.table = binding.table();
    }

    /** The key with these parts, or null if no row can have it. */
    public static byte @Nullable [] key(EntityType type, @Nullable Object[] parts) {
        int[] slots = type.key();
        if (parts.length != slots.length) {
            throw new QueryException(
                    "The key of " + type.name() + " is " + type.spec().key() + ", but find got " + parts.length
                            + (parts.length == 1 ? " value" : " values") + ". Pass one for each part, in that order.");
        }
        @Nullable Object[] values = new Object[type.fieldCount()];
        for (int i = 0; i < slots.length; i++) {
            Slot slot = type.slot(slots[i]);
            Object value = slot.argument(parts[i]);
            if (value instanceof Number number) {
                Nearest nearest = Nearest.to(number, slot.storedType());
                value = nearest.isExact() ? nearest.value() : null;
            }
            if (value == null) {
                return null;
            }
            values[slots[i]] = value;
        }
        byte[] key = type.encode(values, slots);
        return key.length > Index.MAX_KEY_BYTES ? null : key;
    }

    public List<Step> order(List<? extends Sort<?>> order) {
        List<Step> steps = new ArrayList<>(order.size());
        for (Sort<?> sort : order) {
            steps.add(new Step(binding.column(field(sort.attribute().name())), sort.isDescending()));
        }
        return steps;
    }

    public RowTest test(Condition condition) {
        if (condition instanceof Condition.In in) {
            return type.navigation(in.field()) instanceof ToOne reference ? refersTo(reference, in) : oneOf(in);
        }
        if (condition instanceof Condition.Compare compare) {
            int field = field(compare.field());
            int column = binding.column(field);
            RowTest test = RowTests.bound(
                    table, column, compare.operator(), type.slot(field).argument(compare.value()));
            return passesNone(field, test)
                    ? new RowTest.Junction(false, List.of(test, RowTests.isNull(table, column)))
                    : test;
        }
        if (condition instanceof Condition.Not not) {
            return new RowTest.Not(test(not.operand()));
        }
        var junction = (Condition.Junction) condition;
        List<RowTest> operands = new ArrayList<>(junction.operands().size());
        for (Condition operand : junction.operands()) {
            operands.add(test(operand));
        }
        return new RowTest.Junction(junction.all(), operands);
    }

    private RowTest oneOf(Condition.In in) {
        int field = field(in.field());
        List<@Nullable Object> values = new ArrayList<>(in.values().size() + 1);
        for (Object value : in.values()) {
            values.add(type.slot(field).argument(value));
        }
        RowTest test = RowTests.oneOf(table, binding.column(field), values);
        if (!passesNone(field, test)) {
            return test;
        }
        values.add(null);
        return RowTests.oneOf(table, binding.column(field), values);
    }

    /** A primitive foreign key that is stored as none shows 0 in its field, so it passes whatever 0 passes. */
    private boolean passesNone(int field, RowTest test) {
        if (!type.slot(field).zeroIsNone()) {
            return false;
        }
        @Nullable Object[] row = new Object[table.columns().size()];
        row[binding.column(field)] = 0L;
        return test.test(row);
    }

    private RowTest refersTo(ToOne reference, Condition.In in) {
        List<RowTest> alternatives = new ArrayList<>();
        for (Object target : in.values()) {
            List<RowTest> parts = new ArrayList<>();
            for (int i = 0; i < reference.slots().length; i++) {
                Object value = target == null
                        ? null
                        : reference.target().get(target, reference.targetSlots()[i]);
                parts.add(
                        target != null && value == null
                                ? RowTest.NEVER
                                : RowTests.equalTo(
                                        table, binding.column(reference.slots()[i]), value));
            }
            alternatives.add(parts.size() == 1 ? parts.get(0) : new RowTest.Junction(target != null, parts));
        }
        return alternatives.size() == 1 ? alternatives.get(0) : new RowTest.Junction(false, alternatives);
    }

    private int field(String name) {
        int field = EntityLayout.field(type.model(), name);
        if (field < 0) {
            throw new QueryException(
                    type.name() + " has no stored field " + name
                            + ". Use the attributes of its generated metamodel, and rebuild the project if that is out of date.");
        }
        return field;
    }
}
