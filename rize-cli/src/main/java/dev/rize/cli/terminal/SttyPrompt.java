package dev.rize.cli.terminal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Objects;

/** Asks for a password while standard output is redirected, when the JVM has no console to do it. */
final class SttyPrompt implements Terminal.Prompt {
    private final PrintWriter err;
    private final BufferedReader keys;

    SttyPrompt(PrintWriter err, Charset charset) {
        this.err = err;
        this.keys = new BufferedReader(new InputStreamReader(System.in, charset));
    }

    @Override
    public char[] ask(String question) throws IOException {
        var onInterrupt = new Thread(() -> {
            try {
                stty("echo");
            } catch (IOException e) {
                err.append("Run stty echo to see what you type.\n").flush();
            }
        });
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            stty("-echo");
            err.append(question).flush();
            return Objects.requireNonNullElse(keys.readLine(), "").toCharArray();
        } finally {
            err.append('\n').flush();
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
            stty("echo");
        }
    }

    private static void stty(String setting) throws IOException {
        Process stty = new ProcessBuilder("stty", setting)
                .redirectInput(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            if (stty.waitFor() != 0) {
                throw new IOException("stty cannot hide what is typed. Pass --password-file instead");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
