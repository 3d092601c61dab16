package dev.rize;

import dev.rize.table.TableProblem;
import java.util.List;
import java.util.Optional;

/** Something that {@link Database#verify} found wrong, or that a salvage could not save. Immutable. */
public final class Problem {
    private final TableProblem problem;

    private Problem(TableProblem problem) {
        this.problem = problem;
    }

    static List<Problem> of(List<TableProblem> problems) {
        return problems.stream().map(Problem::new).toList();
    }

    /** The stored name of the table that it affects, if it is one table's. */
    public Optional<String> table() {
        return Optional.ofNullable(problem.table());
    }

    /** What is wrong and, for damage, at which page and byte of the file. */
    public String description() {
        return problem.description();
    }

    @Override
    public String toString() {
        return table().map(name -> name + ": ").orElse("") + description();
    }
}
