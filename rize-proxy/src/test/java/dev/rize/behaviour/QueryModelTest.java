package dev.rize.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.TransactionGroup;
import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.places.Places;
import dev.rize.query.Attribute;
import dev.rize.query.Filter;
import dev.rize.query.NumberAttribute;
import dev.rize.query.Query;
import dev.rize.query.Sort;
import dev.rize.query.StringAttribute;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Random filters and orders give the same rows from an index, from a scan and from a plain list. */
@Tag(Places.MANY_REQUESTS)
class QueryModelTest {
    private static final String STEM = "s".repeat(510);
    private static final List<String> TEXTS = Arrays.asList(
            null,
            "",
            "a",
            "a\0",
            "ab",
            "I",
            "\u0131",
            "\uFFFF",
            "\uD83D",
            "\uD83D\uDE00",
            STEM,
            STEM + "a",
            STEM + "abc",
            STEM + "abd",
            STEM + "abe",
            STEM + "b");
    private static final List<Long> WHOLES = Arrays.asList(
            null, Long.MIN_VALUE, -300L, -1L, 0L, 7L, 230L, 231L, 1L << 53, (1L << 53) + 1, Long.MAX_VALUE);
    private static final List<Double> REALS = Arrays.asList(
            null,
            Double.NEGATIVE_INFINITY,
            -1e30,
            -0.5,
            -0.0,
            0.0,
            7.0,
            7.5,
            0x1p53,
            1e30,
            Double.POSITIVE_INFINITY,
            Double.NaN);

    /** Each value stands twice, with and without an index. */
    static class Row {
        @Key
        int shelf;

        @Key
        int place;

        @Index
        String text;

        @Index
        Long whole;

        @Index
        Double real;

        String plainText;
        Long plainWhole;
        Double plainReal;
    }

    private record Case(Filter<Row> indexed, Filter<Row> plain, Predicate<Row> model) {}

    private record Step(Sort<Row> indexed, Sort<Row> plain, Comparator<Row> model) {}

    @Property(tries = 25, seed = "20261218")
    void indexScanAndModelAgree(@ForAll long seed) {
        var random = new Random(seed);
        try (Database db = Places.scratch();
                TransactionGroup group = db.createTransactionGroup()) {
            List<Row> rows = fill(db, random, 0);
            group.rollback();
            boolean inGroup = random.nextBoolean();
            if (inGroup) {
                rows.addAll(fill(group, random, 1));
            }
            DbSet<Row> set = new DbContext(inGroup ? group : db).set(Row.class);
            for (int i = 0; i < 150; i++) {
                check(set, rows, filter(random, 2), random);
            }
        }
    }

    private static void check(DbSet<Row> set, List<Row> rows, Case filter, Random random) {
        List<Step> order =
                Stream.generate(() -> step(random)).limit(random.nextInt(3)).toList();
        int skip = random.nextInt(3) == 0 ? random.nextInt(10) : 0;
        long limit = random.nextBoolean() ? random.nextInt(12) : Long.MAX_VALUE;
        Comparator<Row> comparator =
                order.stream().map(Step::model).reduce(Comparator.comparingInt(row -> 0), Comparator::thenComparing);
        List<String> expected = rows.stream()
                .filter(filter.model)
                .sorted(comparator.thenComparing(row -> row.shelf).thenComparing(row -> row.place))
                .skip(skip)
                .limit(limit)
                .map(row -> row.shelf + "/" + row.place)
                .toList();
        for (Query<Row> whole : List.of(
                set.where(filter.indexed)
                        .orderBy(order.stream().map(Step::indexed).toList()),
                set.where(filter.plain).orderBy(order.stream().map(Step::plain).toList()))) {
            Query<Row> query = whole.skip(skip).limit(limit);
            assertThat(query.stream().map(row -> row.shelf + "/" + row.place).toList())
                    .as(query.explain())
                    .isEqualTo(expected);
            assertThat(query.count()).as(query.explain()).isEqualTo(expected.size());
        }
    }

