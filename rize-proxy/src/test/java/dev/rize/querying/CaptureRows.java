package dev.rize.querying;

import dev.rize.query.Lambda;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;

/** Lambdas that take values from outside. */
@SuppressWarnings({"FieldCanBeFinal"}) // some lambdas are wrong on purpose
final class CaptureRows extends LambdaRows {
    private record Range(int low, int high) {
        int middle() {
            return (low + high) / 2;
        }
    }

    private final Range range = new Range(1, 5);
    private int limit = 3;

    CaptureRows(boolean plainJavac) {
        int three = Integer.parseInt("3");
        long wide = three;
        double half = three / 6.0;
        char letter = "A".charAt(0);
        boolean yes = three > 0;
        String rex = "Rex".trim();
        String none = yes ? null : rex;
        indexed(p -> p.getAge() == three);
        indexed(p -> p.getChip() > wide && p.getWeight() > half && p.getAge() < three);
        indexed(p -> p.getAge() == three * 2 - 1);
        indexed(p -> p.getAge() == -three / 2);
        indexed(p -> p.getAge() == (byte) (three + 256));
        indexed(p -> p.getAge() > Math.max(three, 5));
        indexed(p -> p.getGrade() == letter + 1);
        indexed(p -> p.isTame() == yes);
        scanned(p -> p.getName().startsWith("R") != yes);
        indexed(p -> p.getAge() > limit);
        indexed(p -> p.getAge() > getLimit());
        indexed(p -> p.getAge() >= range.low() && p.getAge() <= range.high());
        unread(p -> p.getAge() > range.middle());
        int[] box = {3};
        unread(p -> p.getAge() == box[0]);
        var counter = new AtomicInteger(3);
        unread(p -> p.getAge() == counter.get());
        indexed(p -> p.getName().equals(rex.toLowerCase(Locale.ROOT)));
        indexed(p -> Objects.equals(p.getName(), none));

        scanned(p -> none == null || p.getName().equals(none));
        allOrNone();
        indexed(p -> rex == null || p.getName().equals(rex));
        indexed(p -> (none == null || p.getName().startsWith(none.trim())) && (!yes || p.getAge() == three));
        indexed(p -> (yes || p.getMonths() > 3) && p.isTame());
        indexed(p -> rex.isEmpty() || p.getName().startsWith(rex));
        indexed(p -> none != null && p.getName().equals(none));
        allOrNone();
        indexed(p -> yes ? p.getAge() == 3 : p.getMonths() == 3);
        indexed(p -> (three == 3 || p.getAge() > 1 / (three - 3)) ? p.isTame() : p.getAge() == 1);
        Optional<String> wanted = Optional.of(rex);
        indexed(p -> wanted.isEmpty() || p.getName().equals(wanted.get()));

        Lambda<Pet> joined = p -> p.getName().equals(rex + (three - 1));
        if (plainJavac) {
            indexed(joined);
        } else {
            // The build of these tests joins strings with a StringBuilder.
            unread(joined);
        }
        unread(p -> (p.getName() + three).equals("Rex3"));

        List<String> names = Arrays.asList("Rex", "Max", null);
        Set<Integer> ages = new HashSet<>(List.of(1, 7));
        Map<Integer, String> byAge = new HashMap<>(Map.of(1, "one"));
        List<String> empty = List.of();
        indexed(p -> names.contains(p.getName()));
        scanned(p -> !names.contains(p.getName()));
        indexed(p -> ages.contains(p.getAge()));
        indexed(p -> byAge.keySet().contains(p.getAge()));
        unread(p -> byAge.containsKey(p.getAge()));
        indexed(p -> List.of("Rex", "Max").contains(p.getName()));
        scanned(p -> !Set.of("Rex", "Max").contains(p.getName()));
        indexed(p -> Arrays.asList(three, 5).contains(p.getAge()));
        indexed(p -> empty.contains(p.getName()));
        allOrNone();
        indexed(p -> (empty.isEmpty() || empty.contains(p.getName())) && p.isTame());
        unread(p -> names.stream().anyMatch(name -> Objects.equals(name, p.getName())));
        Set<String> anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.add("REX");
        Set<String> view = Collections.unmodifiableSet(anyCase);
        Set<BigDecimal> anyScale = new TreeSet<>(List.of(BigDecimal.ONE));
        unread(p -> anyCase.contains(p.getName()));
        unread(p -> view.contains(p.getName()));
        unread(p -> anyScale.contains(p.getPrice()));
    }

    int getLimit() {
        return limit;
    }
}
