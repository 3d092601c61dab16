package dev.rize.classless;

import dev.rize.DataStore;
import dev.rize.Database;

class OnDatabaseTest extends TableContract {
    @Override
    DataStore open(Database database) {
        return database;
    }
}
