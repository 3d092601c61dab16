package dev.rize.querying;

import dev.rize.Database;
import dev.rize.error.QueryException;
import dev.rize.query.Query;
import dev.rize.querying.LambdaRows.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Holds each row of the table to a plain stream. It needs nothing but Rize, so that any JDK can compile and run it. */
final class LambdaTable {
    private LambdaTable() {}

    /** Prints what is wrong, and then a last line. The argument says whether the fields have indexes. */
    public static void main(String[] arguments) {
        problems(Boolean.parseBoolean(arguments[0]), true).forEach(System.out::println);
        System.out.println("checked");
    }

    static List<String> problems(boolean withIndexes, boolean plainJavac) {
        List<String> problems = new ArrayList<>();
        try (Database db = Zoo.filled()) {
            var loaded = new Zoo(db);
            var fresh = new Zoo(db);
            List<Pet> pets = loaded.pets.toList();
            List<Row> rows = rows(loaded, plainJavac);
            List<Row> freshRows = rows(fresh, plainJavac);
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                List<Integer> expected = Zoo.ids(pets, row.lambda());
                Query<Pet> query = loaded.pets.where(row.lambda());
                Consumer<String> report = problem -> problems.add(row.place() + " " + problem + ": " + query.explain());
                if (row.selective() == (expected.isEmpty() || expected.size() == pets.size())) {
                    report.accept("accepts " + expected.size() + " pets");
                }
                if (!Zoo.ids(query).equals(expected)) {
                    report.accept("differs where all is tracked");
                }
                if (!Zoo.ids(fresh.pets.where(freshRows.get(i).lambda()).asNoTracking())
                        .equals(expected)) {
                    report.accept("differs in a fresh context");
                }
                checkPlan(row, query, expected, withIndexes, report);
            }
        }
        return problems;
    }

    private static void checkPlan(
            Row row, Query<Pet> query, List<Integer> expected, boolean withIndexes, Consumer<String> report) {
        if (query.explain().contains("Only the lambda can tell") != row.unread()) {
            report.accept(row.unread() ? "names no unread part" : "is not wholly read");
        }
        try {
            if (!Zoo.ids(query.refuseScans()).equals(expected)) {
                report.accept("differs on an index");
            }
            if (!row.indexed()) {
                report.accept("does not scan");
            }
        } catch (QueryException refused) {
            if (row.indexed() && withIndexes) {
                report.accept("scans");
            }
        }
    }

    private static List<Row> rows(Zoo zoo, boolean plainJavac) {
        return Stream.of(
                        new NumberRows(),
                        new ObjectRows(),
                        new LogicRows(),
                        new CaptureRows(plainJavac),
                        new NavigationRows(zoo))
                .flatMap(part -> part.rows.stream())
                .toList();
    }
}
