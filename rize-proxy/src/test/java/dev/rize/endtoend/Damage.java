package dev.rize.endtoend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Finds pages of a plain file by what they hold, and spoils them. */
final class Damage {
    static final int LEAF = 1;
    static final int BRANCH = 2;
    private static final int CHAIN = 3;
    private static final int LOG_SALT_OFFSET = 568;
    private static final int PAGE = OnNotes.PAGE;
    private static final int SPACE_OFFSET = 14;

    private final Path file;
    private final String bytes;

    Damage(Path file) throws IOException {
        this.file = file;
        this.bytes = OnNotes.text(file);
    }

    int pageWith(String text) {
        assertThat(bytes.contains(text)).as("the file holds %s", text).isTrue();
        return bytes.indexOf(text) / PAGE;
    }

    int spaceOf(int page) {
        int at = page * PAGE + SPACE_OFFSET;
        return ByteBuffer.wrap(bytes.substring(at, at + 4).getBytes(ISO_8859_1)).getInt();
    }

    int[] nodes(int kind, int space) {
        int[] pages = IntStream.range(2, bytes.length() / PAGE)
                .filter(page -> bytes.charAt(page * PAGE) == kind && spaceOf(page) == space)
                .toArray();
        assertThat(pages).isNotEmpty();
        return pages;
    }

    /** The pages of the manifests, and of any large values. */
    int[] chainPages() {
        return IntStream.range(2, bytes.length() / PAGE)
                .filter(page -> bytes.charAt(page * PAGE) == CHAIN && !isLog(page))
                .toArray();
    }

    /** A block of the log starts with the header's random salt, whose first byte may look like a kind of page. */
    private boolean isLog(int page) {
        return bytes.regionMatches(page * PAGE, bytes, LOG_SALT_OFFSET, 8);
    }

    void spoil(int... pages) throws IOException {
        byte[] spoiled = Files.readAllBytes(file);
        for (int page : pages) {
            spoiled[page * PAGE + 100] ^= 0x10;
        }
        Files.write(file, spoiled);
    }
}
