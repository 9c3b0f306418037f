package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.support.Times;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Pcapng;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Twins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WatchCommandTest {
    private static final Path ANSWERED = Scratch.invariant(
            "sip", "<when message=\"request\"/><followed-by message=\"200\" same=\"sip.Call-ID\" within=\"100ms\"/>");
    private static final String UNSURE = "deadlines wait for the next packet";

    private static Sent request(long millisecond, String callId) {
        return Sent.request(millisecond, "10.0.0.1", "10.0.0.9", callId);
    }

    private static Capture asOfNow(Capture capture) {
        long shift = Times.now() - Sent.START;
        return capture.map(packet -> packet.later(shift));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sip-faulty.pcap", "sip-tcp.pcap", "sip-proxy.pcapng", "poc-session.pdml", "epc-generated.pcap"})
    void endsWithTheVerdictsOfCheck(String sample) throws IOException {
        Path file = Path.of("sample-traces", sample);
        Run check = Run.check(file);
        Run watch = Run.withInput(Files.readAllBytes(file), "watch", "-", "--format", "jsonl", "--max-findings", 0);
        assertThat(Watching.summary(watch).trace().get("invariants"))
                .isEqualTo(check.trace().get("invariants"));
        assertThat(Watching.printed(watch)).containsExactlyInAnyOrderElementsOf(check.failures());
        assertThat(watch.status()).isEqualTo(check.status());
    }

    @Test
    void textHasEachFailureAndThenTheReportOfCheck() throws IOException {
        byte[] trace = Files.readAllBytes(Path.of("sample-traces/sip-faulty.pcap"));
        String check = withoutList(Run.withInput(trace, "check", "-").out());
        // Only check reads the trace again, to find the session of a trouble.
        assertThat(withoutList(Run.withInput(trace, "watch", "-").out()))
                .startsWith("FAIL  major  sip.ack-follows-final")
                .contains("TROUBLE  sip BYE  1 of 4 rejected")
                .endsWith(check.substring(check.indexOf("FAIL")));
    }

    /** Where the list BELOW stands, and what it names, depends on the length of the troubles before it. */
    private static String withoutList(String report) {
        return report.replaceFirst("(?m)^BELOW .*\n(?: {6}.*\n)+\n", "");
    }

    @Test
    void printsAFailureWhileThePipeIsOpen() throws Exception {
        Watching watch = new Watching(Path.of("invariants/sip.xml"));
        watch.write(Capture.udp(Twins.CALLS).slice(0, 10).pcap());
        watch.await("sip.ack-follows-final");
        assertThat(Watching.printed(watch.end())).containsExactly("sip.ack-follows-final@10");
    }

    @Test
    void aDeadlineFiresOnAQuietLink() throws Exception {
        Watching watch = afterStart();
        watch.write(asOfNow(Capture.udp(List.of(request(0, "a")))).pcap());
        watch.await("missing");
        Run run = watch.end();
        assertThat(Watching.printed(run)).containsExactly("x@1");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aReplayThatStallsFailsNothing() throws Exception {
        Capture call = Capture.udp(List.of(request(0, "a"), request(0, "a").answer(50)));
        assertStallIsHarmless(call, call.slice(0, 1).pcap().length);
    }

    @Test
    void aLiveWriterThatStallsInsideAPacketFailsNothing() throws Exception {
        Capture call =
                asOfNow(Capture.udp(List.of(request(0, "a"), request(0, "a").answer(50))));
        assertStallIsHarmless(call, call.slice(0, 1).pcap().length + 30);
    }

    private static void assertStallIsHarmless(Capture call, int stallAt) throws Exception {
        Watching watch = new Watching(ANSWERED);
        byte[] bytes = call.pcap();
        watch.write(bytes, 0, stallAt);
        watch.await(UNSURE);
        watch.write(bytes, stallAt, bytes.length);
        Run run = watch.end();
        assertThat(Watching.printed(run)).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    void anAnswerThatTcpShowsToBeLostFailsNothing() throws Exception {
        Sent first = request(0, "a");
        Capture lossy = TcpPackets.of(List.of(
                        first,
                        first.answer(10),
                        request(20, "b"),
                        request(20, "b").answer(30)))
                .without(packet -> packet.holds("SIP/2.0 200") && packet.holds("Call-ID: a"));
        Watching watch = new Watching(ANSWERED);
        watch.write(lossy.map(packet -> packet.later(packet.time() > Sent.at(15) ? Times.SECOND : 0))
                .pcap());
        watch.await(UNSURE);
        Run run = watch.end();
        assertThat(Watching.printed(run)).isEmpty();
        assertThat(Watching.summary(run).counts()).containsEntry("x", "1/0/1");
    }

    @Test
    void dropsThatAreToldOnlyAtTheEndWithdrawAFailure() throws Exception {
        Capture calls = Capture.udp(
                List.of(request(0, "a"), request(500, "b"), request(500, "b").answer(510)));
        byte[] bytes = Pcapng.of(calls).dropped(1).bytes();
        int statistics = Pcapng.of(calls).bytes().length;
        Watching watch = new Watching(ANSWERED);
        watch.write(bytes, 0, statistics);
        watch.await("missing");
        watch.write(bytes, statistics, bytes.length);
        Run run = watch.end();
        assertThat(run.err()).contains("withdraws 1 of the failures");
        assertThat(Watching.summary(run).counts()).containsEntry("x", "1/0/1");
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "watch, name one thing to watch",
        "watch - --interface lo, name one thing to watch",
        "watch - --tshark, tshark -l -T pdml",
        "watch absent.pcap, absent.pcap",
        "watch -, empty"
    })
    void saysWhatIsWrong(String line, String complaint) {
        Run run = Run.of(List.of(line.split(" ", -1)));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(complaint);
    }

    /** A watch in a JVM that is warm, so that a packet of now is still new when it is read. */
    private static Watching afterStart() throws Exception {
        Watching warmUp = new Watching(ANSWERED);
        warmUp.write(Capture.udp(List.of(request(0, "a"))).pcap());
        assertThat(warmUp.end().status()).isEqualTo(3);
        return new Watching(ANSWERED);
    }
}
