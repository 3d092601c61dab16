package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Problem;
import dev.rize.Rize;
import dev.rize.Statistics;
import dev.rize.examples.shop.Item;
import dev.rize.examples.shop.ShopContext;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafetyTest extends OnShop {
    private final char[] password = "correct horse".toCharArray();
    private final char[] newPassword = "battery staple".toCharArray();
    private Path file;
    private Path copy;

    @BeforeEach
    void nameFiles(@TempDir Path folder) {
        file = folder.resolve("shop.rize");
        copy = folder.resolve("copy.rize");
    }

    @Test
    void passwordIsChanged() {
        // example begins
        try (Database db = Rize.builder().file(file).password(password).open()) {
            db.changePassword(newPassword);
        }
        // example ends
        assertThat(itemsIn(Rize.builder().file(file).password(newPassword))).isZero();
    }

    @Test
    void copyTakesAPassword() {
        // example begins
        db.backup(Rize.builder().file(copy).password(newPassword));
        // example ends
        assertThat(itemsIn(Rize.builder().file(copy).password(newPassword))).isEqualTo(3);
    }

    @Test
    void backupIsADatabase() {
        // example begins
        db.backup(copy);
        // example ends
        assertThat(itemsIn(Rize.builder().file(copy))).isEqualTo(3);
    }

    @Test
    void sparseFileIsCompacted() {
        var large = new Item("Rug", new BigDecimal(BigInteger.ONE.shiftLeft(2_000_000)));
        shop.items.add(large);
        shop.saveChanges();
        shop.items.remove(large);
        shop.saveChanges();
        // example begins
        Statistics sizes = db.statistics();
        if (sizes.freeBytes() > sizes.liveBytes()) {
            db.compact();
        }
        // example ends
        assertThat(db.statistics().fileBytes()).isLessThan(sizes.fileBytes() / 2);
    }

    @Test
    void soundDatabaseHasNoProblems() {
        // example begins
        for (Problem problem : db.verify().problems()) {
            System.err.println(problem.table().orElse("(no table)") + ": " + problem.description());
        }
        // example ends
        assertThat(db.verify().isClean()).isTrue();
    }

    @Test
    void salvageOfASoundFileLosesNothing() {
        db.backup(file);
        // example begins
        List<Problem> losses = Rize.builder().file(file).salvageTo(copy);
        // example ends
        assertThat(losses).isEmpty();
        assertThat(itemsIn(Rize.builder().file(copy))).isEqualTo(3);
    }

    @Test
    void fileIsOpenedForReading() {
        db.backup(file);
        List<Item> items;
        // example begins
        try (Database db = Rize.builder().file(file).readOnly().open();
                var shop = new ShopContext(db)) {
            items = shop.items.toList();
        }
        // example ends
        assertThat(items).hasSize(3);
    }

    @Test
    void closingSyncsRelaxedCommits() {
        // example begins
        Rize.Builder settings = Rize.builder().file(file).syncEvery(Duration.ofMillis(200));
        // example ends
        try (Database relaxed = settings.open();
                var shop = new ShopContext(relaxed)) {
            shop.items.add(new Item("Lamp", BigDecimal.TEN));
            shop.saveChanges();
        }
        assertThat(itemsIn(Rize.builder().file(file))).isEqualTo(1);
    }

    @Test
    void forgottenStreamIsNamed() {
        try (Stream<Item> forgotten = shop.items.stream()) {
            assertThat(forgotten.iterator().next()).isNotNull();
            // example begins
            Optional<String> holder =
                    db.statistics().oldestSnapshot().map(oldest -> oldest.holder() + ", open for " + oldest.age());
            // example ends
            assertThat(holder.orElseThrow()).contains("stream of Item");
        }
    }

    private static long itemsIn(Rize.Builder settings) {
        try (Database db = settings.open();
                var shop = new ShopContext(db)) {
            return shop.items.count();
        }
    }
}
