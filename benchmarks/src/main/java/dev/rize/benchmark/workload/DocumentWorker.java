package dev.rize.benchmark.workload;

import dev.rize.benchmark.documents.NitriteDocuments;
import dev.rize.benchmark.documents.OrderDocument;
import dev.rize.benchmark.documents.OrderDocuments;
import dev.rize.benchmark.documents.RizeDocuments;
import dev.rize.benchmark.report.Metric;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Stores documents in batches and one by one, and queries them, on one engine. */
public final class DocumentWorker {
    private static final int BATCH = 1000;

    private DocumentWorker() {}

    /** Takes a directory, the two parts of a scale, and an engine. */
    public static void main(String[] arguments) {
        Path directory = Path.of(arguments[0], "documents");
        Scale scale = Scale.parse(arguments[1], arguments[2]);
        Engine engine = Engine.valueOf(arguments[3]);
        int count = Math.max(100, scale.count(50_000));
        int singles = scale.count(1000);
        List<OrderDocument> orders = IntStream.rangeClosed(1, count + 2 * singles)
                .mapToObj(id -> OrderDocument.of(id, count))
                .toList();
        scale.warmUp(() -> {
            try (OrderDocuments documents = open(engine, directory)) {
                store(documents, orders.subList(0, count / 2), BATCH);
            }
        });
        try (OrderDocuments documents = open(engine, directory)) {
            Output.figure(
                    Metric.DOCUMENT_BULK,
                    count / Scale.secondsOf(() -> store(documents, orders.subList(0, count), BATCH)));
            query(documents, OrderDocument.customers(count), scale);
            store(documents, orders.subList(count, count + singles), 1);
            Output.figure(
                    Metric.DOCUMENT_STORE,
                    singles
                            / Scale.secondsOf(
                                    () -> store(documents, orders.subList(count + singles, orders.size()), 1)));
            Output.checksum("documents-at-end", sumOfAll(documents, OrderDocument.customers(count)));
        }
    }

    private static void query(OrderDocuments documents, int customers, Scale scale) {
        long expected = sumOfAll(documents, customers);
        Output.checksum("documents", expected);
        Runnable pass = () -> Output.expect("documents", expected, sumOfAll(documents, customers));
        scale.warmUp(pass);
        Output.figure(Metric.DOCUMENT_QUERY, customers * scale.passesPerSecond(pass));
    }

    private static long sumOfAll(OrderDocuments documents, int customers) {
        long sum = 0;
        for (int i = 0; i < customers; i++) {
            for (OrderDocument order : documents.ordersOf(OrderDocument.customer(i))) {
                sum += order.sum();
            }
        }
        return sum;
    }

    private static void store(OrderDocuments documents, List<OrderDocument> orders, int batch) {
        for (int first = 0; first < orders.size(); first += batch) {
            documents.store(orders.subList(first, Math.min(orders.size(), first + batch)));
        }
    }

    private static OrderDocuments open(Engine engine, Path directory) {
        return engine == Engine.RIZE
                ? new RizeDocuments(Directories.fresh(directory))
                : new NitriteDocuments(Directories.fresh(directory));
    }
}
