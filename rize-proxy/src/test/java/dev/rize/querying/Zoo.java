package dev.rize.querying;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.Rize;
import dev.rize.query.Query;
import dev.rize.querying.Pet.Species;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Predicate;

/** Pets 1 to 120 with awkward values, and owners 1 to 12, of whom the last two have no pets. */
final class Zoo extends DbContext {
    static final int PETS = 120;
    static final LocalDate DAY = LocalDate.of(2020, 2, 29);
    static final Instant NOON = Instant.parse("2020-02-29T12:00:00Z");
    static final ZonedDateTime IN_OSLO = NOON.atZone(ZoneId.of("Europe/Oslo"));
    static final UUID LOW = new UUID(1, 1);
    static final UUID HIGH = new UUID(-1, 1);

    final DbSet<Pet> pets = set(Pet.class);
    final DbSet<Owner> owners = set(Owner.class);

    Zoo(DataStore store) {
        super(store);
    }

    static Database filled() {
        Database db = Rize.inMemory();
        var random = new Random(7);
        try (var zoo = new Zoo(db)) {
            List<Owner> owners = new ArrayList<>();
            for (int id = 1; id <= 12; id++) {
                var owner = new Owner();
                owner.id = id;
                owner.city = Arrays.asList(null, "Oslo", "Bergen", "oslo").get(id % 4);
                owner.floor = id % 5 == 0 ? null : id % 5;
                owner.setBoss(id < 3 ? null : owners.get(id / 3 - 1));
                owners.add(owner);
            }
            zoo.owners.addAll(owners);
            for (int id = 1; id <= PETS; id++) {
                zoo.pets.add(pet(id, random));
            }
            zoo.saveChanges();
        }
        return db;
    }

    static List<Integer> ids(Query<Pet> query) {
        return query.toList().stream().map(Pet::getId).toList();
    }

    /** What a plain stream gives, where a pet on which the test throws on a null does not match. */
    static List<Integer> ids(List<Pet> pets, Predicate<Pet> test) {
        return pets.stream().filter(pet -> accepts(test, pet)).map(Pet::getId).toList();
    }

    private static boolean accepts(Predicate<Pet> test, Pet pet) {
        try {
            return test.test(pet);
        } catch (NullPointerException e) {
            return false;
        }
    }

    private static Pet pet(int id, Random random) {
        var pet = new Pet();
        pet.id = id;
        pet.legs = 2 * random.nextInt(3);
        pet.name = any(
                random, null, "", "Rex", "rex", "Rex2", "Max", "O'Hara", "\u0131", "\uFFFF", "\uD83D", "\uD83D\uDE00");
        pet.age = any(random, Integer.MIN_VALUE, -1, 0, 1, 3, 5, 7, 259, (1 << 24) + 1);
        pet.chip = any(random, null, -1L, 5L, 7L, 1000L, (1L << 32) + 5, (1L << 53) + 1, Long.MAX_VALUE);
        pet.weight =
                any(random, Double.NEGATIVE_INFINITY, -0.0, 0.0, 0.1, 2.5, 7.0, Double.POSITIVE_INFINITY, Double.NaN);
        pet.height = any(random, null, -0f, 0f, 0.1f, 2.5f, Float.NaN);
        String price = any(random, null, "-3", "0", "1", "1.0", "1.00", "19.90", "1E+3");
        pet.price = price == null ? null : new BigDecimal(price);
        pet.species = any(random, null, Species.DOG, Species.CAT, Species.BIRD, Species.ANT);
        pet.grade = any(random, '\0', 'A', 'B', 'a', '\uFFFF');
        pet.tame = random.nextBoolean();
        pet.insured = any(random, null, true, false);
        pet.tag = any(random, null, LOW, HIGH, new UUID(2, -1));
        pet.born = any(random, null, DAY.minusDays(1), DAY, DAY.plusYears(1), LocalDate.MAX);
        pet.seen = any(random, null, Instant.EPOCH.minusNanos(1), NOON, NOON.plusNanos(1));
        pet.fed = any(
                random,
                null,
                IN_OSLO,
                NOON.atZone(ZoneOffset.UTC),
                NOON.atZone(ZoneOffset.ofHours(9)),
                IN_OSLO.minusHours(1),
                IN_OSLO.plusHours(1));
        pet.offset = any(random, null, ZoneOffset.ofHours(-5), ZoneOffset.UTC, ZoneOffset.ofHours(2));
        pet.nap = any(random, null, Duration.ofMillis(-1), Duration.ZERO, Duration.ofHours(2));
        pet.photo = any(random, null, new byte[] {1}, new byte[] {5}, new byte[] {-1});
        pet.alias = any(random, null, "Rex", "MAX", "age");
        if (id % 10 == 0) {
            pet.alias = pet.name;
        }
        pet.tricks = any(random, null, List.of(), List.of("sit"), List.of("Sit", "roll"), Arrays.asList(null, "sit"));
        pet.scores = any(random, null, new int[0], new int[] {1, 9}, new int[] {5});
        pet.ownerId = random.nextInt(11);
        return pet;
    }

    @SafeVarargs
    static <V> V any(Random random, V... values) {
        return values[random.nextInt(values.length)];
    }
}
