package dev.rize.listening;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Takes what Rize logs, until it is closed. */
final class Warnings extends Handler implements AutoCloseable {
    final BlockingQueue<Throwable> causes = new LinkedBlockingQueue<>();
    private final Logger logger = Logger.getLogger("dev.rize");

    Warnings() {
        logger.addHandler(this);
        logger.setUseParentHandlers(false);
    }

    @Override
    public void publish(LogRecord record) {
        causes.add(record.getThrown());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
        logger.setUseParentHandlers(true);
    }
}
