package dev.rize.storage;

import static dev.rize.storage.Fixtures.TINY;
import static dev.rize.storage.Fixtures.load;
import static dev.rize.storage.Fixtures.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.io.SimulatedDisk;
import dev.rize.io.SimulatedDisk.Step;
import dev.rize.storage.page.Secret;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadOnlyTest {
    @ParameterizedTest(name = "encrypted: {0}")
    @ValueSource(booleans = {false, true})
    void anUnreplayedLogIsReadWithNoWriteAndNoSync(boolean encrypted) {
        Secret secret = Fixtures.secretIf(encrypted);
        SimulatedDisk disk = new SimulatedDisk();
        SimulatedDisk crashed;
        try (Engine engine = open(disk, EngineOptions.defaults(), secret)) {
            for (int row = 0; row < 20; row++) {
                load(engine, row, row + 1, row == 19 ? 9000 : 2000);
            }
            crashed = new SimulatedDisk(disk.content());
        }
        List<Step> steps = new ArrayList<>();
        crashed.observe(steps::add);

        try (Engine engine = open(crashed, TINY.asReadOnly(), secret)) {
            assertThat(Fixtures.count(engine)).isEqualTo(20);
            assertThat(Fixtures.get(engine, 19)).isEqualTo(Fixtures.value(19, 9000));
            assertThat(engine.verify()).isEmpty();
            assertThatThrownBy(engine::begin).hasMessageContaining("read-only");
            assertThatThrownBy(engine::compact).hasMessageContaining("read-only");
        }
        assertThat(steps).isEmpty();

        Engine writable = open(crashed, TINY, secret);
        assertThat(steps).as("the log did need replaying").contains(Step.WRITE);
        writable.close();
    }
}
