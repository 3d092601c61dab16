package dev.rize.mapping;

import dev.rize.spi.EntityModel;
import org.jspecify.annotations.Nullable;

/** A navigation collection: the entities whose inverse reference points at the owner. */
public final class ToMany extends Navigator {
    private final EntityModel.Children model;
    private volatile @Nullable ToOne inverse;

    ToMany(EntityType owner, int position) {
        this(owner, position, owner.model().collections().get(position));
    }

    private ToMany(EntityType owner, int position, EntityModel.Children model) {
        super(owner, owner.references().length + position, model.name(), model.element());
        this.model = model;
    }

    public boolean isSet() {
        return model.traits().contains(EntityModel.Trait.SET);
    }

    public ToOne inverse() {
        ToOne known = inverse;
        if (known == null) {
            if (!(target().navigation(model.inverse()) instanceof ToOne found) || found.target() != owner()) {
                throw EntityLayout.outOfDate(model.element(), model.inverse());
            }
            known = found;
            inverse = found;
        }
        return known;
    }
}
