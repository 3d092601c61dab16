package dev.rize.mapping;

import org.jspecify.annotations.Nullable;

/** A field that leads to other entities. Its target is found on first use, as models may have cycles. */
public abstract sealed class Navigator permits ToOne, ToMany {
    private final EntityType owner;
    private final int index;
    private final String name;
    private final Class<?> targetClass;
    private @Nullable EntityType target;

    Navigator(EntityType owner, int index, String name, Class<?> targetClass) {
        this.owner = owner;
        this.index = index;
        this.name = name;
        this.targetClass = targetClass;
    }

    public final EntityType owner() {
        return owner;
    }

    /** Its position among the navigations of its owner, where references come first. */
    public final int index() {
        return index;
    }

    public final String name() {
        return name;
    }

    public final EntityType target() {
        EntityType known = target;
        if (known == null) {
            known = EntityType.of(targetClass);
            target = known;
        }
        return known;
    }

    /** What the field holds, with nothing loaded. */
    public final @Nullable Object get(Object entity) {
        return owner.codec().get(entity, owner.fieldCount() + index);
    }

    public final void set(Object entity, @Nullable Object value) {
        owner.codec().set(entity, owner.fieldCount() + index, value);
    }

    @Override
    public final String toString() {
        return owner.name() + "." + name;
    }
}
