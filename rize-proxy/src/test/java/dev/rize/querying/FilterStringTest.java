package dev.rize.querying;

import static dev.rize.querying.Zoo.ids;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.query.Query;
import dev.rize.querying.Pet.Species;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class FilterStringTest extends OnZoo {
    @Test
    void comparisonsFollowTwoValuedLogic() {
        means(p -> p.chip == 5, "chip = 5", "chip==5", "CHIP = '5'", "[chip] = 5.0", "chip = +5", "chip = 0.5e1");
        means(p -> p.chip == null || p.chip != 5, "chip <> 5", "chip != 5", "NOT chip = 5");
        means(p -> p.chip < 7, "chip < 7", "chip <= 5", "chip < 6.5");
        means(p -> p.chip >= 7, "chip >= 7", "chip > 5", "chip>5.5");
        means(p -> p.chip >= 5 && p.chip <= 7, "chip BETWEEN 5 AND 7", "chip between 5 and 7 and id > 0");
        means(p -> p.chip == null || p.chip < 5 || p.chip > 7, "chip NOT BETWEEN 5 AND 7");
        means(p -> p.chip == null, "chip IS NULL", "chip = null", "chip in (NULL)");
        means(p -> p.chip != null, "chip is not null", "chip <> NULL");
        assertThat(zoo.pets.where("chip < null OR chip IN ()").toList()).isEmpty();
    }

    @Test
    void notBindsTighterThanAndWhichBindsTighterThanOr() {
        means(p -> p.age == 1 || (p.age == 3 && p.tame), "age = 1 OR age = 3 AND tame");
        means(p -> (p.age == 1 || p.age == 3) && p.tame, "(age=1 or\n\tage=3)and(tame)");
        means(p -> !p.tame && p.age == 3, "NOT tame AND age = 3", "not not not tame and age = 3");
    }

    @Test
    void tildeIgnoresCase() {
        means(p -> p.name.equalsIgnoreCase("rex"), "name ~= 'REX'", "~name = REX", "~ name ~= rEx", "~name IN (REX)");
        means(p -> !"rex".equalsIgnoreCase(p.name), "~name <> REX", "~name NOT IN ('REX')");
        means(p -> p.name.equalsIgnoreCase("max"), "~name BETWEEN MA AND MB");
        means(p -> p.species == Species.CAT, "~species = cat", "species ~= 'Cat'");
    }

    @Test
    void inTakesAListInEverySpelling() {
        means(p -> p.age == 1 || p.age == 3, "age IN (1, 3)", "age in(1,3,1)");
        means(p -> p.age != 1 && p.age != 3, "age NOT IN (1, 3)", "age NotIn (1, 3)", "age notin (1,3)");
    }

    @Test
    void containsLooksIntoArraysListsAndText() {
        means(p -> p.tricks.contains("sit"), "tricks CONTAINS sit", "tricks contains 'sit'");
        means(p -> p.tricks == null || !p.tricks.contains("sit"), "tricks NOT CONTAINS sit");
        means(p -> p.tricks.stream().anyMatch("sit"::equalsIgnoreCase), "~tricks CONTAINS SIT");
        means(p -> Arrays.stream(p.scores).anyMatch(score -> score == 9), "scores CONTAINS 9");
        means(p -> p.name.contains("ex"), "name CONTAINS ex", "~name CONTAINS EX");
    }

    @Test
    void literalsTakeTheTypeOfTheirField() {
        means(p -> p.name.equals("O'Hara"), "name = 'O''Hara'");
        means(p -> p.name.isEmpty(), "name = ''");
        means(p -> p.age == -1, "age=-1");
        means(p -> p.chip == (1L << 53) + 1, "chip = 9007199254740993");
        means(p -> p.height == 0.1f, "height = 0.1");
        means(p -> p.weight == 0, "weight = 0", "weight = -0.0");
        means(p -> Double.isNaN(p.weight), "weight = NaN");
        means(p -> p.weight == Double.NEGATIVE_INFINITY, "weight = -Infinity");
        means(p -> p.price.compareTo(new BigDecimal("19.9")) == 0, "price = 19.9");
        means(p -> p.insured, "insured = true", "insured = TRUE", "insured = 1", "insured");
        means(p -> !p.insured, "insured = false", "insured = 0");
        means(p -> p.grade == 'a', "grade = a", "grade = 'a'");
        means(p -> p.species == Species.CAT, "species = CAT", "species = 'cat'");
        means(p -> p.species == Species.ANT || p.species == Species.BIRD, "species < CAT");
        means(p -> p.tag.equals(Zoo.HIGH), "tag = " + Zoo.HIGH);
        means(p -> p.photo[0] == -1, "photo = ff");
        means(p -> p.born.equals(Zoo.DAY), "born = 2020-02-29", "born = '2020-02-29'");
        means(
                p -> p.seen.equals(Zoo.NOON),
                "seen = 2020-02-29T12:00Z",
                "seen = '2020-02-29 12:00'",
                "seen = 2020-02-29T13:00+01:00");
        means(p -> p.seen.isBefore(Instant.EPOCH), "seen < 1970-01-01");
        means(
                p -> p.fed.isEqual(Zoo.IN_OSLO),
                "fed = '2020-02-29T13:00+01:00[Europe/Oslo]'",
                "fed = 2020-02-29T12:00Z");
        means(p -> p.nap.toHours() == 2, "nap = PT2H");
        means(p -> p.offset.getTotalSeconds() < 0, "offset = -05:00");
    }

    @Test
    void bareWordIsAFieldIfThereIsOneAndElseText() {
        means(p -> p.name.equals("Rex"), "name = Rex");
        means(p -> Objects.equals(p.name, p.alias), "name = alias", "name = ALIAS", "name = [alias]");
        means(p -> p.name == null ? p.alias == null : p.name.equalsIgnoreCase(p.alias), "name ~= alias");
        means(p -> p.age < p.getOwner().floor, "age < owner.floor");
        means(p -> p.alias.equals("age"), "alias = 'age'", "alias IN (age)");
    }

    @Test
    void bracketsHoldAStoredNameWithSpaces() {
        means(p -> p.alias.equals("Rex"), "[Also Known As] = Rex", "[also known as]=Rex");
    }

    @Test
    void pathsLeadThroughReferencesAndCollections() {
        means(p -> p.livesIn("Oslo"), "owner.city = Oslo", "Owner.[City] = Oslo");
        means(p -> p.getOwner() == null, "owner IS NULL");
        means(p -> p.getOwner() == null || p.getOwner().city == null, "owner.city IS NULL");
        means(p -> p.getOwner().getBoss().id == 1, "owner.boss.id = 1");
        means(p -> p.getOwner().getPets().stream().anyMatch(q -> q.id < 3), "owner.pets.id < 3");
    }

    @Test
    void argumentIsAlwaysData() {
        for (String text : List.of("Rex' OR '1'='1", "x OR id > 0", "alias", "null", "?", "'Rex'")) {
            assertThat(zoo.pets.where("name = ? OR name IN ?", text, text).toList())
                    .as(text)
                    .isEmpty();
        }
        assertThat(ids(zoo.pets.where("name = ? AND alias <> '?'", "O'Hara")))
                .isEqualTo(saved(p -> p.name.equals("O'Hara")));
    }

    @Test
    void argumentMayBeNullAnEntityOrTextForALiteral() {
        assertThat(ids(zoo.pets.where("name = ?", (Object[]) null))).isEqualTo(saved(p -> p.name == null));
        assertThat(ids(zoo.pets.where("owner = ?", zoo.owners.find(2).orElseThrow())))
                .isEqualTo(saved(p -> p.ownerId == 2));
        assertThat(ids(zoo.pets.where("born = ? AND species = ?", "2020-02-29", Species.CAT)))
                .isEqualTo(saved(p -> p.born.equals(Zoo.DAY) && p.species == Species.CAT));
    }

    @Test
    void inTakesACollectionOrAnArrayAsAnArgument() {
        List<Integer> expected = saved(p -> p.age == 1 || p.age == 3);
        assertThat(ids(zoo.pets.where("age IN ?", Set.of(1L, 3L)))).isEqualTo(expected);
        assertThat(ids(zoo.pets.where("age IN (?)", new int[] {1, 3}))).isEqualTo(expected);
        assertThat(ids(zoo.pets.where("age IN (1, ?, ?)", 3, List.of()))).isEqualTo(expected);
    }

    @Test
    void sortStringsIgnoreCaseAndReverse() {
        Query<Pet> some = zoo.pets.where("name LIKE '^[rm]'");
        Comparator<Pet> byName = Comparator.comparing(Pet::getName, String.CASE_INSENSITIVE_ORDER);
        sorts(some.orderBy("NAME"), some, Comparator.comparing(Pet::getName));
        sorts(some.orderBy("~name", "!Age"), some, byName.thenComparing(Pet::getAge, Comparator.reverseOrder()));
        sorts(some.orderBy("~name, [age]"), some, byName.thenComparing(Pet::getAge));
        sorts(some.orderBy("!~name"), some, byName.reversed());
        sorts(some.orderBy("~!name"), some, byName.reversed());
        sorts(
                some.orderBy("!owner.id"),
                some,
                Comparator.comparing(Pet::getOwnerId).reversed());
    }

    private static void sorts(Query<Pet> sorted, Query<Pet> byKey, Comparator<Pet> order) {
        assertThat(ids(sorted))
                .isEqualTo(byKey.stream().sorted(order).map(Pet::getId).toList())
                .isNotEqualTo(ids(byKey));
    }

    private void means(Predicate<Pet> model, String... spellings) {
        List<Integer> expected = saved(model);
        for (String filter : spellings) {
            assertThat(ids(zoo.pets.where(filter))).as(filter).isEqualTo(expected);
        }
    }
}
