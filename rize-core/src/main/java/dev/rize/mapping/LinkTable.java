package dev.rize.mapping;

import dev.rize.annotation.OnDelete;
import dev.rize.encoding.Column;
import dev.rize.encoding.KeyWriter;
import dev.rize.encoding.StoredType;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Shape;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.spi.Kind;
import dev.rize.table.schema.ForeignKey;
import dev.rize.table.schema.ForeignKey.Owning;
import dev.rize.table.schema.TableSpec;
import dev.rize.table.schema.TableSpec.IndexSpec;
import dev.rize.table.schema.Traits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The table in which Rize keeps a collection whose members have no field for it. A row is the key of the owner, the key
 * of a member, and that member's position. It goes with either of the two.
 */
public final class LinkTable implements Shape {
    private final ToMany collection;
    private final End owner;
    private final End member;
    private final TableSpec spec;

    /** One end: the entities there, and the columns that hold their key. */
    @SuppressWarnings("ArrayRecordComponent")
    public record End(EntityType type, int[] columns, List<String> names) {
        /** The key of the entity at this end of a link. */
        public byte[] keyIn(@Nullable Object[] link) {
            var key = new KeyWriter();
            for (int i = 0; i < columns.length; i++) {
                key.write(type.slot(type.key()[i]).storedType(), link[columns[i]]);
            }
            return key.toArray();
        }

        /** Puts the key of an entity with these values at this end of a link. */
        public void fill(@Nullable Object[] link, @Nullable Object[] values) {
            for (int i = 0; i < columns.length; i++) {
                link[columns[i]] = values[type.key()[i]];
            }
        }
    }

    LinkTable(ToMany collection, String storedName) {
        this.collection = collection;
        List<Column> columns = new ArrayList<>();
        owner = addEnd("owner", collection.owner(), columns);
        member = addEnd("member", collection.target(), columns);
        List<String> key = columns.stream().map(Column::name).toList();
        columns.add(new Column("position", StoredType.of(Kind.LONG), true, 0, true));
        List<String> inOrder = new ArrayList<>(owner.names);
        inOrder.add("position");
        boolean removesOwner = collection.target().model.collections().stream()
                .anyMatch(other -> other.inverse().equals(collection.name())
                        && collection.owner().javaClass().isAssignableFrom(other.element())
                        && other.traits().contains(Trait.CASCADE_REMOVE));
        spec = new TableSpec(
                collection.owner().spec().name() + "." + storedName,
                columns,
                key,
                List.of(IndexSpec.on(inOrder, false), IndexSpec.on(member.names, !isShared())),
                List.of(
                        foreignKey("owner", owner, removesOwner),
                        foreignKey("member", member, collection.has(Trait.CASCADE_REMOVE))),
                Traits.NONE,
                null);
    }

    public TableSpec spec() {
        return spec;
    }

    /** Whether a member may have several owners. */
    public boolean isShared() {
        return collection.has(Trait.MANY_TO_MANY);
    }

    public End owner() {
        return owner;
    }

    public End member() {
        return member;
    }

    /** The end at which the holder of a collection stands. */
    public End near(ToMany side) {
        return side.ownsLinks() ? owner : member;
    }

    /** The end at which the elements of a collection stand. */
    public End far(ToMany side) {
        return side.ownsLinks() ? member : owner;
    }

    public int positionColumn() {
        return owner.columns.length + member.columns.length;
    }

    @Override
    public String name() {
        return spec.name();
    }

    @Override
    public Map<String, Member> members() {
        return Map.of(); // queries pass through it, and name nothing in it
    }

    @Override
    public List<String> key() {
        return List.of();
    }

    @Override
    public @Nullable Object read(Object instance, String name) {
        return null;
    }

    @Override
    public Class<?> javaClass() {
        return Void.class;
    }

    private static End addEnd(String role, EntityType type, List<Column> columns) {
        int[] positions = new int[type.key().length];
        List<String> names = new ArrayList<>();
        for (int i = 0; i < positions.length; i++) {
            Column part = type.slot(type.key()[i]).column();
            positions[i] = columns.size();
            names.add(role + "." + part.name());
            columns.add(new Column(names.get(i), part.type(), true, 0, false));
        }
        return new End(type, positions, names);
    }

    private static ForeignKey foreignKey(String role, End end, boolean removed) {
        TableSpec target = end.type.spec();
        return new ForeignKey(
                role,
                end.names,
                List.of(),
                target.name(),
                Objects.requireNonNull(target.declarer()),
                target.key(),
                OnDelete.CASCADE,
                removed ? Owning.WITH_OTHER_END : Owning.NEVER);
    }
}
