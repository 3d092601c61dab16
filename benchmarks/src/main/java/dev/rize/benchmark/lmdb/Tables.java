package dev.rize.benchmark.lmdb;

import static org.lmdbjava.DbiFlags.MDB_CREATE;
import static org.lmdbjava.DbiFlags.MDB_DUPFIXED;
import static org.lmdbjava.DbiFlags.MDB_DUPSORT;

import java.nio.ByteBuffer;
import org.lmdbjava.Dbi;
import org.lmdbjava.Env;

/** The two tables and their indexes. An index maps a value to the sorted keys of its rows. */
record Tables(
        Env<ByteBuffer> env,
        Dbi<ByteBuffer> orders,
        Dbi<ByteBuffer> items,
        Dbi<ByteBuffer> ordersByCustomer,
        Dbi<ByteBuffer> itemsByOrder) {
    static Tables of(Env<ByteBuffer> env) {
        return new Tables(
                env,
                env.openDbi("orders", MDB_CREATE),
                env.openDbi("items", MDB_CREATE),
                env.openDbi("ordersByCustomer", MDB_CREATE, MDB_DUPSORT, MDB_DUPFIXED),
                env.openDbi("itemsByOrder", MDB_CREATE, MDB_DUPSORT, MDB_DUPFIXED));
    }
}
