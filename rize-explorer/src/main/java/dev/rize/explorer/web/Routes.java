package dev.rize.explorer.web;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.TransactionGroup;
import dev.rize.error.LimitException;
import dev.rize.error.QueryException;
import dev.rize.error.RizeException;
import dev.rize.error.SchemaException;
import dev.rize.explorer.data.Selection;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** Finds the answer to a path below the token. */
public final class Routes {
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    /** Each sort may take an eighth of the heap, which the explorer shares with an application. */
    private static final int QUERIES_AT_ONCE = 3;

    private final Database database;
    private final Semaphore queries = new Semaphore(QUERIES_AT_ONCE, true);

    public Routes(Database database) {
        this.database = database;
    }

    void answer(String path, Call call) throws IOException {
        try {
            switch (path) {
                case "api/catalog" -> call.json(read(store -> Overview.catalog(database.toString(), store)));
                case "api/sizes" -> call.json(Overview.sizes(database));
                case "api/rows" -> call.json(read(store -> Grid.page(selection(store, call), call)));
                case "api/count" ->
                    call.json(
                            read(store -> Map.of("count", selection(store, call).count())));
                case "api/chart" -> call.json(read(store -> Chart.of(selection(store, call), call)));
                case "api/blob" -> call.json(read(store -> Downloads.startOfBlob(store, call)));
                case "download/csv", "download/jsonl", "download/rize", "download/blob" -> download(path, call);
                default -> asset(path.isEmpty() ? "index.html" : path, call);
            }
        } catch (RuntimeException e) {
            if (call.isAnswered()) {
                throw e;
            }
            boolean mistake =
                    e instanceof QueryException || e instanceof SchemaException || e instanceof LimitException;
            call.refuse(
                    mistake ? 400 : 500, e instanceof RizeException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    private Object read(Function<DataStore, Object> work) {
        queries.acquireUninterruptibly();
        try (TransactionGroup snapshot = database.createReadOnlyGroup()) {
            return work.apply(snapshot);
        } finally {
            queries.release();
        }
    }

    private void download(String path, Call call) throws IOException {
        try (TransactionGroup snapshot = database.createReadOnlyGroup()) {
            if (path.endsWith("blob")) {
                Downloads.blob(snapshot, call);
                return;
            }
            Selection selection = selection(snapshot, call).select(call.all("field"));
            if (path.endsWith("rize")) {
                Downloads.database(database, selection, call);
            } else {
                Downloads.text(selection, path.endsWith("csv"), call);
            }
        }
    }

    private static Selection selection(DataStore store, Call call) {
        Selection all = Selection.of(store, call.text("item")).orderBy(call.text("sort"));
        return Span.of(call).narrow(all.where(call.text("filter")));
    }

    private static void asset(String name, Call call) throws IOException {
        String type = name.matches("[a-z]+\\.[a-z]+") ? TYPES.get(name.substring(name.indexOf('.') + 1)) : null;
        try (InputStream content = type == null ? null : Routes.class.getResourceAsStream("page/" + name)) {
            if (content == null) {
                call.refuse(404, "The explorer has no such page.");
            } else {
                call.send(200, type + "; charset=utf-8", content.readAllBytes());
            }
        }
    }
}
