package dev.rize.mapping;

import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A navigation collection. Either its members have a reference to the owner, or a table of links joins the two. */
public final class ToMany extends Navigator {
    private final EntityModel.Children model;
    private volatile @Nullable Navigator opposite;
    private volatile @Nullable LinkTable links;

    ToMany(EntityType owner, int index, int number) {
        this(owner, index, number, owner.model.collections().get(number));
    }

    private ToMany(EntityType owner, int index, int number, EntityModel.Children model) {
        super(owner, index, owner.model.references().size() + number, model.name(), model.element(), model.traits());
        this.model = model;
    }

    public boolean isSet() {
        return has(Trait.SET);
    }

    /** The sort strings by which its members load. */
    public List<String> orderBy() {
        return model.orderBy();
    }

    @Override
    public @Nullable ToOne inverse() {
        return !ownsLinks() && opposite() instanceof ToOne reference ? reference : null;
    }

    /** Whether it is the side of a table of links after which that is named, and whose order it keeps. */
    public boolean ownsLinks() {
        return model.inverse().isEmpty();
    }

    /** Whether the order in which the application puts its members is stored. */
    public boolean keepsOrder() {
        return ownsLinks() && !isSet() && orderBy().isEmpty();
    }

    /** The links of a collection that has no {@link #inverse}. */
    public LinkTable links() {
        if (!ownsLinks()) {
            return ((ToMany) opposite()).links();
        }
        synchronized (this) {
            LinkTable known = links;
            if (known == null) {
                known = new LinkTable(this, StoredNames.own(owner().model, model.storedName()));
                links = known;
            }
            return known;
        }
    }

    private Navigator opposite() {
        Navigator known = opposite;
        if (known == null) {
            known = opposite(model.inverse());
            opposite = known;
        }
        return known;
    }
}
