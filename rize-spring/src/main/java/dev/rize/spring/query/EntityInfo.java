package dev.rize.spring.query;

import dev.rize.query.Attribute;
import dev.rize.query.Filter;
import dev.rize.spi.EntityCodec;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.spi.Kind;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.data.domain.Persistable;
import org.springframework.data.repository.core.EntityInformation;
import org.springframework.util.ReflectionUtils;

/**
 * What Spring Data needs to know of an entity class, taken from its generated codec.
 *
 * @param <T> the entity class
 */
public final class EntityInfo<T> implements EntityInformation<T, Object> {
    private static final ClassValue<EntityInfo<?>> KNOWN = new ClassValue<>() {
        @Override
        protected EntityInfo<?> computeValue(Class<?> entity) {
            return new EntityInfo<>(entity);
        }
    };

    private final Class<T> type;
    private final EntityCodec<T> codec;
    private final EntityModel model;
    private final List<EntityModel.Field> key;
    private final EntityModel.@Nullable Field version;

    private EntityInfo(Class<T> type) {
        this.type = type;
        this.codec = Codecs.of(type);
        this.model = codec.model();
        this.key = fieldsWith(Trait.KEY).toList();
        this.version = fieldsWith(Trait.VERSION).findFirst().orElse(null);
    }

    /** That of an entity class, which all its repositories and queries share. */
    @SuppressWarnings("unchecked") // it was made from that class
    public static <T> EntityInfo<T> of(Class<T> type) {
        return (EntityInfo<T>) KNOWN.get(type);
    }

    private Stream<EntityModel.Field> fieldsWith(Trait trait) {
        return model.fields().stream().filter(field -> field.traits().contains(trait));
    }

    @Override
    public Class<T> getJavaType() {
        return type;
    }

    /** The key's own class, or a list of its parts if it has several and no key class. */
    @Override
    @SuppressWarnings("unchecked") // every key is an object
    public Class<Object> getIdType() {
        Class<?> own = key.size() == 1 ? key.get(0).type().javaType() : List.class;
        return (Class<Object>) Objects.requireNonNullElse(model.keyClass(), own);
    }

    @Override
    public @Nullable Object getId(T entity) {
        Class<?> keyClass = model.keyClass();
        if (keyClass == null) {
            return key.size() == 1
                    ? get(entity, key.get(0))
                    : key.stream().map(part -> get(entity, part)).toList();
        }
        if (keyClass.isRecord()) {
            return BeanUtils.instantiateClass(
                    BeanUtils.getResolvableConstructor(keyClass),
                    Arrays.stream(keyClass.getRecordComponents())
                            .map(part -> Members.read(entity, part.getName()))
                            .toArray());
        }
        Object id = BeanUtils.instantiateClass(keyClass);
        for (EntityModel.Field part : key) {
            Field field = Objects.requireNonNull(ReflectionUtils.findField(keyClass, part.name()));
            ReflectionUtils.makeAccessible(field);
            ReflectionUtils.setField(field, id, get(entity, part));
        }
        return id;
    }

    /** As in Spring Data JPA: {@link Persistable} decides, then a version that can be null, and then the key. */
    @Override
    public boolean isNew(T entity) {
        if (entity instanceof Persistable<?> persistable) {
            return persistable.isNew();
        }
        if (version != null && !version.traits().contains(Trait.PRIMITIVE)) {
            return get(entity, version) == null;
        }
        return key.size() == 1 && isUnset(entity, key.get(0));
    }

    /** Whether its key or version shows that it has been stored, so that a missing row means a deleted one. */
    public boolean wasStored(T entity) {
        return version != null ? !isUnset(entity, version) : key.get(0).traits().contains(Trait.GENERATED);
    }

    /** Whether a member leads to other entities, which may be new. */
    public boolean isNavigation(String member) {
        return model.fields().stream().noneMatch(field -> field.name().equals(member));
    }

    /** The arguments for {@code DbSet.find}. */
    public Object[] partsOf(Object id) {
        return key.size() > 1 && id instanceof List<?> parts ? parts.toArray() : new Object[] {id};
    }

    /** Matches the rows with these keys. */
    public Filter<T> hasKeyIn(List<Object> ids) {
        List<String> paths = keyPaths();
        if (paths.size() == 1 && key.get(0).type().kind() != Kind.RECORD) {
            return new Attribute<T, Object>(paths.get(0)).in(ids);
        }
        return Filters.any(
                ids.stream()
                        .map(id -> Filters.all(
                                IntStream.range(0, paths.size())
                                        .mapToObj(i ->
                                                new Attribute<T, Object>(paths.get(i)).eq(partOf(id, i, paths.get(i))))
                                        .toList(),
                                this))
                        .toList(),
                this);
    }

    private @Nullable Object partOf(Object id, int position, String path) {
        if (id instanceof List<?> parts) {
            return parts.get(position);
        }
        return Members.read(id, key.size() == 1 ? path.substring(path.indexOf('.') + 1) : path);
    }

    /** The fields of the key. */
    List<String> keyNames() {
        return key.stream().map(EntityModel.Field::name).toList();
    }

    /** The single values that the key is made of. */
    List<String> keyPaths() {
        return key.stream().flatMap(EntityInfo::leavesOf).toList();
    }

    private static Stream<String> leavesOf(EntityModel.Field field) {
        return field.type().kind() == Kind.RECORD
                ? field.type().fields().stream().flatMap(EntityInfo::leavesOf).map(leaf -> field.name() + "." + leaf)
                : Stream.of(field.name());
    }

    private boolean isUnset(T entity, EntityModel.Field field) {
        Object value = get(entity, field);
        return value == null
                || (field.traits().contains(Trait.PRIMITIVE)
                        && value instanceof Number number
                        && number.longValue() == 0);
    }

    private @Nullable Object get(T entity, EntityModel.Field field) {
        return codec.get(entity, model.fields().indexOf(field));
    }
}
