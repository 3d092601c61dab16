package dev.rize.mapping;

import dev.rize.spi.EntityModel.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The navigations of one entity class, beginning with those of its parent. Callers change none of the arrays. */
public final class Navigations {
    final ToOne[] references;
    final ToMany[] collections;

    private final Navigator[] all;
    private final Navigator[] singles;
    private final Navigator[] eager;
    private final InverseOne[] inverseOnes;

    Navigations(EntityType owner, @Nullable Navigations parent) {
        List<Navigator> found = new ArrayList<>(parent == null ? List.of() : List.of(parent.all));
        for (int i = parent == null ? 0 : parent.singles.length;
                i < owner.model.references().size();
                i++) {
            boolean holdsKey = owner.model.references().get(i).inverse().isEmpty();
            found.add(holdsKey ? new ToOne(owner, found.size(), i) : new InverseOne(owner, found.size(), i));
        }
        for (int i = parent == null ? 0 : parent.collections.length;
                i < owner.model.collections().size();
                i++) {
            found.add(new ToMany(owner, found.size(), i));
        }
        all = found.toArray(new Navigator[0]);
        references = only(ToOne.class).toArray(new ToOne[0]);
        inverseOnes = only(InverseOne.class).toArray(new InverseOne[0]);
        collections = only(ToMany.class).toArray(new ToMany[0]);
        List<Navigator> toOne = new ArrayList<>(found);
        toOne.removeAll(List.of(collections));
        singles = toOne.toArray(new Navigator[0]);
        List<Navigator> withOwner = new ArrayList<>();
        for (Navigator navigation : all) {
            if (navigation.has(Trait.EAGER)) {
                withOwner.add(navigation);
            }
        }
        eager = withOwner.toArray(new Navigator[0]);
    }

    /** By {@link Navigator#index}. */
    public Navigator[] all() {
        return all;
    }

    /** Those that lead to one entity, numbered as a proxy numbers them. */
    public Navigator[] singles() {
        return singles;
    }

    public InverseOne[] inverseOnes() {
        return inverseOnes;
    }

    /** Those that load with their owner. */
    public Navigator[] eager() {
        return eager;
    }

    public @Nullable Navigator named(String name) {
        for (Navigator navigation : all) {
            if (navigation.name().equals(name)) {
                return navigation;
            }
        }
        return null;
    }

    private <N> List<N> only(Class<N> kind) {
        List<N> found = new ArrayList<>();
        for (Navigator navigation : all) {
            if (kind.isInstance(navigation)) {
                found.add(kind.cast(navigation));
            }
        }
        return found;
    }
}
