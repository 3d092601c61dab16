package dev.rize.storage.log;

import dev.rize.storage.file.PageFile;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The commits that share one write and one sync, behind a head that ties them to their log and to the batch before. */
final class Batch {
    static final int CHECKSUM = 0;
    static final int SALT = 4;
    static final int NUMBER = 12;
    static final int PREVIOUS = 16;
    static final int LENGTH = 20;
    static final int HEAD = 24;

    byte[] bytes = new byte[PageFile.PAGE];
    int length = HEAD;

    void add(Redo redo) {
        int size = (int) redo.size();
        if (length + size > bytes.length) {
            bytes = Arrays.copyOf(bytes, PageFile.pagesFor(2L * length + size) * PageFile.PAGE);
        }
        System.arraycopy(redo.bytes(), 0, bytes, length, size);
        length += size;
    }

    /** Fills in the head, pads to whole pages so that the system need read none first, and returns the checksum. */
    int seal(long salt, int number, int previous) {
        ByteBuffer head = ByteBuffer.wrap(bytes);
        head.putLong(SALT, salt)
                .putInt(NUMBER, number)
                .putInt(PREVIOUS, previous)
                .putInt(LENGTH, length);
        int checksum = PageFile.checksum(bytes, SALT, length - SALT);
        head.putInt(CHECKSUM, checksum);
        Arrays.fill(bytes, length, pages() * PageFile.PAGE, (byte) 0);
        return checksum;
    }

    int pages() {
        return PageFile.pagesFor(length);
    }
}
