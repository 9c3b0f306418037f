package dev.lookback.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.Frame;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.common.UnreadSignalling;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Pings;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Wire;
import dev.lookback.verdict.CaptureHealth;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a person sees on a terminal, and what a pipe still gets. */
class TerminalTest {
    private static final String CALL = "sample-traces/sip-call.pcap";

    @Test
    void aPassingCallFitsOnOneScreen() {
        String screen = Run.onTerminal(100, "check", CALL).out();
        assertThat(screen.lines()).hasSizeLessThan(10).allMatch(line -> line.length() <= 100);
        assertThat(screen).containsPattern("\nPASS  sip \\d+ invariants").doesNotContain("sip.well-formed");
    }

    @Test
    void passesAreListedForAPipeForVerboseAndIfTheyWereNamed() {
        assertThat(List.of(
                        Run.of("check", CALL),
                        Run.onTerminal(100, "check", CALL, "--verbose"),
                        Run.onTerminal(100, "check", CALL, "-i", "sip"),
                        Run.onTerminal(100, "check", CALL, "--only", "sip.well-*")))
                .allSatisfy(run -> assertThat(run.out()).contains("\nPASS  sip.well-formed  "));
    }

    @Test
    void inconclusiveInvariantsThatShareAReasonTakeOneLine(@TempDir Path folder) throws IOException {
        Path trace = Pings.write(folder.resolve("late.jsonl"), """
                {"time": 1, "protocol": "sip", "name": "ACK", "src": "10.0.0.1", "dst": "10.0.0.2", "fields": {"sip.Call-ID": "a", "sip.CSeq.seq": 1, "sip.from.tag": "f"}}
                {"time": 2, "protocol": "sip", "name": "CANCEL", "src": "10.0.0.1", "dst": "10.0.0.2", "fields": {"sip.Call-ID": "b", "sip.CSeq.seq": 1, "sip.Via.branch": "z9hG4bK1"}}
                """);
        assertThat(Run.onTerminal(0, "check", trace).out())
                .contains("OPEN  2 invariants need more of the past")
                .doesNotContain("sip.ack-follows-final");
        assertThat(Run.of("check", trace).out())
                .contains("INCONCLUSIVE  sip.ack-follows-final", "INCONCLUSIVE  sip.cancel-has-invite");
    }

    @Test
    void wrappingKeepsEveryWordAndIgnoresColours() {
        Terminal terminal = new Terminal(true, true, 60);
        String words = "word ".repeat(11);
        assertThat(terminal.wrap(terminal.bold("first") + " " + words + "last", 4))
                .containsExactly(terminal.bold("first") + " " + words.strip(), "    last");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            OTHER,     HTTP2,          true
            OTHER,     SCTP port 9999, true
            ENCRYPTED, ESP,            true
            UNDECODED, malformed sip,  true
            TRUNCATED, cut,            true
            ENCRYPTED, TLS,            false
            OTHER,     RTP or RTCP,    false
            OTHER,     DNS,            false
            """)
    void onlySignallingCountsAsUnread(String fate, String label, boolean much) {
        Frame first = new Frame(0, 1);
        CaptureHealth health = new CaptureHealth(
                List.of(
                        new CaptureHealth.Count("decoded", "", 10, first),
                        new CaptureHealth.Count(fate.toLowerCase(Locale.ROOT), label, 30, first)),
                List.of(),
                List.of());
        assertThat(UnreadSignalling.of(health).isMuch()).isEqualTo(much);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        # An empty SETTINGS frame, and a HEADERS frame with ":status: 200" (RFC 9113 §6.5, §6.2; RFC 7541 appendix A)
        000000040000000000,   false
        00000101040000000188, true
        # A frame that is longer than its segment, and one of no known type
        00000901040000000188, false
        00000163040000000188, false
        """)
    void theVerdictLineTellsOfHttp2ThatWasNotRead(String segment, boolean http2, @TempDir Path folder)
            throws IOException {
        Sent request = Sent.request(0, "10.0.0.1", "10.0.0.2", "a");
        Sent other = new Sent(
                Sent.at(2),
                "10.0.0.3",
                40000,
                "10.0.0.4",
                7777,
                new String(Wire.hex(segment), StandardCharsets.ISO_8859_1));
        Path trace = Files.write(
                folder.resolve("t.pcap"),
                TcpPackets.of(List.of(request, request.answer(1), other)).pcap());
        assertThat(Run.of("check", trace).out())
                .endsWith(http2 ? "; 1 of 3 signalling packets was not read (HTTP/2)\n" : " passed\n");
    }

    @Test
    void aFindingQuotesWhatTheDefinitionSaysIsWrong(@TempDir Path folder) throws IOException {
        // A Session Modification Request whose Update PDR has a PDI with an F-TEID that has no flag set (TS 29.244
        // §8.2.3).
        byte[] pfcp = Wire.hex(
                "2134002800000000000000010000010000090018003800020001" + "0002000e0014000100" + "001500050000000001");
        Sent request =
                new Sent(Sent.START, "10.0.0.1", 8805, "10.0.0.2", 8805, new String(pfcp, StandardCharsets.ISO_8859_1));
        Path trace = Files.write(
                folder.resolve("t.pcap"), Capture.udp(List.of(request)).pcap());
        assertThat(Run.of("check", trace).out())
                .contains("seen      the F-TEID is for neither IPv4 nor IPv6 (in Update-PDR/PDI/F-TEID)\n");
        assertThat(Run.events(trace, "--where", "msg.invalid == \"Update-PDR/PDI/F-TEID\""))
                .hasSize(1);
    }

    @Test
    void aPartOfALineIsWrappedWholeIfItCanBe() {
        String start = "x".repeat(50);
        assertThat(new Terminal(true, false, 60).wrap(start + "  IMSI 001010000000001", 2))
                .containsExactly(start, "  IMSI 001010000000001");
    }
}
