package dev.rize.querying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.encoding.CaseFold;
import dev.rize.error.LimitException;
import dev.rize.error.QueryException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Regular expressions, and letter case. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LikeTest {
    private final Database db = Rize.inMemory();
    private final Zoo zoo = new Zoo(db);

    @AfterEach
    void close() {
        db.close();
    }

    @Test
    void likeFindsAnExpressionAnywhereInAnyCase() {
        store("Oslo", "Kosovo", "Rome", null);
        assertThat(cities("city LIKE os")).containsExactly("Oslo", "Kosovo");
        assertThat(cities("city like '^OS|ME$'")).containsExactly("Oslo", "Rome");
        assertThat(cities("city NOT LIKE os")).containsExactly("Rome", null);
        assertThat(cities("city NotLike ?", "os")).containsExactly("Rome", null);
    }

    @Test
    void caseIsIgnoredInAccentedCyrillicAndGreekText() {
        store("Århus", "Arhus", "Москва", "Βόλος", "Straße");
        for (String filter : List.of("city LIKE ?", "city ~= ?", "~city CONTAINS ?")) {
            assertThat(cities(filter, "åRHUS")).containsExactly("Århus");
            assertThat(cities(filter, "МОСКВА")).containsExactly("Москва");
            assertThat(cities(filter, "ΒΌΛΟΣ")).containsExactly("Βόλος");
            assertThat(cities(filter, "STRASSE")).isEmpty();
        }
    }

    @Test
    void likeIgnoresTheCaseOfEveryLetter() {
        assertThat(EveryLetter.missed()).isEmpty();
    }

    @Test
    void oldCyrillicLettersAreFoundHoweverTheyAreWritten() {
        store("\u1c80", "В", "a");
        for (String pattern : List.of(
                "\u1c80",
                "\\x{1C80}",
                "\\x{001c80}",
                "\\\u1c80",
                "\\Q\u1c80\\E",
                "\\Q\u1c80",
                "[\u1c80-\u1c88]",
                "[]\u1c80]",
                "[\u1c7f-\u1c80-z]",
                "[\\x{1000}-\\x{2000}]",
                "[^\\x00-\\x7f]",
                "\\p{Cyrillic}")) {
            assertThat(cities("city LIKE ?", pattern)).as(pattern).containsExactly("\u1c80", "В");
        }
        assertThat(cities("city LIKE ?", "[--\\x{ffff}]")).hasSize(3);
        assertThat(zoo.owners.where(Owner_.city.matches("(?i)\u1c80")).count()).isEqualTo(2);
        assertThat(zoo.owners.where(Owner_.city.matches("\u1c80")).count()).isEqualTo(1);
    }

    @Test
    void caseFoldingIsThatOfJdk17() {
        assumeTrue(Runtime.version().feature() == 17, "later JDKs know more letters");
        assertThat(IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                        .filter(point -> CaseFold.of(point) != Character.toLowerCase(Character.toUpperCase(point))))
                .isEmpty();
    }

    @Test
    void percentOfSqlIsRefusedWithAnExpressionOfTheSameMeaning() {
        String[] all = {"", "A", "Ab", "bA", "bAb", "A.b", "Axb", "A\nb", "A'b", "A\\b", "A*", "Ab\n"};
        store(all);
        for (String sql :
                List.of("A%", "%A", "%A%", "%", "%%", "A%b", "A_b%", "%_b", "A.%", "%'%", "%*", "A%%b", "_%")) {
            String message = catchThrowable(() -> cities("city LIKE ?", sql)).getMessage();
            String suggestion =
                    message.substring(message.indexOf("write LIKE") + 6, message.indexOf(". For a percent"));
            var meaning = Pattern.compile(
                    Pattern.quote(sql).replace("%", "\\E.*\\Q").replace("_", "\\E.\\Q"),
                    Pattern.DOTALL | Pattern.CASE_INSENSITIVE);
            assertThat(cities("city " + suggestion))
                    .as(suggestion)
                    .isEqualTo(Stream.of(all).filter(meaning.asMatchPredicate()).toList());
        }
        assertThatThrownBy(() -> cities("city LIKE 'A%'"))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("write LIKE '^A'.");
    }

    @Test
    void escapedPercentIsAPercentSign() {
        store("50%", "50");
        assertThat(cities("city LIKE '0\\%' AND city LIKE '[%]' AND city LIKE '\\Q%\\E'"))
                .containsExactly("50%");
    }

    @Test
    void expressionThatWouldBacktrackEnds() {
        store("a".repeat(20_000) + "!");
        assertThat(cities("city LIKE '(a+)+$' OR city LIKE '^(a|aa)*$'")).isEmpty();
    }

    @Test
    void expressionThatWouldFillTheHeapIsRefused() {
        for (String pattern : List.of(
                "((a{1000}){1000}){1000}",
                "((a{1,1000}){0,1000})",
                "a{1000}(?i){1000}(?i){1000}",
                "a{1000}\\Q\\E{1000}\\Q\\E{1000}",
                "(\\Q" + "a".repeat(9000) + "\\E){1000}",
                "[\\x{100}-\\x{ffff}]".repeat(500),
                "(".repeat(4000) + ")".repeat(4000),
                "%".repeat(2_000_000))) {
            assertThatThrownBy(() -> cities("city LIKE ?", pattern)).isInstanceOf(LimitException.class);
        }
        assertThatThrownBy(() -> cities("city LIKE '(a{300}){300}' OR ".repeat(30_000) + "id = 1"))
                .isInstanceOf(LimitException.class);
    }

    @Test
    void bracesOfAnEscapeAreNoCount() {
        store("😀".repeat(200));
        assertThat(cities("city LIKE '^\\x{1F600}{200}$|\\x{10000}{200}'")).hasSize(1);
    }

    @Test
    void randomExpressionMeansWhatItDoesToRe2() {
        String[] all = {"", "a", "в", "-", "]", "a{2}", "aa", "\\", "1", ":"};
        store(all);
        var random = new Random(20261220);
        int valid = 0;
        for (int i = 0; i < 10_000; i++) {
            String pattern = Stream.generate(() -> Zoo.any(
                            random,
                            "[",
                            "[",
                            "]",
                            "]",
                            "^",
                            "-",
                            "-",
                            "\\Q",
                            "\\E",
                            "\\\\",
                            "\\",
                            "\u1c80",
                            "\u1c80",
                            "a",
                            "{2}",
                            "{",
                            "1",
                            "(",
                            ")",
                            "(?i)",
                            "[:alpha:]",
                            "[:",
                            ":]",
                            "\\d",
                            "\\pL",
                            "\\x61",
                            "*",
                            "|"))
                    .limit(1 + random.nextInt(6))
                    .collect(Collectors.joining());
            List<String> expected;
            try {
                // No range is wide enough to tell the old letter from the modern one by anything in the data.
                var plain = com.google.re2j.Pattern.compile(
                        pattern.replace('\u1c80', 'в'), com.google.re2j.Pattern.CASE_INSENSITIVE);
                expected = Stream.of(all)
                        .filter(text -> plain.matcher(text).find())
                        .toList();
            } catch (com.google.re2j.PatternSyntaxException e) {
                assertThatThrownBy(() -> cities("city LIKE ?", pattern), pattern)
                        .isInstanceOf(QueryException.class);
                continue;
            }
            assertThat(cities("city LIKE ?", pattern)).as(pattern).isEqualTo(expected);
            valid++;
        }
        assertThat(valid).isGreaterThan(2000);
    }

    private void store(String... cities) {
        for (int i = 0; i < cities.length; i++) {
            var owner = new Owner();
            owner.id = i + 1;
            owner.city = cities[i];
            zoo.owners.add(owner);
        }
        zoo.saveChanges();
    }

    private List<String> cities(String filter, Object... arguments) {
        return zoo.owners.where(filter, arguments).stream().map(Owner::getCity).toList();
    }
}
