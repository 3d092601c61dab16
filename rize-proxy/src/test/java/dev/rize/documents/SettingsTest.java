package dev.rize.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Rize;
import dev.rize.TransactionGroup;
import dev.rize.error.LimitException;
import dev.rize.setting.Settings;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;

class SettingsTest extends OnDocuments {
    record Window(int width, int height, List<String> tabs) {}

    record WiderWindow(long width, String title) {}

    @Test
    void valuesAndObjectsComeBackAfterReopening() {
        var window = new Window(800, 600, List.of("a"));
        db.settings().set("window", window);
        db.settings().set("volume", 7);
        db.settings().set("day", DayOfWeek.FRIDAY);
        db.settings().set("recent", new String[] {"x", "y"});
        reopen(Rize.builder().readOnly());

        Settings settings = db.settings();
        assertThat(settings.get("window", Window.class)).contains(window);
        assertThat(settings.get("window", WiderWindow.class)).contains(new WiderWindow(800, null));
        assertThat(settings.get("volume", int.class, 5)).isEqualTo(7);
        assertThat(settings.get("volume", String.class)).contains("7");
        assertThat(settings.get("day", DayOfWeek.class)).contains(DayOfWeek.FRIDAY);
        assertThat(settings.get("recent", String[].class).orElseThrow()).containsExactly("x", "y");
        assertThat(settings.keys()).containsExactly("day", "recent", "volume", "window");
    }

    @Test
    void absentOrUnfitValueGivesTheDefault() {
        Settings settings = db.settings();
        assertThat(settings.get("volume", Integer.class, 5)).isEqualTo(5);
        assertThat(settings.keys()).isEmpty();
        assertThat(settings.remove("volume")).isFalse();

        settings.set("volume", "loud");
        assertThat(settings.get("volume", Integer.class, 5)).isEqualTo(5);
        assertThat(settings.contains("volume")).isTrue();
        assertThat(settings.remove("volume")).isTrue();
        assertThat(settings.contains("volume")).isFalse();
    }

    @Test
    void groupKeepsItsSettingsToItselfUntilItCommits() {
        db.settings().set("mode", "old");
        try (TransactionGroup group = db.createTransactionGroup()) {
            group.settings().set("mode", "new");
            assertThat(group.settings().get("mode", String.class)).contains("new");
            assertThat(db.settings().get("mode", String.class)).contains("old");
            group.commit();
        }
        assertThat(db.settings().get("mode", String.class)).contains("new");
    }

    @Test
    void longKeyIsRefusedAndFindsNothing() {
        String key = "k".repeat(5000);
        assertThatThrownBy(() -> db.settings().set(key, 1)).isInstanceOf(LimitException.class);
        assertThat(db.settings().get(key, Integer.class)).isEmpty();
    }
}
