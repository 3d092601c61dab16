package dev.rize.mapping;

import dev.rize.spi.EntityModel;
import org.jspecify.annotations.Nullable;

/** The side of a one-to-one that holds no foreign key: the entity whose reference points at the owner. */
public final class InverseOne extends Navigator {
    private final String inverseName;
    private volatile @Nullable ToOne inverse;

    InverseOne(EntityType owner, int index, int number) {
        this(owner, index, number, owner.model.references().get(number));
    }

    private InverseOne(EntityType owner, int index, int number, EntityModel.Reference model) {
        super(owner, index, number, model.name(), model.target(), model.traits());
        inverseName = model.inverse();
    }

    @Override
    public ToOne inverse() {
        ToOne known = inverse;
        if (known == null) {
            known = (ToOne) opposite(inverseName);
            inverse = known;
        }
        return known;
    }
}
