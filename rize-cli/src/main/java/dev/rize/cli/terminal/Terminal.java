package dev.rize.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a command sees of its process.
 *
 * @param out for data. Unlike {@code System.out}, it throws when a pipe closes or a disk fills
 * @param err for messages
 * @param prompt asks for a password, or is null if there is nobody to ask
 */
public record Terminal(
        InputStream in,
        Writer out,
        PrintWriter err,
        boolean outIsScreen,
        boolean errIsScreen,
        Map<String, String> environment,
        @Nullable Prompt prompt) {

    /** Reads a line without showing it. */
    public interface Prompt {
        /** Returns no characters if the input ends. */
        char[] ask(String question) throws IOException;
    }

    /** Writes a message on one line. It may hold stored text. */
    public void tell(String message) {
        err.println(Printable.of(withoutCredentials(message)));
        err.flush();
    }

    /** A message may quote an argument that is a server's URL, wherever the user put it. */
    public static String withoutCredentials(String text) {
        return text.replaceAll("((?:postgres(?:ql)?|ignite):/+)\\S*@", "$1")
                .replaceAll(
                        "((?:postgres(?:ql)?|ignite):[^\\s?;]*)[?;](?!currentSchema=\\w+[.:]?(\\s|$))[^\\s']*", "$1");
    }

    /** Writes a line of data for people to read. It may hold stored text. */
    public void print(String line) throws IOException {
        out.append(Printable.of(line)).append(System.lineSeparator());
    }

    /** Standard output for CSV or JSON: exact in a pipe, and harmless on a screen. */
    public Writer data() {
        return outIsScreen ? Printable.keepingLines(out) : out;
    }
}
