package dev.rize.explorer.web;

import com.sun.net.httpserver.HttpExchange;
import dev.rize.error.QueryException;
import dev.rize.explorer.data.ValueText;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** One request: its parameters, and the ways to answer it. */
final class Call {
    private final HttpExchange exchange;
    private boolean answered;

    Call(HttpExchange exchange) {
        this.exchange = exchange;
    }

    /** Every value of a parameter. */
    List<String> all(String name) {
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        return Stream.of(query.split("&", -1))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
                .toList();
    }

    /** Empty if it is absent. */
    String text(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    long number(String name, long absent, long most) {
        String text = text(name);
        if (text.isEmpty()) {
            return absent;
        } else if (!text.matches("[0-9]{1,18}") || Long.parseLong(text) > most) {
            throw new QueryException(name + " must be a whole number from 0 to " + most + ".");
        }
        return Long.parseLong(text);
    }

    /** Whether the status has gone out, so that an error can no longer be told. */
    boolean isAnswered() {
        return answered;
    }

    void json(Object value) throws IOException {
        send(200, "application/json", ValueText.json(value).getBytes(StandardCharsets.UTF_8));
    }

    void refuse(int status, String message) throws IOException {
        send(status, "text/plain; charset=utf-8", message.getBytes(StandardCharsets.UTF_8));
    }

    void send(int status, String type, byte[] body) throws IOException {
        boolean bodiless = exchange.getRequestMethod().equals("HEAD");
        begin(status, type, bodiless ? -1 : body.length);
        if (!bodiless) {
            exchange.getResponseBody().write(body);
        }
    }

    /** A file for the browser to save. Nothing is sent until its first write, so an error before that can still be told. */
    OutputStream attachment(String name, String type) {
        return new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                body().write(one);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                body().write(bytes, offset, length);
            }

            @Override
            public void flush() throws IOException {
                body().flush();
            }

            private OutputStream body() throws IOException {
                if (!answered) {
                    String harmless = name.replaceAll("[^\\p{L}\\p{N}._-]", "_");
                    exchange.getResponseHeaders()
                            .set(
                                    "Content-Disposition",
                                    "attachment; filename*=UTF-8''"
                                            + URLEncoder.encode(harmless, StandardCharsets.UTF_8));
                    begin(200, type, 0);
                }
                return exchange.getResponseBody();
            }
        };
    }

    private void begin(int status, String type, long length) throws IOException {
        answered = true;
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, length);
    }
}
