package dev.rize.classless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import org.junit.jupiter.api.Test;

class InOrdinaryGroupTest extends TableContract {
    @Override
    DataStore open(Database database) {
        return database.createTransactionGroup();
    }

    @Test
    void othersSeeTheTableAtOnceAndItsRowsOnlyAfterTheCommit() {
        assertThat(db.tables().get("people").count()).isZero();
    }
}
