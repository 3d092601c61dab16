package dev.rize.mapping;

import dev.rize.spi.EntityModel.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field that leads to other entities. Its target is found on first use, as models may have cycles. */
public abstract sealed class Navigator permits ToOne, InverseOne, ToMany {
    private final EntityType owner;
    private final int index;
    private final int member;
    private final String name;
    private final Class<?> targetClass;
    private final Set<Trait> traits;
    private @Nullable EntityType target;

    Navigator(EntityType owner, int index, int member, String name, Class<?> targetClass, Set<Trait> traits) {
        this.owner = owner;
        this.index = index;
        this.member = owner.model.fields().size() + member;
        this.name = name;
        this.targetClass = targetClass;
        this.traits = traits;
    }

    /** The class that declares it. */
    public final EntityType owner() {
        return owner;
    }

    /** Its position among the navigations of its owner, and of every subclass. */
    public final int index() {
        return index;
    }

    public final String name() {
        return name;
    }

    public final boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public final EntityType target() {
        EntityType known = target;
        if (known == null) {
            known = EntityType.of(targetClass);
            target = known;
        }
        return known;
    }

    /** The reference of its targets that points back at its owner, if that is what it follows. */
    public abstract @Nullable ToOne inverse();

    /** What the field holds, with nothing loaded. */
    public final @Nullable Object get(Object entity) {
        return owner.codec.get(entity, member);
    }

    public final void set(Object entity, @Nullable Object value) {
        owner.codec.set(entity, member, value);
    }

    /** The navigation of the target with this name, which leads back here. */
    final Navigator opposite(String inverse) {
        Navigator found = target().navigations().named(inverse);
        if (found == null || !owner.isA(found.target())) {
            throw StoredNames.outOfDate(targetClass, inverse);
        }
        return found;
    }

    @Override
    public final String toString() {
        return owner.name() + "." + name;
    }
}
