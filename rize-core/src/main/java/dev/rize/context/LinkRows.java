package dev.rize.context;

import dev.rize.mapping.LinkTable;
import dev.rize.mapping.LinkTable.End;
import dev.rize.mapping.ToMany;
import dev.rize.query.plan.Operand;
import dev.rize.query.plan.Plan;
import dev.rize.query.plan.Planner;
import dev.rize.query.plan.RowTest;
import dev.rize.query.plan.RowTests;
import dev.rize.query.plan.Selection;
import dev.rize.query.plan.Step;
import dev.rize.query.tree.Order;
import dev.rize.query.tree.Page;
import dev.rize.query.tree.Term;
import dev.rize.spi.Cursor;
import dev.rize.spi.Spaces;
import dev.rize.table.schema.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a table of links in one state. Entities are given by the values of their slots. */
record LinkRows(Spaces spaces, LinkTable links, Table table) {
    /** The link that would put one entity in a collection of another. */
    @Nullable
    Object[] between(ToMany collection, @Nullable Object[] holder, @Nullable Object[] element) {
        @Nullable Object[] link = table.blank(null);
        links.near(collection).fill(link, holder);
        links.far(collection).fill(link, element);
        return link;
    }

    /** The links that have an entity at one end. */
    Plan at(End end, @Nullable Object[] entity) {
        return Planner.lookUp(spaces, table, end.columns(), entity, end.type().key());
    }

    /** The keys of the elements of an entity's collection: in the order that was saved, or for the inverse side by key. */
    List<byte[]> keysAcross(ToMany collection, @Nullable Object[] holder) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (Cursor row = at(links.near(collection), holder).open(); row.next(); ) {
            rows.add(table.decode(row.value()));
        }
        if (collection.ownsLinks()) {
            rows.sort(Comparator.comparingLong(this::positionOf));
        }
        return rows.stream().map(links.far(collection)::keyIn).toList();
    }

    /** The position after the last member of the owner of a link. */
    long nextPosition(@Nullable Object[] link) {
        List<RowTest> sameOwner = new ArrayList<>();
        for (int column : links.owner().columns()) {
            sameOwner.add(RowTests.equalTo(new Operand.Stored(table, column), link[column]));
        }
        var last = new Step(
                new Order(new Term.Path(List.of("position")), true), new Operand.Stored(table, links.positionColumn()));
        Cursor row = Planner.plan(new Selection(
                        spaces,
                        table,
                        RowTests.join(true, sameOwner),
                        null,
                        List.of(last),
                        Page.ALL.limitedTo(1),
                        false))
                .open();
        return row.next() ? positionOf(table.decode(row.value())) + 1 : 0;
    }

    long positionOf(@Nullable Object[] link) {
        return (Long) Objects.requireNonNull(link[links.positionColumn()]);
    }
}
