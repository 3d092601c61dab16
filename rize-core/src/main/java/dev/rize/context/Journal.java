package dev.rize.context;

import dev.rize.mapping.Binding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the saves of an open transaction did to entities, so that a rollback can take it back. */
final class Journal {
    private final boolean active;
    private List<Runnable> steps = List.of();

    /** An inactive journal remembers nothing: outside a group, a save is final. */
    Journal(boolean active) {
        this.active = active;
    }

    void rememberField(Entry entry, int field) {
        if (active) {
            Object value = entry.type.get(entry.entity, field);
            add(() -> entry.type.set(entry.entity, field, value));
        }
    }

    void rememberEntry(Entry entry) {
        if (active) {
            Binding binding = entry.binding;
            byte[] row = entry.row;
            @Nullable Object[] links = entry.links == null ? null : entry.links.clone();
            add(() -> {
                entry.binding = binding;
                entry.row = row;
                entry.links = links;
                entry.state = Entry.State.DETACHED;
            });
        }
    }

    void undo() {
        for (int i = steps.size() - 1; i >= 0; i--) {
            steps.get(i).run();
        }
        forget();
    }

    void forget() {
        steps = List.of();
    }

    private void add(Runnable step) {
        if (steps.isEmpty()) {
            steps = new ArrayList<>();
        }
        steps.add(step);
    }
}
