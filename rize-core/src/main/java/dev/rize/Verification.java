package dev.rize;

import java.util.List;

/** What {@link Database#verify} found. Immutable. */
public final class Verification {
    private final List<String> problems;

    Verification(List<String> problems) {
        this.problems = List.copyOf(problems);
    }

    /** Whether nothing is wrong. */
    public boolean isClean() {
        return problems.isEmpty();
    }

    /** One sentence for each problem. */
    public List<String> problems() {
        return problems;
    }

    @Override
    public String toString() {
        return isClean() ? "clean" : String.join("\n", problems);
    }
}
