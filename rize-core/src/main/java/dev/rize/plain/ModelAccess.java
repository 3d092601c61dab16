package dev.rize.plain;

import dev.rize.table.store.Store;

/**
 * What every data model without entities is given: where to read and write, and how to turn the application's objects into
 * stored values and back.
 */
public record ModelAccess(Store store, boolean refusesScans, KnownTypes types, Handle.Opener handles) {
    public Conversions conversions(boolean strict) {
        return new Conversions(types, handles, strict);
    }
}
