package dev.rize.context;

import dev.rize.context.Entry.Mark;
import dev.rize.context.Entry.State;
import dev.rize.mapping.Navigator;
import dev.rize.mapping.ToMany;
import dev.rize.mapping.ToOne;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names what the application has edited in one entity. Unlike a save, it reads and changes nothing else. */
final class UnsavedEdits {
    private UnsavedEdits() {}

    /** Whether a tracked entity and its navigations are as they were loaded. */
    static boolean isUntouched(Entry entry) {
        return entry.state == State.STORED && of(entry).isEmpty();
    }

    /** The fields that differ from the loaded row. */
    static List<String> fieldsOf(Entry entry) {
        @Nullable Object[] stored = entry.stored();
        @Nullable Object[] now = entry.type.values().capture(entry.entity);
        return Arrays.stream(entry.type.fields())
                .filter(slot -> !entry.type.slot(slot).shows(stored[slot], now[slot]))
                .mapToObj(entry.type.shape()::fieldName)
                .toList();
    }

    /** The fields and navigations that differ from how they were loaded. */
    static List<String> of(Entry entry) {
        List<String> names = new ArrayList<>(fieldsOf(entry));
        for (Navigator navigation : entry.type.navigations().all()) {
            if (navigation instanceof ToMany collection ? isEdited(entry, collection) : isEdited(entry, navigation)) {
                names.add(navigation.name());
            }
        }
        return names;
    }

    private static boolean isEdited(Entry entry, ToMany collection) {
        Members unloaded = Members.unloaded(entry, collection);
        if (unloaded != null) {
            return !unloaded.held().isEmpty();
        }
        Object[] now =
                collection.get(entry.entity) instanceof Collection<?> members ? members.toArray() : new Object[0];
        return !(entry.asLoaded(collection) instanceof Object[] loaded && Identities.areSame(now, loaded));
    }

    private static boolean isEdited(Entry entry, Navigator single) {
        Object loaded = entry.asLoaded(single);
        Object target = single.get(entry.entity);
        if (loaded == Mark.ASSIGNED && single instanceof ToOne reference) {
            return target == null
                    ? reference.refers(entry.stored())
                    : !reference.refersTo(
                            entry.stored(), reference.target().values().capture(target));
        }
        return target != (loaded == Mark.NONE ? null : loaded);
    }
}
