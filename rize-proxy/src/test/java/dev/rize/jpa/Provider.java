package dev.rize.jpa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** One database, in which a scenario runs and notes what it sees. */
abstract class Provider {
    final List<String> seen = new ArrayList<>();

    /** Runs a unit of work, commits it and closes it. */
    abstract <R> R call(Function<Unit, R> work);

    /** Whether a failure is that of a constraint or of a stale version, and not a fault of the scenario. */
    abstract boolean isRefusal(RuntimeException failure);

    final void run(Consumer<Unit> work) {
        call(unit -> {
            work.accept(unit);
            return null;
        });
    }

    final void add(Object... entities) {
        run(unit -> List.of(entities).forEach(unit::add));
    }

    final void see(Function<Unit, Object> reading) {
        seen.add(call(unit -> String.valueOf(reading.apply(unit))));
    }

    final void attempt(Consumer<Unit> work) {
        try {
            run(work);
            seen.add("saved");
        } catch (RuntimeException e) {
            if (!isRefusal(e)) {
                throw e;
            }
            seen.add("refused");
        }
    }
}
