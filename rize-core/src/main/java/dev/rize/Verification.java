package dev.rize;

import java.util.List;
import java.util.stream.Collectors;

/** What {@link Database#verify} found. Immutable. */
public final class Verification {
    private final List<Problem> problems;

    Verification(List<Problem> problems) {
        this.problems = problems;
    }

    /** Whether nothing is wrong. */
    public boolean isClean() {
        return problems.isEmpty();
    }

    /** What is wrong, the damage to the file first. */
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public String toString() {
        return isClean() ? "clean" : problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
