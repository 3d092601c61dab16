package dev.rize.mapping;

import dev.rize.query.shape.Member;
import dev.rize.query.shape.Member.Hop;
import dev.rize.query.shape.Shape;
import dev.rize.spi.Proxied;
import dev.rize.spi.ReferenceLoader;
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
        return Arrays.stream(type.key()).mapToObj(this::fieldName).toList();
    }

    /** The Java name of the field in a slot. */
    public String fieldName(int slot) {
        return type.model.fields().get(type.slot(slot).field()).name();
    }

    @Override
    public Map<String, Member> members() {
        Map<String, Member> known = members;
        if (known == null) {
            known = new LinkedHashMap<>();
            for (int number : type.fields()) {
                Slot slot = type.slot(number);
                known.put(
                        fieldName(number),
                        new Member.Value(fieldName(number), slot.column().name(), slot.type(), slot.zeroIsNone()));
            }
            for (Navigator navigation : type.navigations().all()) {
                known.put(
                        navigation.name(),
                        new Member.Link(
                                navigation.name(),
                                navigation instanceof ToMany,
                                hops(navigation),
                                navigation instanceof ToOne));
            }
            members = known;
        }
        return known;
    }

    @Override
    public @Nullable Object read(Object entity, String member) {
        Navigator navigation = type.navigations().named(member);
        if (navigation == null) {
            return type.codec.get(entity, StoredNames.field(type.model, member));
        }
        ReferenceLoader loader = entity instanceof Proxied proxy ? proxy.rize$loader() : null;
        if (loader != null && !(navigation instanceof ToMany)) {
            loader.load(List.of(type.navigations().singles()).indexOf(navigation));
        }
        return navigation.get(entity);
    }

    private List<Hop> hops(Navigator navigation) {
        EntityType target = navigation.target();
        ToOne inverse = navigation.inverse();
        if (navigation instanceof ToOne reference) {
            return List.of(new Hop(
                    type.layout.columnsOf(reference.slots()),
                    target.shape(),
                    target.layout.columnsOf(reference.targetSlots()),
                    !reference.isToKey()));
        } else if (inverse != null) {
            return List.of(new Hop(
                    type.layout.columnsOf(inverse.targetSlots()),
                    target.shape(),
                    target.layout.columnsOf(inverse.slots()),
                    false));
        }
        var collection = (ToMany) navigation;
        LinkTable links = collection.links();
        return List.of(
                new Hop(type.spec().key(), links, links.near(collection).names(), false),
                new Hop(
                        links.far(collection).names(),
                        target.shape(),
                        target.spec().key(),
                        false));
    }
}
