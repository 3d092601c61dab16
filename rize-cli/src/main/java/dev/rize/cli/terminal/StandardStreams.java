package dev.rize.cli.terminal;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the terminal of this process. */
public final class StandardStreams {
    private StandardStreams() {}

    public static Terminal terminal() {
        Console console = console();
        boolean outIsScreen = isTerminal(1, console);
        boolean errIsScreen = isTerminal(2, console);
        var out = new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset(outIsScreen, console)),
                1 << 16);
        var err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), charset(errIsScreen, console)));
        Terminal.Prompt prompt = null;
        if (console != null) {
            prompt = question -> Objects.requireNonNullElse(console.readPassword("%s", question), new char[0]);
        } else if (isTerminal(0, null)) {
            prompt = new SttyPrompt(err, charset(true, null));
        }
        return new Terminal(System.in, out, err, outIsScreen, errIsScreen, System.getenv(), prompt);
    }

    /** Under the C locale, the JVM turns each byte outside ASCII into U+FFFD, so a filter on a city would match nothing. */
    public static String[] arguments(String[] decoded) {
        if (String.join("", decoded).indexOf('\uFFFD') < 0) {
            return decoded;
        }
        try {
            String[] all = Files.readString(Path.of("/proc/self/cmdline")).split("\0", -1);
            int end = all.length - 1;
            return end > decoded.length && all[end - decoded.length].equals(decoded[0])
                    ? Arrays.copyOfRange(all, end - decoded.length, end)
                    : decoded;
        } catch (IOException notLinuxOrNotUtf8) {
            return decoded;
        }
    }

    /** Present only if both the input and the output are a terminal. Some JDKs have one in any case, and a method to ask. */
    @SuppressWarnings("SystemConsoleNull")
    private static @Nullable Console console() {
        Console console = System.console();
        try {
            return console != null
                            && Boolean.TRUE.equals(
                                    Console.class.getMethod("isTerminal").invoke(console))
                    ? console
                    : null;
        } catch (ReflectiveOperationException e) {
            return console;
        }
    }

    /** Only Linux tells of each stream by itself. */
    private static boolean isTerminal(int descriptor, @Nullable Console console) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException e) {
            return console != null;
        }
    }

    private static Charset charset(boolean screen, @Nullable Console console) {
        String name = System.getProperty("native.encoding", "UTF-8");
        if (!screen || !Charset.isSupported(name)) {
            return StandardCharsets.UTF_8;
        }
        Charset own = console != null ? console.charset() : Charset.forName(name);
        return own.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : own;
    }
}
