package dev.rize.query.run;

import dev.rize.encoding.StoredType;
import dev.rize.query.plan.RowTest;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Term;
import dev.rize.spi.ValueType;
import dev.rize.table.schema.Place;
import dev.rize.table.store.View;
import org.jspecify.annotations.Nullable;

/** Binds to the element of a collection that is stored in a row. */
final class ElementBinder extends Binder {
    private final ValueType<?> type;
    private final StoredType stored;

    ElementBinder(Source<?> source, View view, ValueType<?> type, StoredType stored) {
        super(source, view);
        this.type = type;
        this.stored = stored;
    }

    @Override
    protected Bound leaf(Term term) {
        if (!(term instanceof Term.Path path)) {
            throw needsGroups(term);
        }
        return within(new Place(0), stored, type, path.names());
    }

    @Override
    protected @Nullable RowTest onNavigation(Term.Path path, Condition condition) {
        return null;
    }

    @Override
    protected Object nameOf(Term term) {
        return term;
    }
}
