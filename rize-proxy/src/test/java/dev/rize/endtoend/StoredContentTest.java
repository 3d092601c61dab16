package dev.rize.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.encoding.ValueWriter;
import dev.rize.error.CorruptionException;
import dev.rize.error.UnsupportedFormatException;
import dev.rize.io.DiskMedium;
import dev.rize.spi.Cursor;
import dev.rize.spi.Snapshot;
import dev.rize.spi.Transaction;
import dev.rize.storage.Engine;
import dev.rize.storage.EngineOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Content that this program cannot take, in pages whose checksums are right. */
class StoredContentTest extends OnNotes {
    private static final int CATALOG = 0;
    private static final int CATALOG_COPY = 1;

    record Job(String name) {}

    enum Mood {
        CALM
    }

    record Letter(long id, Object about, Object mood) {}

    /** The writer stores the names of these two classes as text. */
    static final class Bait {}

    static final class OtherBait {}

    @Test
    void undecodableRowIsAnErrorAndNoCommitIsTakenBack() throws IOException {
        try (Database db = Rize.open(file)) {
            Stream.of("before", "doomed", "after").forEach(title -> write(db, title));
        }
        int rows = new Damage(file).spaceOf(new Damage(file).pageWith("doomed"));
        rewrite(
                rows,
                value -> new String(value, StandardCharsets.ISO_8859_1).contains("doomed")
                        ? Arrays.copyOf(value, 4)
                        : value);

        assertUnchangedBy(() -> {
            try (Database db = Rize.open(file);
                    var notebook = new Notebook(db)) {
                assertThatThrownBy(() -> notebook.notes.find(2))
                        .isInstanceOf(CorruptionException.class)
                        .hasMessageContaining("Note");
                assertThatThrownBy(notebook::titles).isInstanceOf(CorruptionException.class);
                assertThat(Stream.of(1, 3).map(id -> notebook.notes.find(id).orElseThrow().title))
                        .containsExactly("before", "after");
                assertThat(db.verify().problems().toString()).contains("cannot be decoded");
            }
        });
    }

    @Test
    void indexRecordsItsRuleForCaseAndALaterRuleIsRefused() throws IOException {
        for (Path each : List.of(file, copy)) {
            try (Database db = Rize.open(each)) {
                db.tables()
                        .create("t", FieldDefinition.of("name", String.class))
                        .schema()
                        .addIndex(each.equals(file) ? "~name" : "name");
            }
        }
        for (int space : new int[] {CATALOG, CATALOG_COPY}) {
            Iterator<byte[]> withoutTheRule = entries(copy, space).values().iterator();
            rewrite(space, value -> {
                byte[] other = withoutTheRule.next();
                if (new String(value, StandardCharsets.ISO_8859_1).contains("name")) {
                    // A definition begins with a random stamp of any length, so the two are compared from their ends.
                    int back = 1;
                    while (value[value.length - back] == other[other.length - back]) {
                        back++;
                    }
                    assertThat(value[value.length - back]).isEqualTo(byteOf(13));
                    value[value.length - back] = byteOf(17);
                }
                return value;
            });
        }

        assertUnchangedBy(() -> assertThatThrownBy(() -> {
                    try (Database db = Rize.open(file)) {
                        db.tables().get("t");
                    }
                })
                .isInstanceOf(UnsupportedFormatException.class)
                .hasMessageContainingAll("Unicode 17", "Upgrade"));
    }

    @Test
    void storedTextNeverMakesAClassLoad() throws IOException, InterruptedException {
        try (Database db = at(file).register(Bait.class.getName(), Job.class)
                .register(OtherBait.class.getName(), Mood.class)
                .open()) {
            var job = new Job("a");
            db.documents().store("letters", new Letter(1, job, Mood.CALM));
            db.documents()
                    .store("letters", Map.of("id", 2, "@class", Bait.class.getName(), "$type", Bait.class.getName()));
            db.collections().queue("jobs", Job.class).add(job);
            db.settings().set("job", List.of(job, Mood.CALM));
            db.settings().set("handle", db.collections().queue("jobs", Job.class));
        }
        assertThat(text(file)).contains(Bait.class.getName(), OtherBait.class.getName());

        try (Child child = Child.java(
                Child.THIS_JDK, folder, Reader.class, "-XX:TieredStopAtLevel=1", "-Xlog:class+load:file=loaded.txt")) {
            assertThat(child.succeed())
                    .containsExactly(
                            "Letter[id=1, about={name=a}, mood=CALM]",
                            "2",
                            "[{name=a}, CALM]",
                            "[{name=a}]",
                            "[{value={name=a}}]",
                            "clean");
        }
        assertThat(Files.readString(folder.resolve("loaded.txt")))
                .contains(Letter.class.getName())
                .doesNotContain("Bait", Job.class.getName(), Mood.class.getName());
    }

    /** Reads everything, and has registered nothing. */
    static final class Reader {
        public static void main(String[] arguments) {
            try (Database db = Rize.open(Notebook.FILE)) {
                System.out.println(
                        db.documents().retrieve("letters", 1, Letter.class).orElseThrow());
                System.out.println(
                        db.documents().query("letters", Object.class).toList().size());
                System.out.println(db.settings().get("job", Object.class).orElseThrow());
                System.out.println(db.settings().get("handle", Object.class).orElseThrow());
                System.out.println(db.contents()
                        .entries(db.contents().collections().get(0))
                        .toList());
                System.out.println(db.verify());
            }
        }
    }

    private void rewrite(int space, UnaryOperator<byte[]> change) {
        Map<byte[], byte[]> entries = entries(file, space);
        try (Engine engine = engineOn(file);
                Transaction transaction = engine.begin()) {
            entries.forEach((key, value) -> transaction.put(space, key, change.apply(value)));
            transaction.commit();
        }
    }

    private static Map<byte[], byte[]> entries(Path path, int space) {
        Map<byte[], byte[]> entries = new TreeMap<>(Arrays::compareUnsigned);
        try (Engine engine = engineOn(path);
                Snapshot snapshot = engine.snapshot()) {
            for (Cursor entry = snapshot.scan(space, new byte[0], null); entry.next(); ) {
                entries.put(entry.key(), entry.value());
            }
        }
        return entries;
    }

    private static byte byteOf(int rule) {
        var out = new ValueWriter();
        out.writeLong(rule);
        return out.toArray()[0];
    }

    private static Engine engineOn(Path path) {
        return Engine.open(DiskMedium.open(path), path.toString(), EngineOptions.defaults());
    }
}
