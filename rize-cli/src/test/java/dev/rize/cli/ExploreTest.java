package dev.rize.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Rize;
import dev.rize.cli.terminal.Terminal;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ExploreTest extends CommandTest {
    @Test
    void servesAtTheAddressThatItPrintsUntilItIsStopped() throws Exception {
        importCsv("t", "n\n1\n").expect(Exit.DONE);
        var printed = new CompletableFuture<String>();
        var out = new StringWriter() {
            @Override
            public void flush() {
                printed.complete(toString().strip());
            }
        };
        var terminal = new Terminal(
                InputStream.nullInputStream(), out, new PrintWriter(Writer.nullWriter()), false, false, Map.of(), null);
        var command = new FutureTask<>(() -> Main.run(terminal, "explore", db));
        var thread = new Thread(command);
        thread.start();
        try {
            URI address = URI.create(printed.get(60, TimeUnit.SECONDS));
            assertThat(address).hasHost("127.0.0.1");
            var page = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
            assertThat(page.getResponseCode()).isEqualTo(200);
            page.disconnect();

            Rize.open(folder.resolve("other.rize")).close();
            rize("explore", path("other.rize"), "--port", Integer.toString(address.getPort()))
                    .expect(Exit.USAGE, "cannot listen");
        } finally {
            thread.interrupt();
        }

        assertThat(command.get(60, TimeUnit.SECONDS)).isZero();
        ok("compact", db);
    }
}
