package dev.rize.benchmark;

import dev.rize.benchmark.workload.Engine;
import dev.rize.benchmark.workload.Scale;
import dev.rize.benchmark.workload.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The command line. */
record Options(
        List<Engine> engines, List<Workload> workloads, int rounds, Scale scale, List<String> jvmFlags, Path output) {
    static final String USAGE = """
            --engines=A,B    any of %s
            --workloads=A,B  any of %s
            --rounds=N       3 by default
            --scale=X        multiplies rows and operations; 1 is 100,000 orders
            --time=X         multiplies the time of warm-ups and of repeated passes
            --jvm=FLAG       a flag for the workers, in which {name} is the worker's name; may be repeated
            --output=DIR     where the report and the databases go
            """.formatted(names(Engine.values()), names(Workload.values()));

    static Options parse(Path defaultOutput, String... arguments) {
        List<Engine> engines = List.of(Engine.values());
        List<Workload> workloads = List.of(Workload.values());
        List<String> flags = new ArrayList<>();
        Path output = defaultOutput;
        int rounds = 3;
        double size = 1;
        double time = 1;
        for (String argument : arguments) {
            int split = argument.indexOf('=') + 1;
            String value = argument.substring(split);
            switch (argument.substring(0, split)) {
                case "--engines=" -> engines = choose(Engine.values(), value);
                case "--workloads=" -> workloads = choose(Workload.values(), value);
                case "--rounds=" -> rounds = Integer.parseInt(value);
                case "--scale=" -> size = Double.parseDouble(value);
                case "--time=" -> time = Double.parseDouble(value);
                case "--jvm=" -> flags.add(value);
                case "--output=" -> output = Path.of(value);
                default -> throw new IllegalArgumentException("Unknown option " + argument + ".");
            }
        }
        if (!(rounds > 0 && size > 0 && time > 0)) {
            throw new IllegalArgumentException("Rounds, scale and time must be above zero.");
        }
        return new Options(engines, workloads, rounds, new Scale(size, time), flags, output);
    }

    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static List<String> names(Enum<?>[] constants) {
        return Stream.of(constants).map(Options::name).toList();
    }

    private static <E extends Enum<E>> List<E> choose(E[] constants, String list) {
        List<String> chosen = List.of(list.split(",", -1));
        if (!names(constants).containsAll(chosen)) {
            throw new IllegalArgumentException("Not all of " + chosen + " are among " + names(constants) + ".");
        }
        return Stream.of(constants)
                .filter(constant -> chosen.contains(name(constant)))
                .toList();
    }
}
