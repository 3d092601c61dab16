package dev.rize.query.shape;

import dev.rize.encoding.CaseFold;
import dev.rize.encoding.JavaValues;
import dev.rize.error.QueryException;
import dev.rize.query.tree.Term.Path;
import dev.rize.spi.EntityModel;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a name is looked up: in a row of some shape, or else in a value of some type. */
public record Scope(@Nullable Shape shape, @Nullable ValueType<?> type) {
    /** The members of something that declares none, and may have any. Each is such a thing again. */
    public static final Map<String, Member> ANY_NAME = new AbstractMap<>() {
        @Override
        public Member get(Object name) {
            return new Member.Value(name.toString(), name.toString(), ValueType.of(Kind.ANY, Object.class), false);
        }

        @Override
        public Set<Map.Entry<String, Member>> entrySet() {
            return Set.of();
        }
    };

    private static final int MAX_QUOTED = 80;

    public Scope(Shape shape) {
        this(shape, null);
    }

    /** The type that a converted one is stored as. */
    public static ValueType<?> unconverted(ValueType<?> type) {
        return type.converter() == null ? type : unconverted(type.element());
    }

    /** The elements of a container. Those of a map are its entries. */
    public static ValueType<?> elementOf(ValueType<?> container) {
        ValueType<?> type = unconverted(container);
        return type.kind() != Kind.MAP
                ? type.element()
                : ValueType.embedded(
                        Map.class,
                        List.of(
                                new EntityModel.Field("key", "key", type.key(), 0, Set.of()),
                                new EntityModel.Field("value", "value", type.element(), 0, Set.of())));
    }

    /** Text of the user's, cut to a length that suits a message. */
    public static String shortened(String text) {
        return text.length() <= MAX_QUOTED ? text : text.substring(0, MAX_QUOTED) + "...";
    }

    public String name() {
        return shape != null
                ? shape.name()
                : Objects.requireNonNull(type).javaType().getSimpleName();
    }

    public Map<String, Member> members() {
        if (shape != null || Objects.requireNonNull(type).kind() == Kind.ANY) {
            return shape != null ? shape.members() : ANY_NAME;
        }
        Map<String, Member> members = new LinkedHashMap<>();
        for (EntityModel.Field field : unconverted(Objects.requireNonNull(type)).fields()) {
            members.put(field.name(), new Member.Value(field.name(), field.storedName(), field.type(), false));
        }
        return members;
    }

    /** The member with exactly this name. */
    public Member member(String name) {
        Member member = members().get(name);
        if (member == null) {
            throw new QueryException(lacks(name) + " If the name is from a generated metamodel, rebuild the project.");
        }
        return member;
    }

    /** The member with this name, or else the only one that differs from it in letter case alone. */
    public @Nullable Member find(String name) {
        Map<String, Member> members = members();
        Member found = members.get(name);
        if (found != null) {
            return found;
        }
        String folded = CaseFold.of(name);
        for (Member member : members.values()) {
            if (CaseFold.of(member.name()).equals(folded)) {
                if (found != null) {
                    return null;
                }
                found = member;
            }
        }
        return found;
    }

    /** Says that there is no such member, and which is nearest. */
    public String lacks(String name) {
        String wanted = CaseFold.of(shortened(name));
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : members().keySet()) {
            int distance = distance(wanted, CaseFold.of(candidate));
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return name() + " has no stored field " + shortened(name) + "."
                + (nearest == null ? " It is a single value." : " Did you mean " + nearest + "?");
    }

    /** The type of the value at the end of a path. */
    public ValueType<?> typeOf(Path path) {
        Member member = member(path.names().get(0));
        return path.names().size() == 1
                ? ((Member.Value) member).type()
                : member.inside()
                        .typeOf(new Path(path.names().subList(1, path.names().size())));
    }

    /** The value at the end of a path in one of the application's objects, or null if the path breaks off. */
    public @Nullable Object read(Object instance, Path path) {
        Scope scope = this;
        Object value = instance;
        for (int i = 0; i < path.names().size() && value != null; i++) {
            String name = path.names().get(i);
            ValueType<?> embedded = scope.type;
            if (embedded == null || embedded.kind() == Kind.ANY) {
                value = Objects.requireNonNull(embedded == null ? scope.shape : shape)
                        .read(value, name);
            } else {
                value = JavaValues.fieldOf(embedded, value, name);
            }
            scope = i + 1 < path.names().size() ? scope.member(name).inside() : scope;
        }
        return value;
    }

    /** The fewest insertions, deletions and replacements that turn one text into the other. */
    private static int distance(String left, String right) {
        int[] row = new int[right.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 0; i < left.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < right.length(); j++) {
                int replaced = diagonal + (left.charAt(i) == right.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[right.length()];
    }
}
