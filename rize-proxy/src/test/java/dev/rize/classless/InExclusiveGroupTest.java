package dev.rize.classless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import org.junit.jupiter.api.Test;

class InExclusiveGroupTest extends TableContract {
    @Override
    DataStore open(Database database) {
        return database.createExclusiveGroup();
    }

    @Test
    void othersSeeTheTableOnlyAfterTheCommit() {
        assertThat(db.tables().names()).isEmpty();
    }
}
