package dev.rize.querying;

import static dev.rize.querying.Zoo.any;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.Rize;
import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Relationship;
import dev.rize.query.Attribute;
import dev.rize.query.CollectionAttribute;
import dev.rize.query.Filter;
import dev.rize.query.Query;
import dev.rize.query.Reference;
import dev.rize.query.StringAttribute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random filters give the same rows typed and as a string, with and without indexes, and from a plain list. */
class FilterModelTest {
    private static final String[] TEXTS = {null, "", "a", "A", "ab", "b'c", "É", "é"};
    private static final Integer[] NUMBERS = {null, -1, 0, 1, 2, 300};
    private static final Reference<Node, Node> PARENT = FilterModelTest_Node_.parent;

    /** Each value stands twice, with and without an index. */
    static class Node {
        @Key
        int id;

        @Index
        String text;

        @Index
        Integer number;

        String plaintext;
        Integer plainnumber;
        List<Integer> list;

        @Relationship
        private Node parent;

        @NavigationCollection("parent")
        private List<Node> children = new ArrayList<>();

        Node getParent() {
            return parent;
        }

        void setParent(Node parent) {
            this.parent = parent;
        }

        List<Node> getChildren() {
            return children;
        }
    }

    /** The typed filter takes what to put before a field's name, and the string has # in that place. */
    private record Case(Function<String, Filter<Node>> typed, String text, Predicate<Node> model) {}

    @Property(tries = 10, seed = "20261220")
    void typedFiltersStringsAndAStreamAgree(@ForAll long seed) {
        var random = new Random(seed);
        try (Database db = Rize.inMemory()) {
            List<Node> nodes = fill(db, random);
            DbSet<Node> set = new DbContext(db).set(Node.class);
            for (int i = 0; i < 150; i++) {
                Case filter = filter(random, 3);
                List<Integer> expected =
                        nodes.stream().filter(filter.model).map(node -> node.id).toList();
                for (String prefix : List.of("", "plain")) {
                    String text = filter.text.replace("#", prefix);
                    for (Query<Node> query : List.of(set.where(filter.typed.apply(prefix)), set.where(text))) {
                        assertThat(query.stream().map(node -> node.id).toList())
                                .as(text)
                                .isEqualTo(expected);
                        assertThat(query.count()).as(text).isEqualTo(expected.size());
                    }
                }
            }
        }
    }

    private static List<Node> fill(Database db, Random random) {
        List<Node> nodes = new ArrayList<>();
        for (int id = 1, size = 1 + random.nextInt(80); id <= size; id++) {
            var node = new Node();
            node.id = id;
            node.text = node.plaintext = any(random, TEXTS);
            node.number = node.plainnumber = any(random, NUMBERS);
            node.list = any(
                    random, null, new ArrayList<Integer>(), Arrays.asList(any(random, NUMBERS), any(random, NUMBERS)));
            nodes.add(node);
            node.setParent(random.nextInt(4) == 0 ? null : nodes.get(random.nextInt(id)));
        }
        var context = new DbContext(db);
        context.set(Node.class).addAll(nodes);
        context.saveChanges();
        return nodes;
    }

    private static Case filter(Random random, int depth) {
        int choice = depth == 0 ? 0 : random.nextInt(6);
        if (choice < 2) {
            return leaf(random, random.nextBoolean() ? 0 : random.nextInt(3));
        } else if (choice == 2) {
            Case each = leaf(random, random.nextInt(2));
            return new Case(
                    prefix -> FilterModelTest_Node_.children.any(each.typed.apply(prefix)),
                    each.text.replaceFirst("^~?", "$0children."),
                    node -> node.getChildren().stream().anyMatch(each.model));
        }
        Case left = filter(random, depth - 1);
        if (choice == 3) {
            return new Case(left.typed.andThen(typed -> typed.not()), "NOT " + left.text, left.model.negate());
        }
        Case right = filter(random, depth - 1);
        return choice == 4
                ? new Case(
                        prefix -> left.typed.apply(prefix).and(right.typed.apply(prefix)),
                        "(" + left.text + " AND " + right.text + ")",
                        left.model.and(right.model))
                : new Case(
                        prefix -> left.typed.apply(prefix).or(right.typed.apply(prefix)),
                        "(" + left.text + " OR " + right.text + ")",
                        left.model.or(right.model));
    }

