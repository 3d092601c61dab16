package dev.rize.fuzz;

import dev.rize.storage.Engine;
import dev.rize.storage.page.Bytes;
import dev.rize.storage.page.Page;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The log of a file that was not closed. An input chooses a batch, and replaces its length and its changes. */
final class LogTarget implements Target {
    private static final int BATCHES = 3;
    private static final int FIRST_EXTENT = 580;
    private static final int PREVIOUS = 8;
    private static final int LENGTH = 12;
    private static final int CHANGES = 16;

    private final byte[] file;
    private final int log;

    LogTarget() {
        var image = new Image(new byte[0]);
        try (Engine engine = image.openEngine()) {
            EngineWork.fill(engine);
        }
        try (Engine engine = image.openEngine()) {
            // The first commit is a checkpoint that makes the log.
            for (int i = 0; i <= BATCHES; i++) {
                int row = 20 * i + 1;
                EngineWork.commit(engine, transaction -> {
                    transaction.put(row % 3, EngineWork.key(row + 1), new byte[2 * row]);
                    transaction.delete(1, EngineWork.key(row));
                });
            }
            file = image.content();
        }
        log = Bytes.getInt(file, FIRST_EXTENT) * Page.SIZE;
    }

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (int batch = 0; batch < BATCHES; batch++) {
            int start = log + batch * Page.SIZE;
            int end = start + CHANGES + Bytes.getInt(file, start + LENGTH);
            seeds.add(Target.choosing(batch, Arrays.copyOfRange(file, start + CHANGES, end)));
            seeds.add(Target.choosing(BATCHES + batch, Arrays.copyOfRange(file, start + LENGTH, end)));
        }
        return seeds;
    }

    @Override
    public void run(byte[] input) {
        byte[] patched = file.clone();
        int choice = Target.choiceOf(input, 2 * BATCHES);
        int start = log + choice % BATCHES * Page.SIZE;
        byte[] bytes = Target.restOf(input);
        int count = Math.min(bytes.length, Page.END - CHANGES);
        Bytes.putInt(patched, start + LENGTH, count);
        System.arraycopy(bytes, 0, patched, start + (choice < BATCHES ? CHANGES : LENGTH), count);
        for (int batch = 0, previous = 0; batch < BATCHES; batch++) {
            Bytes.putInt(patched, log + batch * Page.SIZE + PREVIOUS, previous);
            previous = Page.seal(patched, log + batch * Page.SIZE, Page.SIZE, batch);
        }
        EngineWork.exercise(patched);
    }
}
