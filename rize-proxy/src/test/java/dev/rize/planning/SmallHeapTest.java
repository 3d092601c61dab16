package dev.rize.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.Rize;
import dev.rize.endtoend.Child;
import dev.rize.places.Places;
import dev.rize.query.Query;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Queries over more rows than the heap of the child that runs them could hold as objects. */
@Tag(Places.FILE)
class SmallHeapTest {
    private static final String[] STEPS = {"loaded", "streamed", "filtered", "sorted", "summed", "grouped", "deleted"};

    @TempDir
    Path folder;

    @Test
    @Tag("soak")
    void fiveMillionRowsFitIn256Megabytes() throws Exception {
        assertThat(run(5_000_000, "-Xmx256m")).containsExactly(STEPS);
    }

    @Test
    @Tag("slow")
    void threeHundredThousandRowsFitIn32Megabytes() throws Exception {
        assertThat(run(300_000, "-Xmx32m")).containsExactly(STEPS);
    }

    private List<String> run(int rows, String heap) throws Exception {
        try (Child child = Child.java(Child.THIS_JDK, folder, Queries.class, heap, "-Drows=" + rows)) {
            return child.succeed();
        }
    }

    static final class Queries {
        /** A multiple of 1,000, so that each level is equally common. */
        private static final int ROWS = Integer.getInteger("rows");

        private static final long SUM_OF_LEVELS = ROWS / 1000 * 499_500L;

        public static void main(String[] arguments) {
            try (Database db = Rize.open(Path.of("readings.rize"));
                    var context = new DbContext(db)) {
                DbSet<Reading> readings = context.set(Reading.class);
                for (int id = 1; id <= ROWS; id++) {
                    readings.add(new Reading(id));
                    if (id % 5000 == 0) {
                        context.saveChanges();
                        context.clear();
                    }
                }
                System.out.println("loaded");
                stream(readings.asNoTracking());
                aggregate(readings);
                assertThat(readings.deleteAll()).isEqualTo(ROWS);
                assertThat(readings.count()).isZero();
                System.out.println("deleted");
            }
        }

        private static void stream(Query<Reading> readings) {
            try (Stream<Reading> all = readings.stream()) {
                assertThat(all.mapToLong(reading -> reading.level).sum()).isEqualTo(SUM_OF_LEVELS);
            }
            System.out.println("streamed");
            try (Stream<Reading> even = readings.where(reading -> reading.level % 2 == 0).stream()) {
                assertThat(even.count()).isEqualTo(ROWS / 2);
            }
            System.out.println("filtered");
            try (Stream<Reading> sorted = readings.orderBy(Reading_.level.asc()).stream()) {
                long previous = -1;
                int count = 0;
                for (Iterator<Reading> each = sorted.iterator(); each.hasNext(); count++) {
                    Reading reading = each.next();
                    long position = (long) reading.level << 32 | reading.id;
                    if (position <= previous) {
                        throw new AssertionError("Reading " + reading.id + " is out of order.");
                    }
                    previous = position;
                }
                assertThat(count).isEqualTo(ROWS);
            }
            System.out.println("sorted");
        }

        private static void aggregate(Query<Reading> readings) {
            assertThat(readings.sum(Reading_.level)).isEqualTo(SUM_OF_LEVELS);
            assertThat(readings.average(Reading_.level)).hasValue(499.5);
            assertThat(readings.min(Reading_.label)).contains("Reading 1");
            System.out.println("summed");
            try (Stream<Long> sums = readings.groupBy(Reading_.pair).select(Reading_.level.sum()).stream()) {
                var totals = sums.mapToLong(Long::longValue).summaryStatistics();
                assertThat(totals.getCount()).isEqualTo(ROWS / 2);
                assertThat(totals.getSum()).isEqualTo(SUM_OF_LEVELS);
            }
            System.out.println("grouped");
        }
    }
}
