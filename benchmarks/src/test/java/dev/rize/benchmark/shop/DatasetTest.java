package dev.rize.benchmark.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DatasetTest {
    private final Dataset data = new Dataset(10_000);

    @Test
    void aboutTenOrdersShareEachCustomer() {
        assertThat(IntStream.rangeClosed(1, 10_000)
                        .mapToObj(data::customer)
                        .distinct()
                        .count())
                .isBetween(990L, 1000L);
    }

    @Test
    void checksumIgnoresOrderButNotRows() {
        assertThat(data.checksumOf(new int[] {1, 2, 3}))
                .isEqualTo(data.checksumOf(new int[] {3, 1, 2}))
                .isNotEqualTo(data.checksumOf(new int[] {1, 2}))
                .isNotEqualTo(data.checksumOf(new int[] {2, 2, 2}));
    }
}
