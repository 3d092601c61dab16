package dev.rize.query.run;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.ConstraintException;
import dev.rize.error.QueryException;
import dev.rize.query.plan.Operand;
import dev.rize.query.shape.Arguments;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.tree.Request;
import dev.rize.query.tree.Term;
import dev.rize.query.tree.Term.Path;
import dev.rize.spi.Cursor;
import dev.rize.table.TableWriter;
import dev.rize.table.schema.Place;
import dev.rize.table.schema.Relation;
import dev.rize.table.schema.Row;
import dev.rize.table.schema.StoredRow;
import dev.rize.table.schema.Table;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Updates or deletes the rows of a request. It reads them from the state before its first write. */
public final class BulkWrite {
    private final Source<?> source;
    private final Request request;
    private final @Nullable Map<Term, Term> assignments;

    /** One place of a row, and how to work out its new value. */
    private record Target(Place place, Function<Row, @Nullable Object> value, boolean zeroIsNone) {}

    /** Takes the new value of each field, or null to delete. */
    public BulkWrite(Source<?> source, Request request, @Nullable Map<Term, Term> assignments) {
        this.source = source;
        this.request = request;
        this.assignments = assignments;
    }

    public boolean deletes() {
        return assignments == null;
    }

    /** The rows that it would write. */
    public Cursor rows(View view) {
        var execution = new Execution<>(source, view, request);
        return execution.checked(execution.planInAnyOrder()).open();
    }

    /** Returns the number of rows that matched. */
    public long writeTo(TableWriter writer) {
        try (var view = new View(writer.snapshot(), writer.catalog())) {
            var binder = new TableBinder(source, view, source.shapeIn(view));
            Table table = binder.table;
            List<Target> targets = new ArrayList<>();
            if (assignments != null) {
                assignments.forEach((field, value) -> addTargets(binder, field, value, targets));
            }
            var row = new StoredRow(table);
            var scratch = new ValueWriter();
            long matched = 0;
            for (Cursor rows = rows(view); rows.next(); matched++) {
                if (deletes()) {
                    writer.delete(table, rows.key());
                } else {
                    byte[] before = rows.value();
                    writer.update(
                            table,
                            rows.key(),
                            before,
                            updated(writer, table, table.decode(before), row.at(rows), targets),
                            scratch);
                }
                writer.settleIfLarge();
            }
            return matched;
        }
    }

    private static @Nullable Object[] updated(
            TableWriter writer, Table table, @Nullable Object[] values, Row before, List<Target> targets) {
        for (Target target : targets) {
            int column = target.place.column();
            values[column] =
                    with(values[column], table.type(column), target.place.path(), 0, target.value.apply(before));
        }
        for (Target target : targets) {
            int column = target.place.column();
            if (target.zeroIsNone && Long.valueOf(0).equals(values[column])) {
                for (Relation relation : writer.catalog().relationsFrom(table)) {
                    if (relation.uses(column) && relation.refers(values) && !writer.parentExists(relation, values)) {
                        values[column] = null;
                    }
                }
            }
        }
        return values;
    }

    /** A value with one of its nested fields replaced. A null record on the way becomes an empty one. */
    private static @Nullable Object with(
            @Nullable Object whole, StoredType type, int[] path, int depth, @Nullable Object part) {
        if (depth == path.length) {
            return part;
        }
        List<@Nullable Object> fields = new ArrayList<>();
        for (int i = 0; i < type.fields().size(); i++) {
            Column field = type.fields().get(i);
            Object value = whole == null ? field.absent() : ((List<?>) whole).get(i);
            fields.add(i == path[depth] ? with(value, field.type(), path, depth + 1, part) : value);
        }
        return fields;
    }

    private static void addTargets(TableBinder binder, Term field, Term value, List<Target> targets) {
        Object name = binder.nameOf(field);
        if (field instanceof Path path
                && path.names().size() == 1
                && new Scope(binder.shape).member(path.names().get(0)) instanceof Member.Link link
                && link.holdsKey()) {
            Member.Hop hop = link.hops().get(0);
            Object entity = ((Term.Constant) value).value();
            List<@Nullable Object> key = entity == null
                    ? Collections.nCopies(hop.columns().size(), null)
                    : binder.targetOf(link).valuesOf(entity, hop.toColumns());
            if (entity != null && key.contains(null)) {
                throw new ConstraintException(
                        "Cannot set " + name + " to an entity that has no key yet. Save it first.");
            }
            for (int i = 0; i < key.size(); i++) {
                var column = new Operand.Stored(
                        binder.table, binder.table.position(hop.columns().get(i)));
                Object part = fitted(name, column.type(), key.get(i));
                targets.add(new Target(checked(binder.table, column, name), row -> part, false));
            }
            return;
        }
        Bound target = binder.bind(field);
        if (!(target.stored() instanceof Operand.Stored stored)) {
            throw new QueryException("Cannot set " + name + ", which is not a field of " + binder.shape.name()
                    + " itself. Update the query of the class that holds it.");
        }
        targets.add(new Target(
                checked(binder.table, stored, name),
                valueFor(binder, target, value, name),
                target.operand() instanceof Operand.OrZero));
    }

    private static Function<Row, @Nullable Object> valueFor(TableBinder binder, Bound target, Term value, Object name) {
        StoredType type = target.operand().type();
        if (value instanceof Term.Constant constant) {
            Object stored = fitted(name, type, target.argument(name, constant.value()));
            return row -> stored;
        }
        Bound from = binder.bind(value);
        StoredType given = from.operand().type();
        boolean sameClass = target.type().javaType() == from.type().javaType();
        if (!(type.isNumber() && given.isNumber()) && !(type.reads(given) && sameClass)) {
            throw new QueryException("Cannot set " + name + ", of type " + type + ", to " + value + ", of type " + given
                    + ". Use a value of the field's type.");
        }
        return row -> fitted(name, type, from.operand().value(row));
    }

    private static @Nullable Object fitted(Object name, StoredType type, @Nullable Object value) {
        return value instanceof Number number ? Arguments.toStore(name, type, number) : value;
    }

    private static Place checked(Table table, Operand.Stored target, Object name) {
        int column = target.place().column();
        if (column == table.versionColumn()
                || Arrays.stream(table.primary().columns()).anyMatch(part -> part == column)) {
            throw new QueryException("Cannot set " + name
                    + (column == table.versionColumn()
                            ? ": Rize raises the version itself. Leave it out."
                            : ": a key never changes. Delete the rows and add new ones."));
        }
        return target.place();
    }
}
