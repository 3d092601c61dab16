package dev.rize.examples.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShopDemoTest {
    @TempDir
    Path folder;

    @Test
    void firstRunPlacesPrintsAndTrimsAnOrder() {
        assertThat(run())
                .containsExactly(
                        "Saved 7 rows in one commit.",
                        "Order 1 for Ada",
                        "  2 x Pillow = 39.80",
                        "  1 x Blanket = 45.00",
                        "  4 x Candle = 13.00",
                        "Took out the Candle line and deleted the Blanket line.",
                        "Order 1 for Ada",
                        "  2 x Pillow = 39.80",
                        "Orders: 1, lines: 2, lines without an order: 1");
    }

    @Test
    void secondRunAddsAnOrderOfTheSameItems() {
        run();
        assertThat(run())
                .startsWith("Saved 4 rows in one commit.", "Order 2 for Ada")
                .endsWith("Order 2 for Ada", "  2 x Pillow = 39.80", "Orders: 2, lines: 4, lines without an order: 2");
    }

    private List<String> run() {
        var output = new ByteArrayOutputStream();
        new ShopDemo(folder.resolve("shop.rize"), new PrintStream(output, true, UTF_8)).run();
        return output.toString(UTF_8).lines().toList();
    }
}
