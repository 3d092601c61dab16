package dev.rize.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * A disk that keeps apart what is durable and what is only written, can fill up or fail, and can say at any moment
 * what a power cut might leave. Closing it keeps its content, as closing a file does.
 */
public final class SimulatedDisk implements Medium {
    private static final int SECTOR = 512;

    /** What the disk is about to do. */
    public enum Step {
        WRITE,
        TRUNCATE,
        SYNC
    }

    /** Runs before each step, and fails it by throwing. */
    public interface Fault {
        void before(Step step) throws IOException;
    }

    private static final class Write {
        final int position;
        final byte[] bytes;

        Write(int position, byte[] bytes) {
            this.position = position;
            this.bytes = bytes;
        }
    }

    private final MemoryMedium visible = new MemoryMedium();
    private final MemoryMedium durable = new MemoryMedium();
    private final List<Write> unsynced = new ArrayList<>();
    private volatile Fault fault = step -> {};
    private long capacity = Long.MAX_VALUE;
    private boolean dropsSyncs;
    private long bytesWritten;
    private int syncs;
    private int closes;

    public SimulatedDisk() {}

    public SimulatedDisk(byte[] content) {
        visible.write(0, content, 0, content.length);
        durable.write(0, content, 0, content.length);
    }

    public void inject(Fault newFault) {
        fault = newFault;
    }

    public void heal() {
        fault = step -> {};
    }

    /** Shows each step to an observer that cannot fail it. */
    public void observe(Consumer<Step> observer) {
        fault = observer::accept;
    }

    public synchronized void limitTo(long bytes) {
        capacity = bytes;
    }

    /** Makes the disk lie: a sync succeeds and does nothing. */
    public synchronized void dropSyncs() {
        dropsSyncs = true;
    }

    public synchronized long bytesWritten() {
        return bytesWritten;
    }

    public synchronized int syncs() {
        return syncs;
    }

    public synchronized int closes() {
        return closes;
    }

    /** What a reader sees, and so what killing the process would leave. */
    public synchronized byte[] content() {
        return contentOf(visible, (int) visible.size());
    }

    /** One outcome of a power cut: each unsynced write applied, dropped, torn or garbled, and either length. */
    public synchronized byte[] afterPowerCut(Random random) {
        int oldLength = (int) durable.size();
        int newLength = (int) visible.size();
        byte[] image = contentOf(durable, random.nextBoolean() ? oldLength : newLength);
        for (Write write : unsynced) {
            int fate = random.nextInt(5);
            int end = Math.min(write.bytes.length, image.length - write.position);
            for (int at = 0; at < end && fate != 0; at += SECTOR) {
                byte[] sector = Arrays.copyOfRange(write.bytes, at, Math.min(end, at + SECTOR));
                if (fate == 1 && random.nextBoolean()) {
                    continue;
                }
                if (fate == 2 && random.nextBoolean()) {
                    random.nextBytes(sector);
                }
                System.arraycopy(sector, 0, image, write.position + at, sector.length);
            }
        }
        return image;
    }

    private static byte[] contentOf(MemoryMedium medium, int length) {
        byte[] content = new byte[length];
        medium.read(0, content, 0, length);
        return content;
    }

    @Override
    public int read(long position, byte[] into, int offset, int length) {
        return visible.read(position, into, offset, length);
    }

    @Override
    public void write(long position, byte[] from, int offset, int length) throws IOException {
        fault.before(Step.WRITE);
        synchronized (this) {
            int granted = (int) Math.max(0, Math.min(length, Math.max(capacity, visible.size()) - position));
            if (granted > 0) {
                visible.write(position, from, offset, granted);
                unsynced.add(new Write((int) position, Arrays.copyOfRange(from, offset, offset + granted)));
                bytesWritten += granted;
            }
            if (granted < length) {
                throw new IOException("No space left on device");
            }
        }
    }

    @Override
    public long size() {
        return visible.size();
    }

    @Override
    public void truncate(long size) throws IOException {
        fault.before(Step.TRUNCATE);
        visible.truncate(size);
    }

    @Override
    public void sync() throws IOException {
        synchronized (this) {
            syncs++;
        }
        fault.before(Step.SYNC);
        synchronized (this) {
            if (!dropsSyncs) {
                for (Write write : unsynced) {
                    durable.write(write.position, write.bytes, 0, write.bytes.length);
                }
                durable.truncate(visible.size());
                unsynced.clear();
            }
        }
    }

    @Override
    public synchronized void close() {
        closes++;
    }
}
