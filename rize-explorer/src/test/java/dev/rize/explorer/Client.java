package dev.rize.explorer;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;

/** Plain requests to one explorer. */
record Client(Explorer explorer) {
    /** Takes the parameters as names and values in turn. */
    HttpURLConnection open(String path, String... parameters) throws IOException {
        var query = new StringJoiner("&", "?", "");
        for (int i = 0; i < parameters.length; i += 2) {
            query.add(parameters[i] + "=" + URLEncoder.encode(parameters[i + 1], StandardCharsets.UTF_8));
        }
        return (HttpURLConnection)
                explorer.address().resolve(path + query).toURL().openConnection(Proxy.NO_PROXY);
    }

    /** The body, or for an error the status and the message. */
    String get(String path, String... parameters) throws IOException {
        HttpURLConnection connection = open(path, parameters);
        int status = connection.getResponseCode();
        try (InputStream body = status == 200 ? connection.getInputStream() : connection.getErrorStream()) {
            return (status == 200 ? "" : status + " ") + new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The whole response to a request with exactly these headers, which a client library would not allow. */
    String raw(String method, String path, String... headers) throws IOException {
        try (var socket =
                new Socket(explorer.address().getHost(), explorer.address().getPort())) {
            var request = new StringJoiner("\r\n", "", "\r\n\r\n")
                    .add(method + " " + path + " HTTP/1.1")
                    .add("Connection: close");
            List.of(headers).forEach(request::add);
            socket.getOutputStream().write(request.toString().getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
