package dev.rize.cli.read;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A file of text that can be read any number of times. Its encoding is a guess from its first bytes until
 * {@link #read} has returned, since confirming it beforehand would cost a pass over the file.
 */
public final class TextFile {
    private final Path path;
    private final boolean encodingIsGiven;
    private Encoding encoding;
    private volatile long position;

    public TextFile(Path path, @Nullable Charset given) throws IOException {
        this.path = path;
        this.encodingIsGiven = given != null;
        this.encoding = Encoding.ofStart(path, given);
    }

    /** Runs some work that reads the file, and runs it again if the file turns out to have another encoding. */
    public <R> R read(Supplier<R> work) {
        while (true) {
            try {
                return work.get();
            } catch (UncheckedIOException e) {
                if (!(e.getCause() instanceof CharacterCodingException)) {
                    throw e;
                }
                reconsider();
            }
        }
    }

    public String encodingName() {
        return encoding.toString();
    }

    /** How many bytes the latest watched reader has taken. */
    public long position() {
        return position;
    }

    /** The text without a byte-order mark. Bytes that are none of its encoding's fail the reader. */
    public Reader open(boolean watched) throws IOException {
        InputStream bytes = watched ? new Watched() : new FileInputStream(path.toFile());
        bytes.skipNBytes(encoding.markLength());
        return new InputStreamReader(bytes, encoding.charset().newDecoder());
    }

    /** The first character that is not white space, or -1. */
    public int firstCharacter() {
        try (Reader text = open(false)) {
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            return first;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void reconsider() {
        try {
            encoding = encoding.afterFailure(path, encodingIsGiven);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Watched extends FileInputStream {
        private long taken;

        Watched() throws IOException {
            super(path.toFile());
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            taken += Math.max(0, count);
            position = taken;
            return count;
        }
    }
}
