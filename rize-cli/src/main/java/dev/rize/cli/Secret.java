package dev.rize.cli;

import dev.rize.Database;
import dev.rize.Rize;
import java.util.Arrays;

/** A password or a raw key. Each use wipes it. */
@SuppressWarnings("ArrayRecordComponent") // never compared
sealed interface Secret {
    /** Gives it to a builder, and returns that. */
    Rize.Builder lock(Rize.Builder builder);

    /** Makes it the secret of an encrypted database. */
    void replaceIn(Database db);

    record Password(char[] text) implements Secret {
        @Override
        public Rize.Builder lock(Rize.Builder builder) {
            builder.password(text);
            Arrays.fill(text, '\0');
            return builder;
        }

        @Override
        public void replaceIn(Database db) {
            db.changePassword(text);
            Arrays.fill(text, '\0');
        }
    }

    record Key(byte[] bytes) implements Secret {
        @Override
        public Rize.Builder lock(Rize.Builder builder) {
            builder.key(bytes);
            Arrays.fill(bytes, (byte) 0);
            return builder;
        }

        @Override
        public void replaceIn(Database db) {
            db.changeKey(bytes);
            Arrays.fill(bytes, (byte) 0);
        }
    }
}