    private static List<Row> fill(DataStore store, Random random, int parity) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            var row = new Row();
            row.shelf = random.nextInt(4);
            row.place = 2 * i + parity - 20;
            row.text = pick(random, TEXTS);
            row.whole = pick(random, WHOLES);
            row.real = pick(random, REALS);
            row.plainText = row.text;
            row.plainWhole = row.whole;
            row.plainReal = row.real;
            rows.add(row);
        }
        try (var context = new DbContext(store)) {
            context.set(Row.class).addAll(rows);
            context.saveChanges();
        }
        return rows;
    }

    private static Case filter(Random random, int depth) {
        int shape = depth == 0 ? 9 : random.nextInt(8);
        if (shape > 4) {
            return switch (random.nextInt(5)) {
                case 0 -> text(random);
                case 1 -> number(random, QueryModelTest_Row_.whole, QueryModelTest_Row_.plainWhole, row -> row.whole);
                case 2 -> number(random, QueryModelTest_Row_.real, QueryModelTest_Row_.plainReal, row -> row.real);
                case 3 -> number(random, QueryModelTest_Row_.place, QueryModelTest_Row_.place, row -> row.place);
                default -> {
                    List<Integer> shelves = List.of(random.nextInt(4), random.nextInt(4));
                    yield new Case(
                            QueryModelTest_Row_.shelf.in(shelves),
                            QueryModelTest_Row_.shelf.in(shelves).or(QueryModelTest_Row_.shelf.lt(0)),
                            row -> shelves.contains(row.shelf));
                }
            };
        }
        Case a = filter(random, depth - 1);
        Case b = filter(random, depth - 1);
        return switch (shape) {
            case 0 -> new Case(a.indexed.not(), a.plain.not(), a.model.negate());
            case 1 -> new Case(a.indexed.or(b.indexed), a.plain.or(b.plain), a.model.or(b.model));
            default -> new Case(a.indexed.and(b.indexed), a.plain.and(b.plain), a.model.and(b.model));
        };
    }

    private static Case text(Random random) {
        String value = pick(random, TEXTS);
        String other = pick(random, TEXTS);
        int operator = random.nextInt(7);
        Function<StringAttribute<Row>, Filter<Row>> filter = text -> switch (operator) {
            case 0 -> text.lt(value);
            case 1 -> text.le(value);
            case 2 -> text.gt(value);
            case 3 -> text.ge(value);
            case 4 -> text.eq(value);
            case 5 -> text.in(value, other);
            default -> text.startsWith(value);
        };
        Predicate<Row> model = row -> switch (operator) {
            case 4 -> Objects.equals(row.text, value);
            case 5 -> Objects.equals(row.text, value) || Objects.equals(row.text, other);
            case 6 -> row.text != null && value != null && row.text.startsWith(value);
            default -> row.text != null && value != null && holds(operator, byCodePoint(row.text, value));
        };
        return new Case(filter.apply(QueryModelTest_Row_.text), filter.apply(QueryModelTest_Row_.plainText), model);
    }

    /** Compares any numeric field with a long or a double. */
    private static Case number(
            Random random,
            NumberAttribute<Row, ?, ?> indexed,
            NumberAttribute<Row, ?, ?> plain,
            Function<Row, Number> field) {
        Number value = random.nextBoolean() ? (Number) pick(random, WHOLES) : (Number) pick(random, REALS);
        if (value == null) {
            return new Case(indexed.isNull(), plain.isNull(), row -> field.apply(row) == null);
        }
        int operator = random.nextInt(5);
        long whole = value.longValue();
        double real = value.doubleValue();
        boolean isWhole = value instanceof Long;
        Function<NumberAttribute<Row, ?, ?>, Filter<Row>> filter = number -> switch (operator) {
            case 0 -> isWhole ? number.lt(whole) : number.lt(real);
            case 1 -> isWhole ? number.le(whole) : number.le(real);
            case 2 -> isWhole ? number.gt(whole) : number.gt(real);
            case 3 -> isWhole ? number.ge(whole) : number.ge(real);
            default -> isWhole ? number.eq(whole) : number.eq(real);
        };
        return new Case(filter.apply(indexed), filter.apply(plain), row -> {
            Number stored = field.apply(row);
            boolean comparable =
                    stored != null && (operator == 4 || !(Double.isNaN(stored.doubleValue()) || Double.isNaN(real)));
            return comparable && holds(operator, numerically(stored, value));
        });
    }

    private static Step step(Random random) {
        boolean descending = random.nextBoolean();
        return switch (random.nextInt(5)) {
            case 0 ->
                step(
                        QueryModelTest_Row_.text,
                        QueryModelTest_Row_.plainText,
                        descending,
                        Comparator.comparing(row -> row.text, Comparator.nullsFirst(QueryModelTest::byCodePoint)));
            case 1 ->
                step(
                        QueryModelTest_Row_.whole,
                        QueryModelTest_Row_.plainWhole,
                        descending,
                        Comparator.comparing(row -> row.whole, Comparator.nullsFirst(QueryModelTest::numerically)));
            case 2 ->
                step(
                        QueryModelTest_Row_.real,
                        QueryModelTest_Row_.plainReal,
                        descending,
                        Comparator.comparing(row -> row.real, Comparator.nullsFirst(QueryModelTest::numerically)));
            case 3 ->
                step(
                        QueryModelTest_Row_.shelf,
                        QueryModelTest_Row_.shelf,
                        descending,
                        Comparator.comparing(row -> row.shelf));
            default ->
                step(
                        QueryModelTest_Row_.place,
                        QueryModelTest_Row_.place,
                        descending,
                        Comparator.comparing(row -> row.place));
        };
    }

    private static Step step(
            Attribute<Row, ?> indexed, Attribute<Row, ?> plain, boolean descending, Comparator<Row> model) {
        return descending
                ? new Step(indexed.desc(), plain.desc(), model.reversed())
                : new Step(indexed.asc(), plain.asc(), model);
    }

    private static boolean holds(int operator, int order) {
        return List.of(order < 0, order <= 0, order > 0, order >= 0, order == 0).get(operator);
    }

    private static int byCodePoint(String a, String b) {
        return Arrays.compare(a.codePoints().toArray(), b.codePoints().toArray());
    }

    private static int numerically(Number a, Number b) {
        if (!Double.isFinite(a.doubleValue()) || !Double.isFinite(b.doubleValue())) {
            return Double.compare(a.doubleValue(), b.doubleValue());
        }
        Function<Number, BigDecimal> exact =
                n -> n instanceof Double d ? new BigDecimal(d) : BigDecimal.valueOf(n.longValue());
        return exact.apply(a).compareTo(exact.apply(b));
    }

    private static <V> V pick(Random random, List<V> values) {
        return values.get(random.nextInt(values.size()));
    }
}
