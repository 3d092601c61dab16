package dev.rize.northwind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.query.Projection;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** SQLite in memory with a table for each CSV file of a folder, as the judge of Rize's answers. */
public final class Sqlite implements AutoCloseable {
    private static final Pattern NUMBER_OR_NULL = Pattern.compile("(-?\\d+(\\.\\d+)?)?");

    /** SQLite adds money up in binary, so its last digits are noise. */
    private static final MathContext DIGITS = new MathContext(11);

    private final Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:");

    public Sqlite(Path folder) throws IOException, SQLException {
        connection.setAutoCommit(false);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".csv")).toList()) {
                load(file);
            }
        }
    }

    /** Asserts that the results are the rows of the SQL, in order, and that there are some. */
    public void agrees(Projection<?> results, String sql) {
        assertThat(results.toList().stream().map(Sqlite::cellsOf).toList())
                .as(results.explain())
                .isNotEmpty()
                .isEqualTo(rowsOf(sql));
        assertThat(results.count()).isEqualTo(rowsOf(sql).size());
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private List<List<String>> rowsOf(String sql) {
        List<List<String>> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet found = statement.executeQuery(sql)) {
            while (found.next()) {
                List<String> cells = new ArrayList<>();
                for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
                    cells.add(text(found.getObject(i)));
                }
                rows.add(cells);
            }
        } catch (SQLException e) {
            throw new AssertionError(sql, e);
        }
        return rows;
    }

    private static List<String> cellsOf(Object result) {
        if (result instanceof Three three) {
            return cellsOf(Arrays.asList(three.first(), three.second(), three.third()));
        }
        return result instanceof List<?> cells
                ? cells.stream().map(Sqlite::text).toList()
                : List.of(text(result));
    }

    private static String text(Object cell) {
        if (cell instanceof Number) {
            return new BigDecimal(cell.toString(), DIGITS).stripTrailingZeros().toPlainString();
        }
        return cell == null ? "null" : "'" + cell + "'";
    }

    private void load(Path file) throws IOException, SQLException {
        String table = file.getFileName().toString().replace(".csv", "");
        try (CSVParser parser = CSVParser.parse(
                        file, UTF_8, CSVFormat.RFC4180.builder().setHeader().get());
                Statement statement = connection.createStatement()) {
            List<CSVRecord> rows = parser.getRecords();
            List<String> columns = parser.getHeaderNames();
            var definitions = new StringJoiner(", ", "create table " + table + " (", ")");
            for (String column : columns) {
                boolean numeric = rows.stream()
                        .allMatch(row -> NUMBER_OR_NULL.matcher(row.get(column)).matches());
                definitions.add(column + (numeric ? " numeric" : " text"));
            }
            statement.execute(definitions.toString());
            insert(table, columns.size(), rows);
        }
    }

    private void insert(String table, int columns, List<CSVRecord> rows) throws SQLException {
        String sql = "insert into " + table + " values (?" + ", ?".repeat(columns - 1) + ")";
        try (PreparedStatement insert = connection.prepareStatement(sql)) {
            for (CSVRecord row : rows) {
                for (int i = 0; i < columns; i++) {
                    insert.setString(i + 1, row.get(i).isEmpty() ? null : row.get(i));
                }
                insert.addBatch();
            }
            insert.executeBatch();
        }
    }

    /** A result of any three values. */
    public record Three(Object first, Object second, Object third) {}
}
