package dev.lookback.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lookback.testing.Outside;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecordTest {
    private static final Path CALL = Path.of("sample-traces/sip-call.pcap");

    static Path record(Object... traces) {
        Run run = Run.of("record", List.of(traces));
        assertThat(run.status()).as(run.err()).isZero();
        return Scratch.file("recorded.xml", run.out());
    }

    static List<String> lines(Path trace) {
        return new ArrayList<>(
                Run.of("events", trace, "--format", "jsonl").out().lines().toList());
    }

    static Path trace(List<String> lines) {
        return Scratch.file("run.jsonl", String.join("\n", lines));
    }

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-traces"))) {
            return files.filter(file -> file.toString().matches(".*\\.(pcap|pcapng|pdml)"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aTracePassesWhatWasRecordedFromIt(Path trace) {
        Run run = Run.check(trace, "--scenario", record(trace));
        assertThat(MatchingTest.divergences(run)).isEmpty();
        assertThat(run.status()).isZero();
    }

    static List<Path> outside() throws IOException {
        return Outside.files("captures");
    }

    @ParameterizedTest
    @MethodSource("outside")
    @EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
    void soDoesEveryOutsideCaptureWithKnownMessages(Path trace) {
        Run events = Run.of("events", trace);
        if (events.status() == 0 && !events.out().isEmpty()) {
            aTracePassesWhatWasRecordedFromIt(trace);
        } else {
            assertThat(Run.of("record", trace).status()).isEqualTo(2);
        }
    }

    @Test
    void severalRunsKeepOnlyWhatTheyAgreeOn() {
        Path other = trace(lines(CALL).stream()
                .map(line -> line.replace("\"sip.Max-Forwards\": [70]", "\"sip.Max-Forwards\": [71]"))
                .toList());
        assertThat(Run.check(other, "--scenario", record(CALL)).status()).isEqualTo(1);
        Path agreed = record(CALL, other);
        assertThat(Run.check(other, CALL, "--scenario", agreed).json().findValuesAsText("verdict"))
                .containsOnly("pass");
    }

    /** The call, with everything from the first 180 on this much later. */
    private static Path ringingLater(int seconds) {
        List<String> lines = lines(CALL);
        for (int i = 3; i < lines.size(); i++) {
            String time = Run.parse(lines.get(i)).get("time").asText();
            lines.set(
                    i,
                    lines.get(i)
                            .replace(
                                    time,
                                    Instant.parse(time).plusSeconds(seconds).toString()));
        }
        return trace(lines);
    }

    @Test
    void timingIsKeptWithAMarginOverTheSlowestRun() {
        Path timed = record(CALL, "--timing", "2s");
        assertThat(Run.check(ringingLater(25), "--scenario", record(CALL)).status())
                .isZero();
        assertThat(Run.check(ringingLater(2), "--scenario", timed).status()).isZero();
        assertThat(MatchingTest.divergences(Run.check(ringingLater(3), "--scenario", timed)))
                .containsExactly("late 127.0.0.12 → 127.0.0.2  180 Ringing");
        assertThat(Run.check(ringingLater(25), "--scenario", record(CALL, ringingLater(24), "--timing", "2s"))
                        .status())
                .isZero();
        assertThat(Run.of("record", CALL, "--timing", "2").err()).contains("--timing: '2' is not a duration");
    }

    @Test
    void aLostMessageIsMissingAlthoughItsGuardTimerOutlastsTheTrace() {
        List<String> lines = lines(CALL);
        lines.remove(1);
        assertThat(MatchingTest.divergences(Run.check(trace(lines), "--scenario", record(CALL, "--timing", "1h"))))
                .containsExactly("missing 127.0.0.2 → 127.0.0.11  Trying");
    }

    @Test
    void aFieldThatOnlyTheNewRunHasIsNoticedOnRequest() {
        List<String> lines = lines(CALL);
        lines.set(1, lines.get(1).replace("\"fields\": {", "\"fields\": {\"sip.Expires\": 5, "));
        Path closed = record(CALL, "--no-new-fields");
        assertThat(Run.check(trace(lines), "--scenario", record(CALL)).status()).isZero();
        assertThat(Run.check(CALL, "--scenario", closed).status()).isZero();
        assertThat(Run.check(trace(lines), "--scenario", closed).trace().findValues("differences"))
                .singleElement()
                .asString()
                .contains("Expires", "(absent)");
        assertThat(Run.check(trace(lines), "--scenario", record(CALL, trace(lines), "--no-new-fields"))
                        .status())
                .isZero();
    }

    @Test
    void whatSeveralMessagesShareIsWrittenOnce() throws IOException {
        Path scenario = record(CALL);
        assertThat(Files.readString(scenario)).containsOnlyOnce("RTP/AVP").doesNotContain("SIP/2.0 180", " tag=");
        assertThat(Run.of("lint", "--strict", scenario).status()).isZero();
    }

    /** Three overlapping calls between SIPp's own client and server, captured on loopback. */
    private static Path sippRun(Path folder, int port, int rate) {
        Path capture = folder.resolve(port + ".pcap");
        Tools.text("bash", "-c", """
   cd "$1"
   timeout 30 tcpdump -Z root -i lo --immediate-mode -U -c 18 -w "$2" udp port $3 2>log$3 &
   timeout 30 sipp -sn uas -i 127.0.0.1 -p $3 -mp $(($3 + 2)) -m 3 -nostdin >/dev/null 2>&1 & server=$!
   for i in $(seq 200); do grep -q listening log$3 && grep -qi ":$(printf %04x $3) " /proc/net/udp && break; sleep 0.1; done
   timeout 30 sipp -sn uac -i 127.0.0.1 -p $(($3 + 10)) -mp $(($3 + 12)) -m 3 -r $4 -d 100 -nr -nostdin 127.0.0.1:$3 >/dev/null 2>&1
   wait %1; kill $server 2>/dev/null; true
   """, "-", folder, capture, port, rate);
        return capture;
    }

    @Test
    void aSecondSippRunPassesUnlessAMessageIsLostAddedMovedOrChanged(@TempDir Path folder) {
        Tools.need("sipp");
        Tools.need("tcpdump");
        assumeTrue(System.getProperty("user.name").equals("root"), "capturing needs root");
        Path scenario = record(sippRun(folder, 25060, 4));
        Path second = sippRun(folder, 25160, 100);
        assertThat(Run.check(second, "--scenario", scenario).status()).isZero();

        List<String> good = lines(second).stream()
                .map(line -> line.replaceFirst("\"time\": \"[^\"]*\"", "\"time\": 1"))
                .toList();
        int ack = IntStream.range(0, good.size())
                .filter(i -> good.get(i).contains("\"name\": \"ACK\""))
                .findFirst()
                .orElseThrow();
        Map<String, Consumer<List<String>>> changes = Map.of(
                "missing", run -> run.remove(ack),
                "unexpected", run -> run.add(ack, run.get(ack).replace("ACK", "INFO")),
                "out-of-order", run -> run.add(1, run.remove(ack)),
                "different",
                        run -> run.set(
                                ack, run.get(ack).replace("\"sip.Max-Forwards\": [70]", "\"sip.Max-Forwards\": [3]")));
        assertThat(Run.check(trace(good), "--scenario", scenario).status()).isZero();
        changes.forEach((status, change) -> {
            List<String> changed = new ArrayList<>(good);
            change.accept(changed);
            Run run = Run.check(trace(changed), "--scenario", scenario);
            assertThat(run.status()).as(status).isEqualTo(1);
            assertThat(MatchingTest.divergences(run)).anyMatch(line -> line.startsWith(status));
        });
    }
}
