package dev.rize.format;

import dev.rize.DataStore;
import dev.rize.DbContext;

/** A context that names its classes as it uses them. */
final class Plain extends DbContext {
    Plain(DataStore store) {
        super(store);
    }
}
