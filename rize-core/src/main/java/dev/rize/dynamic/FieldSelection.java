package dev.rize.dynamic;

import dev.rize.dynamic.rows.TableShape;
import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.error.QueryException;
import dev.rize.query.run.Execution;
import dev.rize.query.run.Results;
import dev.rize.query.run.Source;
import dev.rize.query.run.StoredProjection;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.text.FilterParser;
import dev.rize.query.text.SortParser;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Order;
import dev.rize.query.tree.Request;
import dev.rize.query.tree.Term;
import dev.rize.spi.Kind;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.store.DerivedStore;
import dev.rize.table.store.FrozenTable;
import dev.rize.table.store.Store;
import dev.rize.table.store.View;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chosen fields of some rows. It is immutable, and reads nothing until it is asked for a result.
 * Its filters and orders may name any field, chosen or not.
 */
public final class FieldSelection {
    private final Source<DataRow> source;
    private final List<Term> fields;
    private final Request request;

    private FieldSelection(Source<DataRow> source, List<Term> fields, Request request) {
        this.source = source;
        this.fields = fields;
        this.request = request;
    }

    static FieldSelection of(Source<DataRow> source, List<String> names) {
        var scope = new Scope(source.shape());
        Set<Term> fields = new LinkedHashSet<>();
        for (String name : names) {
            fields.add(pathOf(scope, TableShape.shown(name)));
        }
        return new FieldSelection(source, List.copyOf(fields), Request.all(source.refusesScans()));
    }

    /** A name with a dot is a path only if no field has it. */
    private static Term pathOf(Scope scope, String name) {
        List<String> steps = scope.find(name) != null ? List.of(name) : List.of(name.split("\\.", -1));
        List<String> path = new ArrayList<>();
        Member member = null;
        for (String step : steps) {
            if (member != null && member.isMany()) {
                throw new QueryException(
                        "A row has no single value for " + name + ". Select " + member.name() + " as a whole.");
            }
            Scope here = member == null ? scope : member.inside();
            member = here.find(step);
            if (member == null) {
                throw new QueryException(here.lacks(step));
            }
            path.add(member.name());
        }
        return new Term.Path(path);
    }

    /** Keeps the rows that also match a filter string. */
    public FieldSelection where(String filter, @Nullable Object... arguments) {
        return with(request.where(FilterParser.parse(source.shape(), filter, arguments)));
    }

    /** Sorts by the named fields, where {@code ~} before a name ignores case and {@code !} reverses. */
    public FieldSelection orderBy(String first, String... more) {
        return with(request.orderBy(SortParser.parse(
                source.shape(), Stream.concat(Stream.of(first), Stream.of(more)).toList())));
    }

    /** The same rows, the last first. It goes after {@code orderBy} and before {@code skip}, and is the quick way to a page near the end. */
    public FieldSelection backward() {
        return with(request.orderBy(Execution.untied(source.shape(), request.order()).stream()
                .map(step -> new Order(step.term(), !step.descending()))
                .toList()));
    }

    /** Leaves out the first rows. */
    public FieldSelection skip(long rows) {
        return with(request.on(request.page().skipping(rows)));
    }

    /** Stops after this many rows. */
    public FieldSelection limit(long rows) {
        return with(request.on(request.page().limitedTo(rows)));
    }

    /** Lets it read all of a table, on a database that refuses that by default. */
    public FieldSelection allowScans() {
        return with(request.refusingScans(false));
    }

    /** Says how it would run. */
    public String explain() {
        return source.read(view -> new Execution<>(source, view, request).explain());
    }

    /** The chosen fields, with their types and no constraints. */
    public List<FieldDefinition> fields() {
        return source.read(
                view -> Definitions.of(shapeOf(resultSpec(view, new StoredProjection(source, view, request, fields)))));
    }

    /** Counts the rows, from an index alone where that can tell. */
    public long count() {
        return source.read(view -> new Execution<>(source, view, request).count());
    }

    /** Reads the rows as they are needed, from one snapshot. Close the stream if you do not read it to its end. */
    public Stream<DataRow> stream() {
        return source.stream(
                view -> {
                    var selected = new StoredProjection(source, view, request, fields);
                    TableShape shape = shapeOf(resultSpec(view, selected));
                    return selected.results(values -> shape.row(numbered(0, values)));
                },
                false);
    }

    /** Reads the rows into memory. */
    public ResultTable toTable() {
        return source.read(view -> {
            var selected = new StoredProjection(source, view, request, fields);
            List<@Nullable Object[]> rows = new ArrayList<>();
            for (Results<@Nullable Object[]> each = selected.results(values -> numbered(rows.size(), values));
                    each.next(); ) {
                rows.add(each.get());
            }
            return new ResultTable(new FrozenTable(resultSpec(view, selected), rows.iterator()), rows.size());
        });
    }

    /** Creates a table of the rows, a few at a time and from one snapshot. */
    void copyTo(Store target, String name) {
        try (View view = source.store().read()) {
            var shape = (TableShape) source.shapeIn(view);
            var selected = new StoredProjection(source, view, request, fields);
            // The key of a series ends in a position, which no table has.
            boolean whole = !(source.store() instanceof DerivedStore)
                    && fields.equals(shape.fieldNames().stream()
                            .map(field -> new Term.Path(List.of(field)))
                            .toList());
            var copy = new TableCopy(
                    name,
                    whole ? TableSpec.of(shape.table()) : resultSpec(view, selected),
                    request.condition().equals(Conditions.ALWAYS)
                            && request.page().isAll());
            target.create(copy::specIn, writer -> copy.fill(writer, selected.results(values -> values)));
        }
    }

    private TableSpec resultSpec(View view, StoredProjection selected) {
        List<Column> columns = new ArrayList<>(List.of(new Column(TableShape.ROW_NUMBER, StoredType.of(Kind.LONG))));
        for (int i = 0; i < fields.size(); i++) {
            columns.add(new Column(fields.get(i).toString(), selected.type(i)));
        }
        return new TableSpec(source.shapeIn(view).name(), columns, List.of(TableShape.ROW_NUMBER));
    }

    private static TableShape shapeOf(TableSpec spec) {
        return new TableShape(SchemaMerge.preview(Catalog.EMPTY, spec), Catalog.EMPTY);
    }

    private static @Nullable Object[] numbered(long number, @Nullable Object[] values) {
        @Nullable Object[] row = new Object[values.length + 1];
        row[0] = number;
        System.arraycopy(values, 0, row, 1, values.length);
        return row;
    }

    private FieldSelection with(Request next) {
        return new FieldSelection(source, fields, next);
    }
}
