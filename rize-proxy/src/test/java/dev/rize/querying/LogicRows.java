package dev.rize.querying;

import dev.rize.query.Lambda;
import java.util.function.Predicate;

/** Lambdas whose difficulty is their flow of control, or the methods that they call. */
@SuppressWarnings({"ShortCircuitBoolean"}) // some lambdas are wrong on purpose
final class LogicRows extends LambdaRows {
    private final int grown = Integer.parseInt("3");

    LogicRows() {
        indexed(p -> p.getAge() > 1 && p.isTame());
        indexed(p -> p.getAge() == 1 || p.getChip() == 5);
        indexed(p -> p.getChip() == 5 || p.getAge() == 1);
        scanned(p -> p.getAge() == 1 || "Rex".equals(p.getAlias()));
        indexed(p -> !(p.getAge() < 1 || p.getAge() > 5));
        indexed(p -> (p.getAge() == 1 || p.getAge() == 3) && (p.isTame() || p.getWeight() > 1));
        indexed(p -> (p.getAge() == 1 && p.isTame()) || (p.getAge() == 3 && !p.isTame()));
        indexed(p -> p.getId() == 1
                || p.getId() == 4
                || p.getId() == 7
                || p.getId() == 10
                || p.getId() == 13
                || p.getId() == 16
                || p.getId() == 19
                || p.getId() == 22
                || p.getId() == 25
                || p.getId() == 28
                || p.getId() == 31
                || p.getId() == 34);
        indexed(p -> p.getAge() > 0
                && p.getId() != 1
                && p.getId() != 4
                && p.getId() != 7
                && p.getId() != 10
                && p.getId() != 13
                && p.getId() != 16
                && p.getId() != 19
                && p.getId() != 22
                && p.getId() != 25
                && p.getId() != 28
                && p.getId() != 31
                && p.getId() != 34);
        indexed(p -> p.isTame() ? p.getAge() > 3 : p.getAge() < 0);
        indexed(p -> p.getAge() > (p.isTame() ? 3 : 5));
        indexed(p -> (p.isTame() ? p.getName() : p.getAlias()).equals("Rex"));
        indexed(p -> (p.getAge() > 1) == p.isTame());
        partly(p -> p.isTame() & p.getAge() > 1);
        partly(p -> p.isTame() ^ p.getAge() > 1);
        scanned(p -> true);
        allOrNone();
        indexed(p -> false);
        allOrNone();
        indexed(p -> {
            if (p.getName() == null) {
                return false;
            }
            return p.getName().startsWith("R");
        });
        indexed(p -> {
            int age = p.getAge();
            boolean young = age < 5;
            return young && age > 0;
        });
        indexed(p -> {
            int limit = 2;
            limit++;
            return p.getAge() == limit;
        });
        unread(p -> {
            for (String trick : p.getTricks()) {
                if (trick.equals("sit")) {
                    return true;
                }
            }
            return false;
        });
        unread(p -> {
            try {
                return p.getName().isEmpty();
            } catch (NullPointerException e) {
                return true;
            }
        });
        unread(p -> switch (p.getSpecies()) {
            case DOG, CAT -> true;
            default -> false;
        });
        unread(p -> switch (p.getName()) {
            case "Rex" -> p.isTame();
            default -> false;
        });
        unread(p -> (Object) p.getName() instanceof String);
        partly(p -> (Object) p.getName() instanceof String name && name.startsWith("R"));
        unread(p -> !((Object) p.getChip() instanceof Long chip) || chip > 5);

        indexed(Pet::isTame);
        indexed(Pet::getInsured);
        unread(LogicRows::isOld);
        unread(this::isYoung);
        unread(p -> isOld(p));
        unread(p -> !isOld(p));
        partly(p -> p.isTame() && isOld(p));
        partly(p -> !(isOld(p) || p.isTame()));
        unread(p -> p.isTame() || isOld(p));
        unread(p -> p.getMonths() == 36);
        unread(p -> p.getLegs() == 2);
        unread(p -> ((Animal) p).getLegs() == 2);
        indexed(p -> p.legs == 2);
        unread(new Lambda<>() {
            private static final long serialVersionUID = 1;

            @Override
            public boolean test(Pet p) {
                return p.getAge() == 3 && p.getOwner().getFloor() > 1;
            }
        });
        Predicate<Pet> tame = Pet::isTame;
        unread(tame::test);
        partly(p -> tame.test(p) && p.getAge() == 3);
    }

    private static boolean isOld(Pet pet) {
        return pet.getAge() > 5;
    }

    private boolean isYoung(Pet pet) {
        return pet.getAge() < grown;
    }
}
