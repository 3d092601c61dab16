package dev.rize.storage;

import dev.rize.error.WrongPasswordException;
import dev.rize.io.Medium;
import dev.rize.storage.page.Secret;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The states that a file may hold after a crash, and the secrets that may open it: the acknowledged, and any later. */
final class Outcomes {
    private final List<Model> models = new ArrayList<>(List.of(new Model()));
    private final List<Secret> secrets = new ArrayList<>();
    private Secret opener;

    /** The secret is null for a plain file. */
    Outcomes(Secret secret) {
        secrets.add(secret);
    }

    Model newest() {
        return models.get(models.size() - 1);
    }

    void attempt(Model model) {
        models.add(model);
    }

    void attempt(Secret secret) {
        secrets.add(secret);
    }

    /** Everything that was attempted is now promised. */
    void acknowledge() {
        models.subList(0, models.size() - 1).clear();
        secrets.subList(0, secrets.size() - 1).clear();
    }

    /** Opens a medium with whichever of the secrets fits. */
    Engine open(Supplier<Medium> medium, EngineOptions options) {
        for (Secret secret : secrets) {
            try {
                Engine engine = Fixtures.open(medium.get(), options, secret);
                opener = secret;
                return engine;
            } catch (WrongPasswordException tryTheNext) {
                // A change of secret was under way.
            }
        }
        throw new AssertionError("Neither the acknowledged secret nor the attempted one opens the file.");
    }

    /** The state that an engine holds, which must be one of these. */
    Model heldBy(Engine engine) {
        for (int i = models.size() - 1; i >= 0; i--) {
            if (Fixtures.holds(engine, models.get(i))) {
                return models.get(i);
            }
        }
        throw new AssertionError("The state is neither the acknowledged one nor a later one.");
    }

    /** What the engine that was last opened shows must not be taken back. */
    void settleOn(Engine engine) {
        attempt(heldBy(engine));
        attempt(opener);
        acknowledge();
    }
}
