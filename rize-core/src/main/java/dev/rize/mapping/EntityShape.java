package dev.rize.mapping;

import dev.rize.query.shape.Member;
import dev.rize.query.shape.Shape;
import dev.rize.spi.EntityModel;
import dev.rize.spi.Proxied;
import dev.rize.spi.ReferenceLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An entity class as queries see it. */
public final class EntityShape implements Shape {
    private final EntityType type;
    private volatile @Nullable Map<String, Member> members;

    EntityShape(EntityType type) {
        this.type = type;
    }

    public EntityType type() {
        return type;
    }

    @Override
    public String name() {
        return type.name();
    }

    @Override
    public Class<?> javaClass() {
        return type.javaClass();
    }

    @Override
    public List<String> key() {
        return Arrays.stream(type.key())
                .mapToObj(slot -> type.model().fields().get(slot).name())
                .toList();
    }

    @Override
    public Map<String, Member> members() {
        Map<String, Member> known = members;
        if (known == null) {
            known = describe();
            members = known;
        }
        return known;
    }

    @Override
    public @Nullable Object read(Object entity, String member) {
        Navigator navigation = type.navigation(member);
        if (navigation == null) {
            return type.codec().get(entity, EntityLayout.field(type.model(), member));
        }
        ReferenceLoader loader = entity instanceof Proxied proxy ? proxy.rize$loader() : null;
        if (loader != null && navigation instanceof ToOne) {
            loader.load(navigation.index());
        }
        return navigation.get(entity);
    }

    private Map<String, Member> describe() {
        Map<String, Member> all = new LinkedHashMap<>();
        for (int slot = 0; slot < type.fieldCount(); slot++) {
            EntityModel.Field field = type.model().fields().get(slot);
            all.put(
                    field.name(),
                    new Member.Value(
                            field.name(),
                            field.storedName(),
                            field.type(),
                            type.slot(slot).zeroIsNone()));
        }
        for (ToOne reference : type.references()) {
            var hop = new Member.Hop(
                    columns(type, reference.slots()),
                    reference.target().shape(),
                    columns(reference.target(), reference.targetSlots()),
                    !reference.isToKey());
            all.put(reference.name(), new Member.Link(reference.name(), false, List.of(hop), true));
        }
        for (ToMany collection : type.collections()) {
            ToOne inverse = collection.inverse();
            var hop = new Member.Hop(
                    columns(type, inverse.targetSlots()),
                    collection.target().shape(),
                    columns(collection.target(), inverse.slots()),
                    false);
            all.put(collection.name(), new Member.Link(collection.name(), true, List.of(hop), false));
        }
        return all;
    }

    private static List<String> columns(EntityType owner, int[] slots) {
        List<String> names = new ArrayList<>();
        for (int slot : slots) {
            names.add(owner.spec().columns().get(slot).name());
        }
        return names;
    }
}
