package dev.rize.endtoend;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.stream.Stream;

/** Writes a program that holds random lambdas on the pets of the zoo to a plain stream, and prints those that differ. */
final class RandomLambdas {
    private static final int CLASSES = 2;

    /** The compiler writes one method for all serializable lambdas of a class, and a method's size is limited. */
    private static final int PER_CLASS = 100;

    private static final String PROGRAM = """
        package dev.rize.querying;
        import dev.rize.query.*;
        import java.math.*;
        import java.util.*;

        class RandomCheck {
            static Zoo zoo;
            static List<Pet> pets;
            static int indexed;

            static void check(String source, Lambda<Pet> lambda) {
                Query<Pet> query = zoo.pets.where(lambda).asNoTracking();
                indexed += query.explain().contains("the index on") ? 1 : 0;
                if (!Zoo.ids(query).equals(Zoo.ids(pets, lambda))) System.out.println(source);
            }

            public static void main(String[] arguments) {
                try (var db = Zoo.filled()) {
                    pets = new Zoo(db).pets.toList();
                    zoo = new Zoo(db);
                    %s
                }
                System.out.println(indexed > 30 ? "many on an index" : "few on an index");
            }
        }
        %s""";

    private final Random random;

    RandomLambdas(long seed) {
        random = new Random(seed);
    }

    String program() {
        var calls = new StringBuilder();
        var classes = new StringBuilder();
        for (int i = 0; i < CLASSES; i++) {
            calls.append("Part" + i + ".run(true, false, 3, null);");
            classes.append("class Part" + i + " { static void run(boolean yes, boolean no, int three, String none) {\n")
                    .append(Stream.concat(Stream.of(deep()), Stream.generate(() -> condition(1 + random.nextInt(3))))
                            .limit(PER_CLASS)
                            .map(body -> "RandomCheck.check(\"" + body.replace("\"", "'") + "\", p -> " + body + ");\n")
                            .collect(joining()))
                    .append("}}\n");
        }
        return PROGRAM.formatted(calls, classes);
    }

    /** Unread parts in alternating levels, which must not take exponential time. */
    private static String deep() {
        return "(".repeat(120) + "p.isTame()" + " && p.getMonths() > 0) || p.getMonths() == 12)".repeat(60);
    }

    private String condition(int depth) {
        return switch (depth == 0 ? 7 : random.nextInt(8)) {
            case 0, 1 -> "(" + condition(depth - 1) + " && " + condition(depth - 1) + ")";
            case 2, 3 -> "(" + condition(depth - 1) + " || " + condition(depth - 1) + ")";
            case 4 -> "!(" + condition(depth - 1) + ")";
            case 5 -> "(" + condition(depth - 1) + " ? " + condition(depth - 1) + " : " + condition(depth - 1) + ")";
            case 6 -> "((" + condition(depth - 1) + ")" + any(" == (", " != (") + condition(0) + "))";
            default -> test("p");
        };
    }

    private String test(String pet) {
        String operator = any(" < ", " <= ", " == ", " != ", " > ", " >= ");
        return switch (random.nextInt(pet.equals("p") ? 10 : 9)) {
            case 0, 1 -> number(pet) + operator + constant();
            case 2 -> any(constant(), number(pet)) + operator + number(pet);
            case 3, 4 ->
                pet
                        + any(
                                ".getName().compareTo(\"Rex\")",
                                ".getPrice().compareTo(BigDecimal.ONE)",
                                ".getTag().compareTo(Zoo.LOW)",
                                ".getSpecies().compareTo(Pet.Species.CAT)",
                                ".getFed().compareTo(Zoo.IN_OSLO)",
                                ".getHeight().compareTo(0f)",
                                ".getInsured().compareTo(yes)")
                        + operator + "0";
            case 5 ->
                pet
                        + any(".getName()", ".getAlias()", ".getOwner().getCity()")
                        + any(
                                " == null",
                                " != null",
                                ".equals(\"Rex\")",
                                ".equals(none)",
                                ".startsWith(\"O\")",
                                ".isEmpty()",
                                ".equalsIgnoreCase(\"OSLO\")");
            case 6 -> any("yes", "no", "none == null", "three" + operator + "3");
            case 7, 8 ->
                pet
                        + any(
                                ".isTame()",
                                ".getInsured()",
                                ".getOwner() == null",
                                ".getOwner().getBoss() != null",
                                ".livesIn(\"Oslo\")",
                                ".getPrice().equals(BigDecimal.ONE)",
                                ".getBorn().isBefore(Zoo.DAY)",
                                ".getTricks().contains(\"sit\")",
                                ".getSpecies() == Pet.Species.CAT",
                                ".getHeight().equals(0f)");
            default ->
                "p.getOwner().getPets().stream()." + any("any", "all", "none") + "Match(q -> " + test("q")
                        + any(" && ", " || ") + test("q") + ")";
        };
    }

    private String number(String pet) {
        String cast =
                random.nextBoolean() ? "" : any("(long) ", "(float) ", "(double) ", "(int) ", "(byte) ", "(char) ");
        String boxed = any(".getChip()", ".getHeight()", ".getOwner().getFloor()");
        return random.nextInt(3) == 0
                ? cast + "+" + pet + boxed
                : cast + pet + any(".getAge()", ".getWeight()", ".getGrade()", ".getOwnerId()", ".getMonths()");
    }

    private String constant() {
        return any(
                "0",
                "3",
                "three",
                "5L",
                "2.5",
                "0.1f",
                "0.1",
                "-0.0",
                "'A'",
                "0x1p24f",
                "0x1p53",
                "Double.NaN",
                "Long.MAX_VALUE",
                "Float.NEGATIVE_INFINITY");
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
