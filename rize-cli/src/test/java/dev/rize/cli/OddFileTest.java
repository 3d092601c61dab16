package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that no program would write, and that must still end in rows or in a message. */
class OddFileTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"sep=\"\nname\nAda\n", "sep=\r\nname\nAda\n"})
    void aFirstLineThatNamesAnImpossibleSeparatorIsText(String text) throws IOException {
        importCsv("t", text).expect(Exit.DONE);
        assertThat(column("t")).containsExactly("name", "Ada");
    }

    @Test
    void aNumberWithThousandsOfGroupsOverflowsNoStack() throws IOException {
        String number = "1" + ",000".repeat(20_000);
        importCsv("t", "amount\n" + number + "\n").expect(Exit.DONE);
        assertThat(column("t")).containsExactly(number);
    }
}
