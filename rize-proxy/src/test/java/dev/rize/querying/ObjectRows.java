package dev.rize.querying;

import dev.rize.querying.Pet.Species;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;

/** Lambdas on strings, enums, identifiers, times and inline collections. */
@SuppressWarnings({"ReferenceEquality", "EnumOrdinal", "CompareToZero", "JavaTimeDefaultTimeZone", "ArrayEquals"
}) // some lambdas are wrong on purpose
final class ObjectRows extends LambdaRows {

    ObjectRows() {
        indexed(p -> p.getName().equals("Rex"));
        indexed(p -> "Rex".equals(p.getName()));
        scanned(p -> !"Rex".equals(p.getName()));
        scanned(p -> !p.getName().equals("Rex"));
        indexed(p -> Objects.equals(p.getName(), "Rex"));
        indexed(p -> Objects.equals(null, p.getName()));
        indexed(p -> Objects.isNull(p.getName()));
        indexed(p -> Objects.nonNull(p.getName()));
        indexed(p -> p.getName() == "Rex");
        allOrNone();
        indexed(p -> p.getName().isEmpty());
        indexed(p -> p.getName().startsWith("Re"));
        indexed(p -> p.getName().startsWith("\uD83D"));
        scanned(p -> !p.getName().startsWith("Re"));
        unread(p -> p.getName().startsWith("e", 1));
        unread(p -> "Rex2".startsWith(p.getName()));
        scanned(p -> p.getName().endsWith("x"));
        scanned(p -> p.getName().endsWith("\uDE00"));
        scanned(p -> p.getName().contains("ex"));
        scanned(p -> p.getName().equalsIgnoreCase("REX"));
        scanned(p -> !"REX".equalsIgnoreCase(p.getName()));
        scanned(p -> p.getName().equalsIgnoreCase("I"));
        indexed(p -> p.getName().compareTo("Rex") > 0);
        indexed(p -> p.getName().compareTo("\uFFFF") == 0);
        unread(p -> p.getName().compareTo("\uFFFF") < 0);
        unread(p -> p.getName().compareTo("\uD83D\uDE00") > 0);
        unread(p -> p.getName().compareTo("Rex") == 1);
        unread(p -> p.getName().compareToIgnoreCase("rex") == 0);
        unread(p -> p.getName().toLowerCase(Locale.ROOT).equals("rex"));
        unread(p -> p.getName().length() == 3);
        unread(p -> p.getName().matches("R.x"));
        unread(p -> p.getName().equals(p.getAlias()));
        scanned(p -> "Rex".equals(p.getAlias()));

        indexed(p -> p.getSpecies() == Species.DOG);
        indexed(p -> p.getSpecies() == Species.CAT);
        scanned(p -> p.getSpecies() != Species.CAT);
        indexed(p -> Species.CAT.equals(p.getSpecies()));
        indexed(p -> p.getSpecies().compareTo(Species.CAT) > 0);
        indexed(p -> Species.BIRD.compareTo(p.getSpecies()) >= 0);
        indexed(p -> EnumSet.of(Species.ANT, Species.CAT).contains(p.getSpecies()));
        unread(p -> p.getSpecies().ordinal() < 2);
        unread(p -> p.getSpecies().name().equals("ANT"));
        unread(p -> p.getSpecies().purrs());
        indexed(p -> p.getTag().equals(Zoo.HIGH));
        indexed(p -> p.getTag().compareTo(Zoo.HIGH) == 0);
        unread(p -> p.getTag().compareTo(Zoo.LOW) < 0);
        unread(p -> Arrays.compare(p.getPhoto(), new byte[] {5}) < 0);
        unread(p -> Arrays.equals(p.getPhoto(), new byte[] {5}));
        unread(p -> p.getPhoto().equals(new byte[] {5}));
        allOrNone();

        indexed(p -> p.getBorn().isBefore(Zoo.DAY));
        indexed(p -> !p.getBorn().isAfter(Zoo.DAY));
        indexed(p -> Zoo.DAY.isBefore(p.getBorn()));
        indexed(p -> p.getBorn().isEqual(LocalDate.of(2020, 2, 29)));
        indexed(p -> p.getBorn().isAfter(Zoo.DAY.plusDays(30)));
        unread(p -> p.getBorn().isAfter(LocalDate.now()));
        unread(p -> p.getBorn().getYear() == 2020);
        indexed(p -> p.getSeen().isAfter(Zoo.NOON));
        indexed(p -> p.getSeen().isBefore(Instant.EPOCH));
        indexed(p -> p.getFed().isEqual(Zoo.IN_OSLO));
        indexed(p -> p.getFed().equals(Zoo.IN_OSLO));
        scanned(p -> !p.getFed().equals(Zoo.IN_OSLO));
        indexed(p -> p.getFed().isAfter(Zoo.IN_OSLO));
        indexed(p -> p.getFed().compareTo(Zoo.IN_OSLO) < 0);
        indexed(p -> p.getFed().compareTo(Zoo.IN_OSLO) > 0);
        indexed(p -> p.getOffset().compareTo(ZoneOffset.UTC) < 0);
        indexed(p -> p.getNap().compareTo(Duration.ZERO) < 0);

        scanned(p -> p.getTricks() == null);
        scanned(p -> p.getTricks().isEmpty());
        scanned(p -> p.getTricks().contains("sit"));
        scanned(p -> !p.getTricks().contains("sit"));
        scanned(p -> p.getTricks().contains(null));
        scanned(p -> p.getTricks().stream().anyMatch(t -> t.startsWith("S")));
        scanned(p -> p.getTricks().stream().allMatch("sit"::equalsIgnoreCase));
        scanned(p -> p.getTricks().stream().noneMatch(Objects::isNull));
        unread(p -> p.getTricks().size() == 2);
        unread(p -> p.getTricks().stream().skip(1).anyMatch("sit"::equals));
        scanned(p -> Arrays.stream(p.getScores()).anyMatch(score -> score > 5));
        unread(p -> Arrays.stream(p.getScores()).anyMatch(score -> score == p.getAge()));
        unread(p -> p.getScores().length > 0 && p.getScores()[0] == 5);
    }
}
