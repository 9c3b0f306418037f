package dev.lookback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.cli.console.StandardStreams;
import dev.lookback.report.common.Terminal;
import dev.lookback.testing.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** {@code watch -} in this JVM, on a pipe that the test writes to. */
final class Watching {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final StringWriter err = new StringWriter();
    private final OutputStream pipe;
    private final FutureTask<Integer> status;

    Watching(Path rules) throws IOException {
        Pipe both = Pipe.open();
        pipe = Channels.newOutputStream(both.sink());
        StandardStreams streams = new StandardStreams(
                Channels.newInputStream(both.source()), out, new PrintWriter(err, true), Terminal.PLAIN);
        status = new FutureTask<>(() -> Main.run(streams, "watch", "-", "--format", "jsonl", "-i", rules.toString()));
        new Thread(status).start();
    }

    void write(byte[] bytes, int from, int to) throws IOException {
        pipe.write(bytes, from, to - from);
    }

    void write(byte[] bytes) throws IOException {
        pipe.write(bytes);
    }

    /** Waits until either stream holds this text. */
    void await(String text) throws Exception {
        until(() -> (out.toString(UTF_8) + err).contains(text));
    }

    Run end() throws Exception {
        pipe.close();
        return new Run(status.get(), out.toString(UTF_8), err.toString());
    }

    /** The limit is only there to end a test that has failed. */
    static void until(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries).as("tries until what is waited for happens").isLessThan(6000);
            Thread.sleep(20);
        }
    }

    /** The failures that a watch printed as they happened, each as "id@frame". */
    static List<String> printed(Run watch) {
        return watch.out()
                .lines()
                .map(Run::parse)
                .filter(event -> event.get("event").asText().equals("failure"))
                .map(event -> event.get("id").asText() + "@" + event.get("frame"))
                .toList();
    }

    /** Its last line, which is a report like check's. */
    static Run summary(Run watch) {
        List<String> lines = watch.out().lines().toList();
        JsonNode last = Run.parse(lines.get(lines.size() - 1));
        assertThat(last.get("event").asText()).isEqualTo("summary");
        return new Run(watch.status(), last.toString(), watch.err());
    }
}
