package dev.rize.format.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The numbers and text that the format is built of. */
final class Input {
    final ByteBuffer buffer;

    Input(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalStateException("The file breaks the rule: " + rule);
        }
    }

    boolean hasMore() {
        return buffer.hasRemaining();
    }

    void requireEnd() {
        require(!hasMore(), "nothing follows the last part");
    }

    int oneByte() {
        return buffer.get() & 0xFF;
    }

    byte[] bytes(int length) {
        byte[] bytes = new byte[length];
        buffer.get(bytes);
        return bytes;
    }

    long varint() {
        long value = 0;
        for (int shift = 0, next = 0x80; next >= 0x80; shift += 7) {
            next = oneByte();
            value |= (long) (next & 0x7F) << shift;
        }
        return value;
    }

    byte[] sized() {
        return bytes((int) varint());
    }

    static long unzigzag(long value) {
        return (value >>> 1) ^ -(value & 1);
    }

    /** The 65th bit of the least long is lost, and subtracting one wraps back. */
    long number() {
        return unzigzag(varint() - 1);
    }

    int whole() {
        return Math.toIntExact(number());
    }

    boolean flag() {
        return oneByte() == 2;
    }

    /** Null if the next byte is 0. */
    <T> T orNull(Supplier<T> value) {
        if (buffer.get(buffer.position()) != 0) {
            return value.get();
        }
        buffer.get();
        return null;
    }

    <T> List<T> list(Supplier<T> element) {
        List<T> list = new ArrayList<>();
        for (long left = varint() - 1; left > 0; left--) {
            list.add(element.get());
        }
        return list;
    }

    byte[] counted() {
        return bytes((int) varint() - 1);
    }

    String text() {
        long header = varint() - 1;
        var content = new Input(bytes((int) (header / 2)));
        if (header % 2 == 0) {
            return new String(content.buffer.array(), ISO_8859_1);
        }
        var text = new StringBuilder();
        while (content.hasMore()) {
            int first = content.oneByte();
            int following = first < 0x80 ? 0 : first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
            int point = following == 0 ? first : first & (0x3F >> following);
            for (int i = 0; i < following; i++) {
                point = (point << 6) | (content.oneByte() & 0x3F);
            }
            text.appendCodePoint(point);
        }
        return text.toString();
    }
}
