package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.processor.model.Kind;
import dev.rize.processor.model.Trait;
import dev.rize.spi.EntityModel;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The processor runs without {@code rize-core}, so it has its own copies of the constants that generated code names. */
class MirroredNamesTest {
    @Test
    void traitsAreThoseOfTheModel() {
        assertThat(namesOf(Trait.values())).containsExactlyElementsOf(namesOf(EntityModel.Trait.values()));
    }

    @Test
    void kindsAreAmongThoseThatCanBeStored() {
        assertThat(namesOf(Kind.values())).isSubsetOf(namesOf(dev.rize.spi.Kind.values()));
    }

    private static List<String> namesOf(Enum<?>[] constants) {
        return Stream.of(constants).map(Enum::name).toList();
    }
}
