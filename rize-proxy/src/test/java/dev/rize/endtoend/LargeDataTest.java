package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.Rize;
import dev.rize.annotation.Key;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Data far larger than the heap of the child that handles it. The property {@code rize.soak.percent} scales it down. */
@Tag("soak")
class LargeDataTest extends OnNotes {
    private static final String SCALE = "rize.soak.percent";
    private static final int PERCENT = Integer.getInteger(SCALE, 100);
    private static final int ROWS = 30_000 * PERCENT;
    private static final int BLOBS = 42 * PERCENT;

    static class Sample {
        @Key
        long id;

        double[] values;
    }

    static class Blob {
        @Key
        int id;

        byte[] bytes;
    }

    static class Archive extends DbContext {
        final DbSet<Sample> samples = set(Sample.class);
        final DbSet<Blob> blobs = set(Blob.class);

        Archive(DataStore store) {
            super(store);
        }
    }

    @Test
    void threeMillionRowsCommitAsOneGroupInASmallHeap() throws Exception {
        assertThat(run(Import.class, "-Dcommit=true")).containsExactly(ROWS + " rows, clean");
    }

    @Test
    void threeMillionRowsRollBackInASmallHeap() throws Exception {
        assertThat(run(Import.class, "-Dcommit=false")).containsExactly("0 rows, clean");
    }

    @Test
    void fileOverFourGibibytesIsReopenedReadAndVerified() throws Exception {
        assertThat(run(LargeFile.class, "-ea")).containsExactly(BLOBS + " blobs, clean");
        assertThat(Files.size(file)).isGreaterThan((4L << 30) * PERCENT / 100);
    }

    private List<String> run(Class<?> main, String option) throws Exception {
        try (Child child = Child.java(Child.THIS_JDK, folder, main, "-Xmx256m", "-D" + SCALE + "=" + PERCENT, option)) {
            return child.succeed();
        }
    }

    static final class Import {
        public static void main(String[] arguments) {
            try (Database db = Rize.open(Notebook.FILE);
                    var group = db.createExclusiveGroup();
                    var archive = new Archive(group)) {
                for (int id = 1; id <= ROWS; id++) {
                    var sample = new Sample();
                    sample.id = id;
                    sample.values = values(id);
                    archive.samples.add(sample);
                    if (id % 5000 == 0) {
                        archive.saveChanges();
                        archive.clear();
                    }
                }
                assertThat(archive.samples.count()).isEqualTo(ROWS);
                if (Boolean.getBoolean("commit")) {
                    group.commit();
                } else {
                    group.rollback();
                }
            }
            try (Database db = Rize.open(Notebook.FILE);
                    Stream<Sample> samples = new Archive(db).samples.asNoTracking().stream()) {
                long intact = samples.filter(sample -> Arrays.equals(sample.values, values(sample.id)))
                        .count();
                System.out.println(intact + " rows, " + db.verify());
            }
        }

        private static double[] values(long id) {
            double[] values = new double[30];
            Arrays.setAll(values, i -> id + (i + 1) / 31.0);
            return values;
        }
    }

    static final class LargeFile {
        public static void main(String[] arguments) {
            try (Database db = Rize.open(Notebook.FILE);
                    var archive = new Archive(db)) {
                for (int id = 1; id <= BLOBS; id++) {
                    var blob = new Blob();
                    blob.id = id;
                    blob.bytes = mebibyte(id);
                    archive.blobs.add(blob);
                    if (id % 14 == 0) {
                        archive.saveChanges();
                        archive.clear();
                    }
                }
            }
            try (Database db = Rize.open(Notebook.FILE);
                    Stream<Blob> blobs = new Archive(db).blobs.asNoTracking().stream()) {
                long intact = blobs.filter(blob -> Arrays.equals(blob.bytes, mebibyte(blob.id)))
                        .count();
                System.out.println(intact + " blobs, " + db.verify());
            }
        }

        private static byte[] mebibyte(int id) {
            ByteBuffer bytes = ByteBuffer.allocate(1 << 20);
            while (bytes.hasRemaining()) {
                bytes.putInt(id).putInt(bytes.position());
            }
            return bytes.array();
        }
    }
}
