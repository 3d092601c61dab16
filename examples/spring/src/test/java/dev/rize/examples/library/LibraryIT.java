package dev.rize.examples.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the executable jar, and talks to it over HTTP. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LibraryIT {
    private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");

    private final HttpClient client =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    @TempDir
    Path folder;

    private Process server;
    private int port;

    private void start() throws IOException {
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        System.getProperty("library.jar"),
                        "--server.port=0")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        BufferedReader log = server.inputReader();
        var seen = new StringBuilder();
        for (String line = log.readLine(); line != null; line = log.readLine()) {
            Matcher started = PORT.matcher(line);
            if (started.find()) {
                port = Integer.parseInt(started.group(1));
                return;
            }
            seen.append(line).append('\n');
        }
        throw new AssertionError("The application did not start:\n" + seen);
    }

    @AfterEach
    void kill() throws InterruptedException {
        server.destroyForcibly().waitFor();
    }

    private String call(String method, String path, String json, int status) throws Exception {
        HttpResponse<String> response = client.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        return response.body().replace('"', '\'');
    }

    private String get(String path) throws Exception {
        return call("GET", path, "", 200);
    }

    @Test
    void whatWasAnsweredIsThereAfterAKillAndARestart() throws Exception {
        start();
        assertThat(call("POST", "/books", "{'title':'Ema','author':'Austen'}", 201))
                .startsWith("{'id':1,'title':'Ema','author':'Austen','added':'2");
        call("POST", "/books", "{'title':'Persuasion','author':'Austen'}", 201);
        call("POST", "/books", "{'title':'Pan','author':'Hamsun'}", 201);
        assertThat(call("PATCH", "/books/1?title=Emma", "", 200)).contains("'author':'Austen'");
        assertThat(call("POST", "/books", "{'author':'Nobody'}", 400)).contains("title");
        call("PATCH", "/books/9?title=None", "", 404);
        kill();
        start();

        assertThat(get("/authors"))
                .isEqualTo(
                        "[{'id':1,'name':'Austen','titles':['Emma','Persuasion']},{'id':2,'name':'Hamsun','titles':['Pan']}]");
        assertThat(get("/books?text=p&sort=title&size=1"))
                .contains("'title':'Pan','author':'Hamsun'", "'totalElements':2");
        assertThat(call("GET", "/books?sort=titel", "", 400)).contains("title");
        assertThat(get("/news")).isEqualTo("['Austen wrote Ema','Austen wrote Persuasion','Hamsun wrote Pan']");
        assertThat(get("/actuator/health")).contains("'rize':{'status':'UP'}");
    }
}
