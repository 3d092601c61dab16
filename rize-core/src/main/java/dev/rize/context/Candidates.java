package dev.rize.context;

import dev.rize.annotation.Moment;
import dev.rize.mapping.Binding;
import dev.rize.mapping.EntityType;
import dev.rize.mapping.Navigator;
import dev.rize.query.lambda.Narrowing;
import dev.rize.spi.Cursor;
import dev.rize.table.store.View;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows a lambda the saved state of rows. They are loaded into a context of their own, on the query's snapshot, so that
 * testing a row tracks nothing and no unsaved edit is seen.
 *
 * <p>For {@code ==} to mean what it does in the application, an entity that the lambda captured stands for its row. So
 * does any tracked entity, where some of the lambda cannot be read and might compare it, unless it has edits or could lead to one that has.
 */
final class Candidates implements Function<Cursor, Object> {
    private static final int MAX_TRACKED = 1024;

    private final Session application;
    private final Binding binding;
    private final View view;
    private final Narrowing lambdas;
    private @Nullable Session own;
    private @Nullable IdentityMap captured;
    private @Nullable Set<EntityType> editedRoots;
    private final Map<EntityType, Boolean> leadsToEdits = new HashMap<>(0);

    Candidates(Session application, EntityType type, View view, Narrowing lambdas) {
        this.application = application;
        this.binding = application.bind(type, view);
        this.view = view;
        this.lambdas = lambdas;
    }

    @Override
    public Object apply(Cursor row) {
        Binding actual = application.loader.bindingOf(view, binding, row);
        if (lambdas.isFlat() && !actual.type().calls(Moment.AFTER_LOAD)) {
            return actual.read(row.valueArray(), row.valueOffset(), row.valueLength());
        }
        if (own == null) {
            own = new Session(application, this);
        } else if (own.tracker.entries().size() > MAX_TRACKED) {
            own.tracker.clear();
        }
        return own.loader.entity(view, binding, row, true);
    }

    /** The query's snapshot, which closing does not end. */
    View view() {
        return view.borrowed();
    }

    /** Whether the lambda reads a reference from its field, where no proxy could load it. */
    boolean readsDirectly(Navigator reference) {
        for (Field field : lambdas.fields()) {
            if (field.getName().equals(reference.name())
                    && field.getDeclaringClass()
                            .isAssignableFrom(reference.owner().javaClass())) {
                return true;
            }
        }
        return false;
    }

    /** The application's own entry for a row, if the lambda is to see that one. */
    @Nullable
    Entry standIn(EntityType type, byte[] key, byte[] row) {
        Entry entry = captured().get(type, key);
        if (entry != null || lambdas.unread().isEmpty()) {
            return entry;
        }
        entry = application.tracker.byKey.get(type, key);
        return entry != null
                        && Arrays.equals(entry.row, row)
                        && UnsavedEdits.isUntouched(entry)
                        && !leadsToEdits(entry.type)
                ? entry
                : null;
    }

    private boolean leadsToEdits(EntityType type) {
        if (editedRoots == null) {
            editedRoots = new HashSet<>();
            for (Entry entry : application.tracker.entries()) {
                if (entry.row != null && !editedRoots.contains(entry.type.root()) && !UnsavedEdits.isUntouched(entry)) {
                    editedRoots.add(entry.type.root());
                }
            }
        }
        Set<EntityType> edited = editedRoots;
        return leadsToEdits.computeIfAbsent(type, start -> !Collections.disjoint(reachableFrom(start), edited));
    }

    private List<EntityType> reachableFrom(EntityType type) {
        return application.model.closure(
                Stream.of(type.navigations().all()).map(Navigator::target).toList());
    }

    /** The elements of a collection of the JDK, which can be read without loading anything, or else the value itself. */
    private static Collection<?> contentsOf(Object value) {
        return value instanceof Collection<?> all && all.getClass().getClassLoader() == null ? all : List.of(value);
    }

    private IdentityMap captured() {
        if (captured == null) {
            captured = new IdentityMap();
            for (Object value : lambdas.captured()) {
                for (Object each : contentsOf(value)) {
                    Entry entry = each == null || each.getClass().getClassLoader() == null
                            ? null
                            : application.tracker.entryOf(each);
                    if (entry != null
                            && entry.hasRow()
                            && captured.get(entry.type, Objects.requireNonNull(entry.key)) == null) {
                        captured.add(entry);
                    }
                }
            }
        }
        return captured;
    }
}
