package dev.rize.cli.terminal;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * A bar on standard error for work that takes more than half a second, if that is a screen. It asks how far the work is from
 * a thread of its own, so the work pays nothing for it. Closing erases it.
 */
public final class Progress implements AutoCloseable {
    private static final long DELAY_MILLIS = 500;
    private static final long FRAME_MILLIS = 100;
    private static final int WIDTH = 30;
    private static final int MARKER = 4;

    private final PrintWriter err;
    private final String label;
    private final LongSupplier done;
    private final LongSupplier total;
    private final long start = System.nanoTime();
    private boolean closed;
    private int drawn;

    private Progress(PrintWriter err, String label, LongSupplier done, LongSupplier total) {
        this.err = err;
        this.label = label;
        this.done = done;
        this.total = total;
    }

    /** For work whose extent is not known. */
    public static Progress start(Terminal terminal, String label) {
        return start(terminal, label, () -> 0, () -> 0);
    }

    /** For work that writes to standard output. If that is the screen too, the data shows the progress. */
    public static Progress beside(Terminal terminal, String label, LongSupplier done, LongSupplier total) {
        return terminal.outIsScreen()
                ? new Progress(terminal.err(), label, done, total)
                : start(terminal, label, done, total);
    }

    /** Both numbers are asked for on another thread: the total once, and only if the bar is shown. */
    public static Progress start(Terminal terminal, String label, LongSupplier done, LongSupplier total) {
        var progress = new Progress(terminal.err(), label, done, total);
        if (terminal.errIsScreen()) {
            var painter = new Thread(progress::paint, "rize-progress");
            painter.setDaemon(true);
            painter.start();
        }
        return progress;
    }

    /** Runs some work under it, and closes it. */
    public <R> R during(Supplier<R> work) {
        try {
            return work.get();
        } finally {
            close();
        }
    }

    /** The same for work without a result. */
    public void run(Runnable work) {
        try {
            work.run();
        } finally {
            close();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (drawn > 0) {
            err.append('\r').append(" ".repeat(drawn)).append('\r').flush();
            drawn = 0;
        }
    }

    private void paint() {
        try {
            Thread.sleep(DELAY_MILLIS);
            long whole = draw(0) ? totalOrNone() : 0;
            while (draw(whole)) {
                Thread.sleep(FRAME_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private long totalOrNone() {
        try {
            return total.getAsLong();
        } catch (RuntimeException e) {
            // The work has ended and closed its database, or is about to report the same failure.
            return 0;
        }
    }

    private synchronized boolean draw(long whole) {
        if (closed) {
            return false;
        }
        long millis = (System.nanoTime() - start) / 1_000_000;
        double share = whole > 0 ? Math.min(1, (double) done.getAsLong() / whole) : 0;
        int before = whole > 0 ? 0 : (int) (millis / FRAME_MILLIS % (WIDTH - MARKER + 1));
        int filled = whole > 0 ? (int) (share * WIDTH) : MARKER;
        String line = label + " [" + " ".repeat(before) + "#".repeat(filled) + " ".repeat(WIDTH - before - filled)
                + "] " + (whole > 0 ? (int) (share * 100) + "%  " : "") + millis / 1000 + " s";
        err.append('\r')
                .append(line)
                .append(" ".repeat(Math.max(0, drawn - line.length())))
                .flush();
        drawn = Math.max(drawn, line.length());
        return true;
    }
}
