package dev.rize.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * A disk that keeps apart what is durable and what is only written, can fill up or fail, and can say at any moment
 * what a power cut might leave. Closing it keeps its content, as closing a file does.
 */
public final class SimulatedDisk implements Medium {
    private static final int SECTOR = 512;
    private static final int PAGE = 4096;
    private static final byte[] NOISE = new byte[1 << 16];

    static {
        new Random(0).nextBytes(NOISE);
    }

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
    private final BitSet writtenInBulk = new BitSet();
    private volatile Fault fault = step -> {};
    private long capacity = Long.MAX_VALUE;
    private int droppedSync;
    private long bytesWritten;
    private int smallOverwritesOfLargeWrites;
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

    /** Makes the disk lie: the sync of this number, counted from 1, succeeds and does nothing. */
    public synchronized void dropSync(int number) {
        droppedSync = number;
    }

    public synchronized long bytesWritten() {
        return bytesWritten;
    }

    /** The writes of one page to a place that a longer write has covered. */
    public synchronized int smallOverwritesOfLargeWrites() {
        return smallOverwritesOfLargeWrites;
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

    /** One outcome of a power cut: each unsynced write applied, dropped, torn or garbled in any order, and either length. */
    public synchronized byte[] afterPowerCut(Random random) {
        int oldLength = (int) durable.size();
        int newLength = (int) visible.size();
        byte[] image = contentOf(durable, random.nextBoolean() ? oldLength : newLength);
        List<Write> reordered = new ArrayList<>(unsynced);
        Collections.shuffle(reordered, random);
        for (Write write : reordered) {
            int fate = random.nextInt(5);
            int end = Math.min(write.bytes.length, image.length - write.position);
            for (int at = 0; at < end && fate != 0; at += SECTOR) {
                int length = Math.min(SECTOR, end - at);
                if (fate == 2 && random.nextBoolean()) {
                    System.arraycopy(NOISE, random.nextInt(NOISE.length - SECTOR), image, write.position + at, length);
                } else if (fate != 1 || random.nextBoolean()) {
                    System.arraycopy(write.bytes, at, image, write.position + at, length);
                }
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
                int page = (int) (position / PAGE);
                if (length > PAGE) {
                    writtenInBulk.set(page, page + length / PAGE);
                } else if (writtenInBulk.get(page)) {
                    smallOverwritesOfLargeWrites++;
                }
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
            if (syncs != droppedSync) {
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
