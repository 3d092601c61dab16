package dev.rize.cli.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The character set of a file, and the length of its byte-order mark. */
record Encoding(Charset charset, int markLength) {
    private static final String REMEDY = " Name its encoding with --encoding, or save it again as UTF-8.";
    private static final int BUFFER = 1 << 16;

    /** A mark outranks what is given, as it cannot be there by chance. */
    static Encoding ofStart(Path file, @Nullable Charset given) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(1024);
        }
        String start = new String(bytes, StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return new Encoding(UTF_8, 3);
        } else if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
            return new Encoding(Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        } else if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return new Encoding(start.charAt(0) == '\u00FF' ? UTF_16LE : UTF_16BE, 2);
        } else if (start.startsWith("PK\3\4") || start.startsWith("\u00D0\u00CF\21") || start.startsWith("\37\u008B")) {
            throw new InputException(
                    "The file is a workbook or an archive, not text. Save the sheet as CSV, or unpack it.");
        }
        return new Encoding(given != null ? given : unmarked(bytes), 0);
    }

    /** In UTF-16, every ASCII character has a zero byte, and always on the same side. */
    private static Charset unmarked(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i & 1] += start[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most * 8 <= start.length) {
            return UTF_8;
        } else if (Math.min(zeros[0], zeros[1]) * 4 > most) {
            throw new InputException("The file is not text, or is in an unusual encoding." + REMEDY);
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    /** The encoding to try next, now that this one has failed to read the file. */
    Encoding afterFailure(Path file, boolean given) throws IOException {
        Tally tally = tally(file);
        // A few accents in a row can be valid UTF-8 by chance, but not many.
        if (given || markLength > 0 || !charset.equals(UTF_8) || tally.wide * 20 > tally.faults) {
            throw InputException.at(
                    tally.firstFault,
                    "these bytes are not " + charset.name()
                            + ". The file is cut short, or in another encoding, or in several." + REMEDY);
        }
        // Western words have an accent here and there, where those of other scripts have no ASCII at all.
        if (tally.inLongRuns * 3 > tally.faults) {
            throw InputException.at(
                    tally.firstFault, "the text is not UTF-8, and does not look like Windows-1252 either." + REMEDY);
        }
        return new Encoding(Charset.forName("windows-1252"), 0);
    }

    private Tally tally(Path file) throws IOException {
        var tally = new Tally();
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer text = CharBuffer.allocate(2 * BUFFER);
        try (InputStream in = Files.newInputStream(file);
                ReadableByteChannel channel = Channels.newChannel(in)) {
            in.skipNBytes(markLength);
            for (boolean end = false; !end; bytes.compact()) {
                end = channel.read(bytes) < 0;
                bytes.flip();
                CoderResult result;
                do {
                    result = decoder.decode(bytes, text.clear(), end);
                    tally.addText(text.flip());
                    for (int i = 0; result.isError() && i < result.length(); i++) {
                        bytes.get();
                        tally.addFault();
                    }
                } while (!result.isUnderflow());
            }
        }
        return tally;
    }

    @Override
    public String toString() {
        return charset.name() + (markLength > 0 ? " with a byte-order mark" : "");
    }

    private static final class Tally {
        private static final int LONG_RUN = 4;

        long firstFault;
        long faults;
        long wide;
        long inLongRuns;
        private long line = 1;
        private int run;
        private char last;

        void addText(CharBuffer text) {
            while (text.hasRemaining()) {
                char next = text.get();
                line += next == '\r' || (next == '\n' && last != '\r') ? 1 : 0;
                wide += next > 0x7F ? 1 : 0;
                last = next;
                run = 0;
            }
        }

        void addFault() {
            firstFault = faults == 0 ? line : firstFault;
            faults++;
            run++;
            inLongRuns += run < LONG_RUN ? 0 : run == LONG_RUN ? LONG_RUN : 1;
        }
    }
}
