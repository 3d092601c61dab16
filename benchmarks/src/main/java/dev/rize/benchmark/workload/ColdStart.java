package dev.rize.benchmark.workload;

import dev.rize.benchmark.shop.Shop;
import dev.rize.benchmark.shop.Tally;
import java.nio.file.Path;

/** Opens a loaded database, reads one order with its items, and says so. Its parent holds the clock. */
public final class ColdStart {
    private ColdStart() {}

    /** Takes a directory and an engine, or nothing, to stand for an empty JVM. */
    public static void main(String[] arguments) {
        if (arguments.length == 0) {
            Output.checksum("EMPTY", 0);
            return;
        }
        try (Shop shop = Engine.valueOf(arguments[1]).open(Path.of(arguments[0]), false);
                var reader = shop.reader()) {
            var tally = new Tally();
            reader.navigate(new int[] {42}, tally);
            Output.checksum("COLD", tally.sum());
        }
    }
}
