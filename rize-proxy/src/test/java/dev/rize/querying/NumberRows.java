package dev.rize.querying;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/** Lambdas on primitives, their boxes and decimals. */
@SuppressWarnings({
    "EqualsIncompatibleType",
    "BigDecimalEquals",
    "ReferenceEquality",
    "ObjectEqualsForPrimitives",
    "ComparisonOutOfRange",
    "BoxedPrimitiveEquality",
    "CollectionIncompatibleType"
}) // some lambdas are wrong on purpose
final class NumberRows extends LambdaRows {

    NumberRows() {
        indexed(p -> p.getAge() == 3);
        scanned(p -> p.getAge() != 3);
        indexed(p -> p.getAge() < 3);
        indexed(p -> p.getAge() <= 3);
        indexed(p -> p.getAge() > 3);
        indexed(p -> p.getAge() >= 3);
        indexed(p -> 3 < p.getAge());
        indexed(p -> p.getAge() > 0);
        indexed(p -> p.getAge() == 0);
        indexed(p -> !(p.getAge() >= 0));
        indexed(p -> p.age == 259);
        indexed(p -> p.getId() > 100);
        indexed(p -> p.getAge() > 2.5);
        indexed(p -> p.getAge() < 6L);
        indexed(p -> p.getAge() < 3.5f);
        unread(p -> (float) p.getAge() == 0x1p24f);
        unread(p -> (byte) p.getAge() == 3);
        unread(p -> p.getAge() + 1 == 4);
        unread(p -> -p.getAge() < 0);
        unread(p -> p.getAge() % 2 == 1);
        unread(p -> (p.getAge() & 2) != 0);
        unread(p -> Math.abs(p.getAge()) == 1);
        indexed(p -> Integer.compare(p.getAge(), 3) > 0);
        unread(p -> Integer.compareUnsigned(p.getAge(), 3) > 0);
        scanned(p -> p.getAge() < p.getId());
        scanned(p -> p.getAge() == p.getChip());
        scanned(p -> p.getAge() != p.getChip());

        indexed(p -> p.getChip() == 5);
        scanned(p -> p.getChip() != 5);
        indexed(p -> p.getChip() > 5);
        indexed(p -> !(p.getChip() > 5));
        indexed(p -> p.getChip() == null);
        indexed(p -> p.getChip() != null);
        indexed(p -> p.getChip().equals(5L));
        unread(p -> p.getChip().equals(5));
        allOrNone();
        unread(p -> !Objects.equals(p.getChip(), 5));
        allOrNone();
        unread(p -> List.of(5, 7).contains(p.getChip()));
        allOrNone();
        indexed(p -> List.of(5L, 7L).contains(p.getChip()));
        unread(p -> p.getChip().intValue() == 5);
        unread(p -> (double) p.getChip() == 0x1p53);
        indexed(p -> p.getChip().compareTo(7L) >= 0);
        Long cached = 5L;
        Long large = 1000L;
        indexed(p -> p.getChip() == cached);
        indexed(p -> p.getChip() == large);
        allOrNone();
        scanned(p -> p.getChip() != large);
        allOrNone();

        indexed(p -> p.getWeight() > 0.1);
        indexed(p -> p.getWeight() == 0.0);
        indexed(p -> p.getWeight() <= -0.0);
        scanned(p -> p.getWeight() != 0.0);
        indexed(p -> !(p.getWeight() < 2.5));
        indexed(p -> !(p.getWeight() >= 2.5));
        indexed(p -> p.getWeight() < Double.POSITIVE_INFINITY);
        double nan = Double.parseDouble("NaN");
        indexed(p -> p.getWeight() == nan);
        allOrNone();
        scanned(p -> p.getWeight() != nan);
        allOrNone();
        unread(p -> Double.isNaN(p.getWeight()));
        unread(p -> (int) p.getWeight() == 2);
        unread(p -> (float) p.getWeight() == 0.1f);
        indexed(p -> Double.compare(p.getWeight(), 0.0) < 0);
        indexed(p -> Double.compare(p.getWeight(), -0.0) > 0);
        unread(p -> Double.compare(p.getWeight(), nan) == 0);
        indexed(p -> p.getHeight() == 0.1f);
        indexed(p -> p.getHeight() == 0.1);
        allOrNone();
        indexed(p -> p.getHeight() > 0.1);
        indexed(p -> p.getHeight().equals(-0f));
        scanned(p -> !p.getHeight().equals(0f));
        indexed(p -> p.getHeight().equals(Float.NaN));
        unread(p -> p.getHeight() < p.getWeight());

        indexed(p -> p.getPrice().equals(new BigDecimal("1")));
        scanned(p -> !p.getPrice().equals(new BigDecimal("1.0")));
        indexed(p -> p.getPrice().compareTo(BigDecimal.ONE) == 0);
        scanned(p -> p.getPrice().compareTo(BigDecimal.ONE) != 0);
        indexed(p -> p.getPrice().compareTo(BigDecimal.valueOf(19.9)) >= 0);
        indexed(p -> BigDecimal.TEN.compareTo(p.getPrice()) > 0);
        unread(p -> p.getPrice().scale() == 2);
        unread(p -> p.getPrice().signum() > 0);
        unread(p -> p.getPrice().doubleValue() > 1);

        indexed(p -> p.getGrade() == 'A');
        indexed(p -> p.getGrade() > 'B');
        indexed(p -> p.getGrade() >= 'A' && p.getGrade() <= 'Z');
        unread(p -> p.getGrade() > -1);
        allOrNone();
        unread(p -> (short) p.getGrade() < 0);
        indexed(p -> Character.valueOf(p.getGrade()).equals('a'));
        unread(p -> Objects.equals(p.getGrade(), 65));
        allOrNone();
        indexed(p -> p.isTame());
        indexed(p -> !p.tame);
        indexed(p -> p.getInsured());
        indexed(p -> !p.getInsured());
        indexed(p -> Boolean.TRUE.equals(p.getInsured()));
        scanned(p -> !Boolean.TRUE.equals(p.getInsured()));
        unread(p -> p.isTame() == p.getInsured());
    }
}
