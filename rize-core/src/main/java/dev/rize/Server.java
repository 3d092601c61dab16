package dev.rize;

import dev.rize.spi.Backend;
import dev.rize.spi.SharedStorage;
import dev.rize.spi.SharedStorage.FileFeature;
import dev.rize.storage.EngineOptions;
import java.time.Duration;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The server that a builder names, with the credentials for it. */
final class Server {
    private Server() {}

    /** Finds the module that serves a URL. The URL may hold a password, so no message repeats it. */
    static Backend at(String url) {
        for (Backend.Provider provider : ServiceLoader.load(Backend.Provider.class, Server.class.getClassLoader())) {
            Backend backend = provider.forUrl(url);
            if (backend != null) {
                return backend;
            }
        }
        throw new IllegalArgumentException("No back end serves this URL. Add the dependency dev.rize:rize-cluster, and"
                + " begin the URL with jdbc:postgresql:// or ignite://.");
    }

    static SharedStorage open(
            Backend backend,
            @Nullable String user,
            @Nullable String password,
            EngineOptions options,
            boolean encrypted) {
        SharedStorage storage = backend.open(new Backend.Options() {
            @Override
            public @Nullable String user() {
                return user;
            }

            @Override
            public @Nullable String password() {
                return password;
            }

            @Override
            public Duration lockTimeout() {
                return options.lockTimeout();
            }

            @Override
            public boolean readOnly() {
                return options.readOnly();
            }
        });
        if (encrypted || !options.syncInterval().isZero()) {
            try (storage) {
                throw encrypted
                        ? refusal(
                                storage,
                                "be encrypted by a password or key (its user's password goes to credentials)",
                                FileFeature.ENCRYPTION)
                        : refusal(storage, "relax durability with syncEvery", FileFeature.RELAXED_DURABILITY);
            }
        }
        return storage;
    }

    static UnsupportedOperationException refusal(SharedStorage storage, String action, FileFeature feature) {
        return new UnsupportedOperationException(
                storage.name() + " is on a server, so it cannot " + action + ". " + storage.remedyFor(feature));
    }
}
