package dev.rize.mapping;

import dev.rize.error.SchemaException;
import dev.rize.spi.EntityModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names of an entity's parts in the file. A hierarchy shares the table of its root, in which what a subclass adds is
 * named after that subclass, as {@code Dog:breed}. They come from the models alone, which may refer to each other.
 */
final class StoredNames {
    private StoredNames() {}

    static @Nullable EntityModel parentOf(EntityModel model) {
        return model.parent() == null ? null : Codecs.of(model.parent()).model();
    }

    static String table(EntityModel model) {
        EntityModel parent = parentOf(model);
        return parent == null ? model.storedName() : table(parent);
    }

    /** The name that marks its rows, or "" for a root. */
    static String variant(EntityModel model) {
        return model.parent() == null ? "" : model.storedName();
    }

    /** The name of a member that the class declares itself. */
    static String own(EntityModel model, String storedName) {
        return model.parent() == null ? storedName : model.storedName() + ":" + storedName;
    }

    static String column(EntityModel model, int field) {
        EntityModel parent = parentOf(model);
        return parent != null && field < parent.fields().size()
                ? column(parent, field)
                : own(model, model.fields().get(field).storedName());
    }

    /** The position of a field, or -1. */
    static int field(EntityModel model, String name) {
        int at = model.fields().size() - 1;
        while (at >= 0 && !model.fields().get(at).name().equals(name)) {
            at--;
        }
        return at;
    }

    static int[] fields(Class<?> owner, List<String> names) {
        int[] found = new int[names.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = field(Codecs.of(owner).model(), names.get(i));
            if (found[i] < 0) {
                throw outOfDate(owner, names.get(i));
            }
        }
        return found;
    }

    static SchemaException outOfDate(Class<?> owner, String member) {
        return new SchemaException("Another entity was compiled against " + owner.getName() + "." + member
                + ", which has changed since. Rebuild the project.");
    }
}
