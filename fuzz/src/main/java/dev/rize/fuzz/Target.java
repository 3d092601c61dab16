package dev.rize.fuzz;

import dev.rize.error.RizeException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** One parser, with all that relies on what it gives. */
interface Target {
    List<String> NAMES = List.of("pages", "log", "catalog", "rows", "documents", "series", "filters", "import");

    /** Valid inputs, from which the fuzzer starts. */
    List<byte[]> seeds();

    /** Throws if the input meets a fault in Rize. */
    void run(byte[] input);

    /** The target of a name, which may keep files in a folder. */
    static Target named(String name, Path folder) {
        return switch (name) {
            case "pages" -> new PageTarget();
            case "log" -> new LogTarget();
            case "catalog" -> new EntryTarget(List.of(Model.values()), true);
            case "rows" -> new EntryTarget(List.of(Model.TABLES), false);
            case "documents" -> new EntryTarget(List.of(Model.DOCUMENTS), false);
            case "series" -> new EntryTarget(List.of(Model.SERIES), false);
            case "filters" -> new FilterTarget();
            case "import" -> new ImportTarget(folder.resolve("input"));
            default ->
                throw new IllegalArgumentException("There is no target " + name + ". Choose among " + NAMES + ".");
        };
    }

    /** Runs each step, and lets through whatever it throws but a typed error. */
    static void attempt(Runnable... steps) {
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (RizeException allowed) {
                // A later step may get further.
            }
        }
    }

    /** An input whose first byte chooses what the rest is for. */
    static byte[] choosing(int choice, byte[] rest) {
        return ByteBuffer.allocate(1 + rest.length).put((byte) choice).put(rest).array();
    }

    static int choiceOf(byte[] input, int choices) {
        return input.length == 0 ? 0 : (input[0] & 0xFF) % choices;
    }

    static byte[] restOf(byte[] input) {
        return Arrays.copyOfRange(input, Math.min(1, input.length), input.length);
    }
}
