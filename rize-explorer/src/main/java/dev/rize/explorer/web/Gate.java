package dev.rize.explorer.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Lets in only reads that name this machine and begin with the token. The token is in the path and not in a cookie, which a browser
 * would also send to every other port of the host.
 */
public final class Gate implements HttpHandler {
    private static final int TOKEN_BYTES = 20;
    private static final int DEFAULT_PORT = 80;
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none';"
                    + " form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "Cache-Control",
            "no-store",
            "Referrer-Policy",
            "no-referrer",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin");

    private final int port;
    private final Routes routes;
    private final String root;

    public Gate(int port, Routes routes) {
        this.port = port;
        this.routes = routes;
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        root = "/" + HexFormat.of().formatHex(token) + "/";
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + port + root);
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        HEADERS.forEach(exchange.getResponseHeaders()::set);
        var call = new Call(exchange);
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
        if (!isLocal(exchange.getRequestHeaders())) {
            call.refuse(403, "The explorer answers only as 127.0.0.1 or localhost, on its own port.");
        } else if (!hasToken(path + "/")) {
            call.refuse(
                    403,
                    "The token is missing or wrong. Open the whole address that the explorer gave when it started.");
        } else if (!exchange.getRequestMethod().equals("GET")) {
            exchange.getResponseHeaders().set("Allow", "GET");
            call.refuse(405, "The explorer only reads. Use GET.");
        } else if (path.length() < root.length()) {
            exchange.getResponseHeaders().set("Location", root);
            call.refuse(307, "The address ends in a slash.");
        } else {
            routes.answer(path.substring(root.length()), call);
        }
        // Not after an exception: the server then drops the connection, so that a download is not taken for complete.
        exchange.close();
    }

    /** A page from another site whose name has been pointed at this machine still sends that name. */
    private boolean isLocal(Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
        return Stream.of("127.0.0.1", "localhost")
                .anyMatch(name -> host.equals(name + ":" + port) || (port == DEFAULT_PORT && host.equals(name)));
    }

    private boolean hasToken(String path) {
        String start = path.substring(0, Math.min(path.length(), root.length()));
        return MessageDigest.isEqual(root.getBytes(StandardCharsets.UTF_8), start.getBytes(StandardCharsets.UTF_8));
    }
}
