package dev.rize.dynamic;

import dev.rize.dynamic.rows.TableShape;
import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.error.QueryException;
import dev.rize.query.run.Execution;
import dev.rize.query.run.Source;
import dev.rize.query.run.StoredProjection;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.text.FilterParser;
import dev.rize.query.text.SortParser;
import dev.rize.query.tree.Request;
import dev.rize.query.tree.Term;
import dev.rize.spi.Kind;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.store.FrozenTable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chosen fields of some rows, on their way into a result table. It is immutable, and reads nothing until {@link #toTable}.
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

    /** Reads the rows into memory. */
    public ResultTable toTable() {
        return source.read(view -> {
            var selected = new StoredProjection(source, view, request, fields);
            List<Column> columns =
                    new ArrayList<>(List.of(new Column(TableShape.ROW_NUMBER, StoredType.of(Kind.LONG))));
            for (int i = 0; i < fields.size(); i++) {
                columns.add(new Column(fields.get(i).toString(), selected.type(i)));
            }
            List<@Nullable Object[]> rows = new ArrayList<>();
            selected.forEach(values -> {
                @Nullable Object[] row = new Object[values.length + 1];
                row[0] = (long) rows.size();
                System.arraycopy(values, 0, row, 1, values.length);
                rows.add(row);
            });
            return new ResultTable(
                    new FrozenTable(
                            new TableSpec(source.shapeIn(view).name(), columns, List.of(TableShape.ROW_NUMBER)),
                            rows.iterator()),
                    rows.size());
        });
    }

    private FieldSelection with(Request next) {
        return new FieldSelection(source, fields, next);
    }
}
