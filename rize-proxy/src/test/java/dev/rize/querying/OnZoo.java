package dev.rize.querying;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;

/** Gives each test a filled zoo in a context that has loaded nothing. */
abstract class OnZoo {
    final Database db = Zoo.filled();
    final Zoo zoo = new Zoo(db);

    @AfterEach
    final void close() {
        db.close();
    }

    /** The saved pets that pass a test, of which there must be some but not all. */
    final List<Integer> saved(Predicate<Pet> test) {
        List<Integer> ids = Zoo.ids(new Zoo(db).pets.toList(), test);
        assertThat(ids).isNotEmpty().hasSizeLessThan(Zoo.PETS);
        return ids;
    }
}
