package dev.rize;

import dev.rize.io.DiskMedium;
import dev.rize.spi.Transaction;
import dev.rize.storage.Salvager;
import dev.rize.storage.page.Secret;
import dev.rize.table.Rebuild;
import dev.rize.table.TableProblem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies what is readable in a damaged file to a new one, and builds its indexes again. */
final class Salvage {
    private Salvage() {}

    /** Returns what was lost. */
    static List<Problem> copy(Path damaged, @Nullable Secret secret, Path target) {
        List<TableProblem> losses = new ArrayList<>();
        try (var source = new Salvager(DiskMedium.openReadOnly(damaged), damaged.toString(), secret)) {
            NewFile.write(target, medium -> source.createLike(medium, target.toString(), NewFile.OPTIONS), engine -> {
                try (Transaction copy = engine.beginExclusive()) {
                    var unread = source.copyTo(copy);
                    losses.addAll(Rebuild.run(copy, source.spaces(), unread));
                    copy.commit();
                }
                engine.compact();
            });
        }
        return Problem.of(losses);
    }
}
