package dev.rize.spring.test;

import java.util.Arrays;
import java.util.stream.Stream;
import org.springframework.boot.test.autoconfigure.TestSliceTestContextBootstrapper;

final class DataRizeBootstrapper extends TestSliceTestContextBootstrapper<DataRizeTest> {
    @Override
    protected String[] getProperties(Class<?> test) {
        String[] own = super.getProperties(test);
        return Stream.concat(
                        Stream.of("rize.file=", "rize.url=", "rize.read-only=false"),
                        own == null ? Stream.empty() : Arrays.stream(own))
                .toArray(String[]::new);
    }
}
