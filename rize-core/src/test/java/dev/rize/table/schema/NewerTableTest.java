package dev.rize.table.schema;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.encoding.Tagged;
import dev.rize.encoding.ValueReader;
import dev.rize.error.UnsupportedFormatException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table that a newer version has defined is refused as such, and not read in part. */
class NewerTableTest {
    /** The table T, whose key is the column a, which refers to itself. */
    private static final String TABLE = "\3\3T\5" + "\2\3a\11LONG\1\1\1" + "\2\1" + "\2\2\1\0" + "\1"
            + "\2\3f\2\3a\2\3a\3T\1\2\3a\17CASCADE\13NEVER" + "\0\1\1\1\1\1";

    @Test
    void aTableOfThisVersionIsRead() {
        assertThat(TableFormat.encode(read(TABLE))).isEqualTo(TABLE.getBytes(ISO_8859_1));
    }

    @ParameterizedTest
    @CsvSource({"LONG, HUGE", "CASCADE, ARCHIVE", "NEVER, LATER"})
    void anUnknownNameIsRefused(String known, String unknown) {
        assertThatThrownBy(() -> read(TABLE.replace(known, unknown)))
                .isInstanceOf(UnsupportedFormatException.class)
                .hasMessageContainingAll(unknown, "Upgrade Rize");
    }

    @Test
    void aFurtherPartIsRefused() {
        assertThatThrownBy(() -> read(TABLE + "\1"))
                .isInstanceOf(UnsupportedFormatException.class)
                .hasMessageContaining("a further part");
    }

    @Test
    void aZoneThatThisJdkLacksIsNoDamage() {
        String zone = "\31Mars/Olympus";
        Table zones = read(TABLE.replace("\11LONG", "\17ZONE_ID"));
        List<Runnable> reads = List.of(
                () -> zones.decode(("\0" + zone).getBytes(ISO_8859_1)),
                () -> Tagged.decode(("\33" + zone).getBytes(ISO_8859_1)));
        for (Runnable each : reads) {
            assertThatThrownBy(each::run)
                    .isInstanceOf(UnsupportedFormatException.class)
                    .hasMessageContainingAll("Mars/Olympus", "JDK");
        }
    }

    private static Table read(String bytes) {
        return TableFormat.read(new ValueReader(bytes.getBytes(ISO_8859_1)));
    }
}
