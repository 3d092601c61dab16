package dev.rize.benchmark.workload;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.benchmark.report.Metric;
import dev.rize.benchmark.report.Samples;
import dev.rize.dynamic.DataRow;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Imports one CSV file into a new database, timed from the launch of a process to its exit. Both commit once and sync.
 * Rize also finds and checks the types, where the sqlite3 shell keeps every cell as text.
 */
public final class ImportWorker {
    private static final int RUNS = 5;
    private static final List<String> CITIES =
            List.of("Oslo", "Lisbon", "São Paulo", "New York", "Köln", "Paris", "Tokyo", "Lima");
    private static final List<String> NOTES = List.of("", "", "Gift", "Leave at the door, please");

    private ImportWorker() {}

    /** Takes a directory, the two parts of a scale, an engine, and the jar of the command line. */
    public static void main(String[] arguments) throws IOException, InterruptedException, SQLException {
        Path directory = Directories.fresh(Path.of(arguments[0]));
        boolean rize = Engine.valueOf(arguments[3]) == Engine.RIZE;
        long written = writeCsv(
                directory.resolve("sales.csv"),
                Scale.parse(arguments[1], arguments[2]).count(1_000_000));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = rize
                ? List.of(java, "-Xmx256m", "-jar", arguments[4], "import", "sales.db", "sales", "sales.csv")
                : List.of("sqlite3", "-bail", "sales.db", "PRAGMA synchronous=FULL", ".import --csv sales.csv sales");
        Path database = directory.resolve("sales.db");
        var millis = new Samples();
        for (int run = 0; run < RUNS; run++) {
            Files.deleteIfExists(database);
            millis.add(millisOf(command, directory));
        }
        Output.expect("the imported rows", written, rize ? checksumOfRize(database) : checksumOfSqlite(database));
        Output.figure(Metric.IMPORT, millis.median());
    }

    private static double millisOf(List<String> command, Path directory) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + said);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    /** Returns the checksum of the cells. The file is synced, so that it is not written back during a measurement. */
    private static long writeCsv(Path file, int rows) throws IOException {
        var random = new SplittableRandom(9);
        long checksum = 0;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("id,customer,city,ordered,quantity,price,note\n");
            for (int id = 1; id <= rows; id++) {
                List<Object> cells = List.of(
                        id,
                        "Customer " + random.nextInt(50_000),
                        CITIES.get(random.nextInt(CITIES.size())),
                        LocalDate.of(2020, 1, 1).plusDays(random.nextInt(2000)),
                        1 + random.nextInt(99),
                        BigDecimal.valueOf(random.nextInt(100_000), 2),
                        NOTES.get(random.nextInt(NOTES.size())));
                var line = new StringJoiner(",", "", "\n");
                for (Object cell : cells) {
                    String text = cell.toString();
                    line.add(text.contains(",") ? '"' + text + '"' : text);
                    checksum = add(checksum, text);
                }
                out.write(line.toString());
            }
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        return checksum;
    }

    private static long checksumOfRize(Path file) {
        long checksum = 0;
        try (Database db = Rize.open(file);
                Stream<DataRow> rows = db.tables().get("sales").stream()) {
            for (Iterator<DataRow> each = rows.iterator(); each.hasNext(); ) {
                for (Object value : each.next().toMap().values()) {
                    checksum = add(checksum, Objects.toString(value, ""));
                }
            }
        }
        return checksum;
    }

    private static long checksumOfSqlite(Path file) throws SQLException {
        long checksum = 0;
        try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = db.createStatement();
                ResultSet rows = statement.executeQuery("select * from sales order by rowid")) {
            int width = rows.getMetaData().getColumnCount();
            while (rows.next()) {
                for (int column = 1; column <= width; column++) {
                    checksum = add(checksum, rows.getString(column));
                }
            }
        }
        return checksum;
    }

    private static long add(long checksum, String cell) {
        return 31 * checksum + cell.hashCode();
    }
}