    /** A test of a value that lies so many references away. */
    private static Case leaf(Random random, int steps) {
        String way = "parent.".repeat(steps);
        if (random.nextInt(8) == 0) {
            Integer wanted = any(random, NUMBERS);
            CollectionAttribute<Node, List<Integer>, Integer> list =
                    along(steps, FilterModelTest_Node_.list, PARENT::then);
            Function<Node, List<Integer>> read = reader(steps, node -> node.list);
            return new Case(
                    prefix -> list.contains(wanted),
                    way + "list CONTAINS " + wanted,
                    node -> read.apply(node) != null && read.apply(node).contains(wanted));
        } else if (random.nextBoolean()) {
            return comparison(
                    random,
                    prefix -> along(steps, new Attribute<Node, Integer>(prefix + "number"), PARENT::then),
                    way + "#number",
                    reader(steps, node -> node.number),
                    NUMBERS,
                    Comparator.naturalOrder());
        }
        Function<String, StringAttribute<Node>> text =
                prefix -> along(steps, new StringAttribute<Node>(prefix + "text"), PARENT::then);
        boolean anyCase = random.nextBoolean();
        return comparison(
                random,
                anyCase ? text.andThen(StringAttribute::ignoreCase) : text,
                (anyCase ? "~" : "") + way + "#text",
                reader(steps, node -> node.text),
                TEXTS,
                anyCase ? String.CASE_INSENSITIVE_ORDER : Comparator.naturalOrder());
    }

    private static <V> Case comparison(
            Random random,
            Function<String, ? extends Attribute<Node, V>> field,
            String name,
            Function<Node, V> read,
            V[] values,
            Comparator<V> order) {
        V any = any(random, values);
        V low = values[1 + random.nextInt(values.length - 1)];
        V high = values[1 + random.nextInt(values.length - 1)];
        Function<V, Predicate<Node>> is =
                value -> node -> Comparator.nullsFirst(order).compare(read.apply(node), value) == 0;
        BiFunction<V, IntPredicate, Predicate<Node>> sign =
                (value, test) -> node -> read.apply(node) != null && test.test(order.compare(read.apply(node), value));
        return switch (random.nextInt(9)) {
            case 0 -> new Case(field.andThen(f -> f.eq(any)), name + " = " + literal(any), is.apply(any));
            case 1 ->
                new Case(
                        field.andThen(f -> f.ne(any)),
                        name + " <> " + literal(any),
                        is.apply(any).negate());
            case 2 -> new Case(field.andThen(f -> f.lt(low)), name + " < " + literal(low), sign.apply(low, s -> s < 0));
            case 3 ->
                new Case(field.andThen(f -> f.le(low)), name + " <= " + literal(low), sign.apply(low, s -> s <= 0));
            case 4 -> new Case(field.andThen(f -> f.gt(low)), name + " > " + literal(low), sign.apply(low, s -> s > 0));
            case 5 ->
                new Case(field.andThen(f -> f.ge(low)), name + " >= " + literal(low), sign.apply(low, s -> s >= 0));
            case 6 ->
                new Case(
                        field.andThen(f -> f.between(low, high)),
                        name + " BETWEEN " + literal(low) + " AND " + literal(high),
                        sign.apply(low, s -> s >= 0).and(sign.apply(high, s -> s <= 0)));
            case 7 ->
                new Case(
                        field.andThen(f -> f.in(Arrays.asList(any, low))),
                        name + " IN (" + literal(any) + ", " + literal(low) + ")",
                        is.apply(any).or(is.apply(low)));
            default ->
                new Case(
                        field.andThen(f -> f.isNotNull()),
                        name + " IS NOT NULL",
                        is.apply(null).negate());
        };
    }

    private static <A> A along(int steps, A last, UnaryOperator<A> step) {
        return steps == 0 ? last : step.apply(along(steps - 1, last, step));
    }

    private static <V> Function<Node, V> reader(int steps, Function<Node, V> field) {
        return steps == 0
                ? field
                : node -> node.getParent() == null
                        ? null
                        : reader(steps - 1, field).apply(node.getParent());
    }

    private static String literal(Object value) {
        return value instanceof String text ? "'" + text.replace("'", "''") + "'" : String.valueOf(value);
    }
}
