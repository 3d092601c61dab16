package dev.rize.series.store;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Widening;
import dev.rize.error.SchemaException;
import dev.rize.series.SeriesOptions;
import dev.rize.spi.Kind;
import dev.rize.table.schema.Catalog;
import dev.rize.table.schema.SchemaMerge;
import dev.rize.table.schema.Table;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.Traits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A series as an application declares it, and how that fits what a catalog holds. */
record Definition(String name, RowShape shape, SeriesOptions options) {
    static final String TAIL = Head.TABLE + "/tail/";
    static final String BLOCKS = Head.TABLE + "/blocks/";

    private static final String UNIQUE = "unique";
    private static final Column POSITION = new Column("$position", StoredType.of(Kind.LONG));

    /** What a catalog holds, for a reader who has no record. */
    static Definition stored(String name, Catalog catalog) {
        Table tail = tailIn(catalog, name);
        if (tail == null) {
            throw missing(name);
        }
        var shape = new RowShape(
                name,
                tail.columns().subList(SeriesTables.FIRST_VALUE, tail.columns().size()),
                tail.primary().columns()[0] - SeriesTables.FIRST_VALUE);
        boolean unique = Boolean.parseBoolean(tail.traits().settings().get(UNIQUE));
        return new Definition(name, shape, unique ? SeriesOptions.defaults().unique() : SeriesOptions.defaults());
    }

    static SchemaException missing(String name) {
        return new SchemaException("There is no series " + name + ". Choose one of seriesNames().");
    }

    List<TableSpec> specs() {
        return List.of(
                Head.SPEC, tailSpec(), Blocks.spec(BLOCKS + name, shape.index().type()));
    }

    /**
     * The tables as this record reads them, or null if the series is yet to be created.
     *
     * @throws SchemaException if the record or the options do not fit what is stored
     */
    @Nullable
    SeriesTables in(Catalog catalog) {
        Table tail = tailIn(catalog, name);
        if (tail == null) {
            return null;
        }
        Table heads = catalog.table(Head.TABLE, Head.SPEC.columns(), 1);
        Table blocks =
                catalog.table(BLOCKS + name, Blocks.columns(tail.primary().type(0)), 2);
        if (heads == null || blocks == null) {
            throw Catalog.misshapen(heads == null ? Head.TABLE : BLOCKS + name);
        }
        boolean unique = Boolean.parseBoolean(tail.traits().settings().get(UNIQUE));
        if (options.isUnique() && !unique) {
            throw misfit("it was created without unique(), so its rows may share an index. Open it without");
        }
        checkIndex(tail);
        boolean current = true;
        for (Column column : shape.columns()) {
            current &= isStored(column, tail);
        }
        return new SeriesTables(
                this, heads, current ? tail : SchemaMerge.preview(catalog, tailSpec()), blocks, unique, current);
    }

    private static @Nullable Table tailIn(Catalog catalog, String name) {
        Table tail = catalog.table(TAIL + name);
        if (tail == null) {
            return null;
        }
        int[] key = tail.primary().columns();
        boolean fits = key.length == 2
                && key[0] >= SeriesTables.FIRST_VALUE
                && key[1] == SeriesTables.POSITION
                && tail.type(SeriesTables.POSITION).isWhole()
                && RowShape.canBeIndex(tail.type(key[0]));
        for (Column column : tail.columns()) {
            fits &= StoredType.isSingle(column.type().kind());
        }
        if (!fits) {
            throw Catalog.misshapen(tail.name());
        }
        return tail;
    }

    private TableSpec tailSpec() {
        List<Column> columns = new ArrayList<>(List.of(POSITION));
        columns.addAll(shape.columns());
        Traits traits =
                Traits.NONE.withSettings(Map.of(UNIQUE, String.valueOf(options.isUnique()), Traits.UNREPORTED, ""));
        return new TableSpec(
                TAIL + name,
                columns,
                List.of(shape.index().name(), POSITION.name()),
                List.of(),
                List.of(),
                traits,
                null);
    }

    private void checkIndex(Table tail) {
        Column stored = tail.columns().get(tail.primary().columns()[0]);
        Column wanted = shape.index();
        if (!stored.name().equals(wanted.name())) {
            throw misfit("its index is " + stored.name() + ", not " + wanted.name()
                    + ". Give a renamed index @StoredAs with its old name");
        } else if (!wanted.type().reads(stored.type())) {
            throw misfit("its index is stored as " + stored.type() + " and cannot become " + wanted.type()
                    + ". Restore the type");
        }
    }

    /** False for a component that is new or wider. */
    private boolean isStored(Column wanted, Table tail) {
        int position = tail.position(wanted.name());
        if (position == Table.NONE) {
            return false;
        }
        StoredType stored = tail.type(position);
        if (!Widening.isLossless(stored.kind(), wanted.type().kind())) {
            throw misfit(wanted.name() + " is stored as " + stored + ", and " + wanted.type()
                    + " could lose data. Restore the type");
        }
        return stored.kind() == wanted.type().kind();
    }

    private SchemaException misfit(String reason) {
        return new SchemaException("Cannot open the series " + name + " with " + shape.name() + ": " + reason
                + ", or copy the rows to a new series.");
    }
}
