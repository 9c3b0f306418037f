package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real calls on loopback, watched on the interface and in tcpdump's growing file, each in a JVM that Ctrl-C ends. */
class WatchWithSippTest {
    /** SIPp's own caller is correct, so the fault is against this rule: one of the calls is to a barred number. */
    private static final Path RULES = Scratch.invariant(
            "sip", "<when message=\"INVITE\" where=\"msg.repeat == 0\"/><require>sip.r-uri.user != barred</require>");

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void endWhatWasStarted() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void reportsTheFaultyCallAndEndsLikeCheck() throws Exception {
        Tools.need("sipp");
        Tools.need("tcpdump");
        int port;
        try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String filter = "udp port " + port;
        Process tcpdump = start("tcpdump", "tcpdump", "-i", "lo", "-U", "--immediate-mode", "-w", "-", filter);
        Watching.until(() -> text("tcpdump.err").contains("listening") || !tcpdump.isAlive());
        assumeTrue(tcpdump.isAlive(), "this test needs the right to capture on lo");
        Path capture = folder.resolve("tcpdump.out");
        Map<String, Process> watches = Map.of(
                "file", watch("file", capture.toString()),
                "interface", watch("interface", "--interface", "lo", "--capture-filter", filter));
        for (String name : watches.keySet()) {
            Watching.until(() -> text(name + ".err").contains("watching"));
        }

        List<String> sipp =
                List.of("sipp", "-nostdin", "-i", "127.0.0.1", "-bind_local", "-mi", "127.0.0.1", "-ci", "127.0.0.1");
        start(
                "callee",
                Stream.concat(sipp.stream(), Stream.of("-sn", "uas", "-p", "" + port))
                        .toArray(String[]::new));
        for (String user : List.of("bob", "barred", "carol")) {
            Tools.text(sipp, "-sn", "uac", "-m", 1, "-s", user, "-timeout", "60s", "127.0.0.1:" + port);
        }

        for (Map.Entry<String, Process> watch : watches.entrySet()) {
            String name = watch.getKey();
            Watching.until(() -> text(name + ".out").contains("failure"));
            watch.getValue().destroy();
            Run run = new Run(watch.getValue().waitFor(), text(name + ".out"), text(name + ".err"));
            Run check = Run.check(capture, "-i", "sip", "-i", RULES);
            assertThat(run.status()).as(run.err()).isEqualTo(1);
            assertThat(Watching.printed(run)).containsExactlyInAnyOrderElementsOf(check.failures());
            assertThat(Watching.summary(run).counts()).isEqualTo(check.counts()).containsEntry("x", "2/1/0");
        }
    }

    private Process watch(String name, String... source) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Stream<String> command = Stream.of(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "watch",
                "--format",
                "jsonl",
                "-i",
                "sip",
                "-i",
                RULES.toString());
        return start(name, Stream.concat(command, Stream.of(source)).toArray(String[]::new));
    }

    private Process start(String name, String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve(name + ".out").toFile())
                .redirectError(folder.resolve(name + ".err").toFile())
                .start();
        started.add(process);
        return process;
    }

    private String text(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }
}
