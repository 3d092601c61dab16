package dev.rize.querying;

import static dev.rize.querying.Zoo.any;
import static dev.rize.querying.Zoo.ids;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.LimitException;
import dev.rize.error.QueryException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FilterMistakesTest extends OnZoo {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
        ##                     |  1 | expected the name of a field, but found the end
        nmae = Rex             |  1 | Pet has no stored field nmae. Did you mean name?
        owner.citty = Oslo     |  7 | Owner has no stored field citty. Did you mean city?
        name = [alais]         |  8 | Did you mean alias?
        age.years = 1          |  5 | It is a single value
        age                    |  4 | expected an operator such as =
        age ! 3                |  5 | expected an operator such as =
        age NOT 3              |  9 | expected IN, LIKE, BETWEEN or CONTAINS
        age =                  |  6 | expected a number such as 12 or 19.90 for age, but found the end
        age = AND tame         |  7 | but found "AND"
        age = 1 AND            | 12 | expected the name of a field
        age = 1e99999          |  7 | expected a number
        age = 1e99999999999    |  7 | expected a number
        (age = 1               |  9 | expected AND, OR or )
        age = 1)               |  8 | expected AND, OR or the end
        name = Big Rex         | 12 | text with spaces goes between single quotes
        name = 'Rex            |  8 | expected a closing '
        [name = Rex            |  1 | expected a closing ]
        name = "Rex"           |  8 | text goes between plain single quotes
        name = age             |  8 | age is a field, and cannot be compared with name
        age IS 3               |  8 | expected NULL or NOT NULL
        age IN 3               |  8 | expected ( or ?
        age IN (1 2)           | 11 | expected a comma or )
        age BETWEEN 1 OR 2     | 15 | expected AND and the upper end
        age LIKE 1             |  5 | LIKE is for text
        name LIKE null         | 11 | expected a regular expression
        name LIKE '(a'         | 11 | The regular expression is not valid
        name LIKE '(a)\\1'     | 11 | no back-references
        species = COW          | 11 | one of DOG, CAT, BIRD, ANT
        born = 2021-02-29      |  8 | a date such as
        tame = maybe           |  8 | true or false
        tricks = sit           | 10 | use CONTAINS
        owner = 1              |  9 | name one of its fields after a dot
        owner < null           |  7 | has no order
        owner.pets IS NULL     | 12 | pets is a collection
        owner.pets CONTAINS 1  | 12 | Name a field of the elements
        age = ?                |  7 | this ? has no argument
        """)
    void mistakeIsPlacedAndExplained(String filter, int position, String explanation) {
        assertThatThrownBy(() -> zoo.pets.where(filter))
                .isInstanceOf(QueryException.class)
                .hasMessageStartingWith("At position " + position + " of the filter: ")
                .hasMessageContaining(explanation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        !nmae          | 2 | Did you mean name?
        age DESC       | 5 | write ! before a name
        age,           | 5 | expected the name of a field
        owner          | 1 | no single value
        owner.pets.age | 1 | no single value
        """)
    void mistakeInASortStringIsPlacedAndExplained(String sort, int position, String explanation) {
        assertThatThrownBy(() -> zoo.pets.orderBy(sort))
                .isInstanceOf(QueryException.class)
                .hasMessageStartingWith("At position " + position + " of the sort string: ")
                .hasMessageContaining(explanation);
    }

    @Test
    void messagePointsAtTheMistake() {
        assertThatThrownBy(() -> zoo.pets.where("age = 1 OR\nnmae = x"))
                .hasMessageEndingWith("\n  age = 1 OR nmae = x\n             ^");
    }

    @Test
    void argumentsMustFitInNumberAndType() {
        assertThatThrownBy(() -> zoo.pets.where("name = '?'", "Rex")).hasMessageContaining("it has 0 ? for 1 argument");
        assertThatThrownBy(() -> zoo.pets.where("born = ?", 3))
                .hasMessageContainingAll("position 8", "of type LocalDate for born, but found one of type Integer");
        assertThatThrownBy(() -> zoo.pets.where("tricks = ?", List.of(1)))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("an element of another type");
    }

    @Test
    void textPastOneMebibyteIsRefused() {
        String longest = "name = '" + "x".repeat((1 << 20) - 9) + "'";
        assertThat(zoo.pets.where(longest).count()).isZero();
        for (String text : List.of(longest + " ", "name = " + "\u20ac".repeat(350_000))) {
            assertThatThrownBy(() -> zoo.pets.where(text))
                    .isInstanceOf(LimitException.class)
                    .hasMessageContaining("1 MiB");
            assertThatThrownBy(() -> zoo.pets.orderBy(text)).isInstanceOf(LimitException.class);
        }
    }

    @Test
    void nestingPast256LevelsIsRefused() {
        assertThat(ids(zoo.pets.where("(".repeat(256) + "tame" + ")".repeat(256))))
                .isEqualTo(saved(Pet::isTame));
        assertThat(ids(zoo.pets.where("tame AND (id > 0 OR (".repeat(127) + "tame" + "))".repeat(127))))
                .isEqualTo(saved(Pet::isTame));
        for (String text : List.of(
                "(".repeat(257) + "tame" + ")".repeat(257),
                "(".repeat(1 << 20),
                "NOT ".repeat(200_000),
                "owner." + "boss.".repeat(300) + "id = 1")) {
            assertThatThrownBy(() -> zoo.pets.where(text))
                    .isInstanceOf(LimitException.class)
                    .hasMessageContaining("256");
        }
    }

    @Test
    void longFlatChainIsNotNesting() {
        assertThat(ids(zoo.pets.where("age = 2 OR ".repeat(50_000) + "age = 3")))
                .isEqualTo(saved(p -> p.age == 3));
        assertThat(ids(zoo.pets.where("age > 1 AND ".repeat(20_000) + "age < 5")))
                .isEqualTo(saved(p -> p.age == 3));
    }

    @Test
    void pathBackAndForthThroughACollectionEnds() {
        assertThat(zoo.pets
                        .where("id = 1 AND " + "owner.pets.".repeat(20) + "alias = nobody")
                        .count())
                .isZero();
    }

    @Test
    void numbersBeyondAFieldsRangeCompareByValue() {
        assertThat(ids(zoo.pets.where("chip < 1e999 AND chip > -" + "9".repeat(5000))))
                .isEqualTo(saved(p -> p.chip != null));
        assertThat(ids(zoo.pets.where("weight > 1e999"))).isEqualTo(saved(p -> p.weight == Double.POSITIVE_INFINITY));
        assertThat(ids(zoo.pets.where("weight >= 1e-999"))).isEqualTo(saved(p -> p.weight > 0));
        assertThat(ids(zoo.pets.where("price < 1e-999"))).isEqualTo(saved(p -> p.price.signum() <= 0));
        assertThatThrownBy(() -> zoo.pets.where("price = " + "9".repeat(1_000_000)))
                .isInstanceOf(QueryException.class);
    }

    @Test
    void randomTextGivesAResultOrARefusal() {
        var random = new Random(20261220);
        int results = 0;
        for (int i = 0; i < 10_000; i++) {
            String filter = damaged(
                    clause(random) + any(random, "", "", " AND " + clause(random), " OR NOT " + clause(random)),
                    random);
            Object[] arguments = Stream.generate(() -> argument(random))
                    .limit(filter.chars().filter(sign -> sign == '?').count())
                    .toArray();
            results += outcome(filter, () -> zoo.pets.where(filter, arguments).count());
            String sort = damaged(any(random, "", "!", "~") + field(random), random);
            results += i % 10 == 0 ? outcome(sort, () -> zoo.pets.orderBy(sort).first()) : 0;
        }
        assertThat(results).isGreaterThan(1000);
    }

    private static int outcome(String text, Runnable query) {
        try {
            query.run();
            return 1;
        } catch (QueryException | LimitException refused) {
            return 0;
        } catch (RuntimeException e) {
            throw new AssertionError(text, e);
        }
    }

    private static String clause(Random random) {
        String value = any(
                random,
                field(random),
                "?",
                "?",
                "null",
                "1",
                "-0.5",
                "1e400",
                "NaN",
                "Infinity",
                "''",
                "'a%'",
                "'[a-'",
                "cat",
                "true",
                "ff",
                "2020-02-29",
                "+999999999-12-31",
                "PT1H",
                "\ud83d");
        return any(random, "", "~")
                + field(random)
                + any(
                                random,
                                " = _",
                                " <> _",
                                " ~= _",
                                " < _",
                                " >= _",
                                " IN (_, _)",
                                " IN _",
                                " LIKE _",
                                " CONTAINS _",
                                " BETWEEN _ AND _",
                                " IS NULL")
                        .replace("_", value);
    }

    private static String field(Random random) {
        return any(random, "", "", "", "owner.pets.")
                + any(
                        random,
                        "name",
                        "age",
                        "chip",
                        "weight",
                        "height",
                        "price",
                        "species",
                        "grade",
                        "tame",
                        "tag",
                        "born",
                        "seen",
                        "fed",
                        "offset",
                        "nap",
                        "photo",
                        "tricks",
                        "scores",
                        "ownerId",
                        "owner",
                        "owner.boss",
                        "owner.pets",
                        "owner.city");
    }

    private static Object argument(Random random) {
        return any(
                random,
                null,
                "x",
                1,
                Double.NaN,
                'c',
                true,
                new BigDecimal("1e-999999999"),
                Pet.Species.CAT,
                DayOfWeek.MONDAY,
                Zoo.DAY,
                List.of(1),
                Arrays.asList("a", null),
                new int[] {1},
                new byte[] {1},
                new Owner(),
                new Pet(),
                new Object());
    }

    private static String damaged(String text, Random random) {
        var damaged = new StringBuilder(text);
        String signs = "()[]'~!=<>,.?\\ \0e";
        while (random.nextInt(3) == 0 && !damaged.isEmpty()) {
            int at = random.nextInt(damaged.length());
            damaged.replace(at, at + random.nextInt(3), String.valueOf(signs.charAt(random.nextInt(signs.length()))));
        }
        return damaged.toString();
    }
}
