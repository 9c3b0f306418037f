package dev.lookback.input.log;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lookback.support.Times;
import dev.lookback.testing.Capture;
import dev.lookback.testing.LogForm;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Tools;
import dev.lookback.testing.Tunnel;
import dev.lookback.testing.Twins;
import dev.lookback.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A log gives the messages and the failures of its capture, and what it lacks causes no other failure. */
class SipLogTest {
    private static final String CALLEE = "127.0.0.12";
    private static final Path CAPTURE = Capture.udp(Twins.CALLS).file();

    /** What tickets, mail and terminals do to a text without losing any of it. */
    private static final Map<String, UnaryOperator<String>> HARMLESS = Map.of(
            "line feeds",
            log -> log.replace("\r", ""),
            "Windows",
            log -> log.replace("\n", "\r\n"),
            "carriage returns",
            log -> log.replace("\r", "").replace("\n", "\r"),
            "double spacing",
            log -> log.replace("\r", "").replace("\n", "\n\n"),
            "quoted",
            log -> "See below.\n"
                    + log.replace("\r", "").replaceAll("(?m)^", "> ").replace("> \n", ">\n"),
            "indented",
            log -> "{code}\n" + log.indent(4) + "{code}\nAny idea?\n",
            "padded",
            log -> log.replace("\r", "").replace("\n", "   \n"),
            "escaped",
            log -> log.replace("<", "&lt;").replace(">", "&gt;"),
            "vi",
            log -> log.replace("\r", "^M"),
            "no empty lines",
            log -> log.replace("\r", "").replaceAll("\n\n+", "\n"));

    /** What loses or changes a part. */
    private static final Map<String, UnaryOperator<String>> HARMFUL = Map.of(
            "wrapped",
            log -> log.replace("\r", "").replaceAll("(?m)^((?:Via|From|To|Contact|Route|o=).{25})(.{3})", "$1\n$2"),
            "anonymised",
            log -> log.replace("127.0.0.1", "10.9.8."),
            "masked",
            log -> log.replace("@127.0.0.11", "@<my ip>").replace("alice", "[redacted]"),
            "masked at the same length",
            log -> log.replace("@127.0.0.11", "@<ALICE_IP>").replace("@127.0.0.12", "@127.0.*.**"),
            "masked in brackets",
            log -> log.replace("@127.0.0.12", "@<IP>"),
            "longer addresses",
            log -> log.replace("127.0.0.1", "198.151.100.1"),
            "URIs taken for tags",
            log -> log.replaceAll("<sip:[^>]*>", ""),
            "lines left out",
            log -> log.replaceAll("(?m)^[am]=.*\r?\n", ""),
            "cut in a message",
            log -> log.replace("\r", "").replaceFirst("(?s)(.*\n) *To:.*", "$1\nAny idea?\n"),
            "cut at both ends",
            log -> log.substring(log.indexOf("Call-ID"), log.lastIndexOf("Call-ID") + 11));

    private static Path file(String log) {
        return Scratch.file("log.txt", log);
    }

    /** The name and declared fields of each message. */
    private static List<String> contents(Path trace) {
        return Run.events(trace).stream()
                .map(message -> message.get("name") + " " + message.get("truncated") + " "
                        + ((ObjectNode) message.get("fields")).without("msg.unlogged"))
                .toList();
    }

    private static List<String> failed(Path trace, String... options) {
        return Run.check(trace, List.of(options)).failures().stream()
                .map(failure -> failure.replaceFirst("@.*", ""))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void aLogHasTheMessagesOfItsCaptureHoweverItIsPasted(LogForm form) {
        String log = form.write(Twins.CALLS, CALLEE);
        List<String> expected = contents(CAPTURE);

        assertThat(contents(file(log))).isEqualTo(expected);
        HARMLESS.forEach((how, paste) ->
                assertThat(contents(file(paste.apply(log)))).as(how).isEqualTo(expected));
        assertThat(failed(file(log))).hasSizeGreaterThan(2).isEqualTo(failed(CAPTURE));
    }

    @ParameterizedTest
    @EnumSource
    void whatALogLacksFailsNoCorrectCall(LogForm form) {
        for (String sample : List.of("sip-call.pcap", "sip-generated.pcap")) {
            List<Sent> calls = Sent.sample(sample);
            for (String node : form.isOfNode()
                    ? List.of(calls.get(0).source(), calls.get(0).destination())
                    : List.of("")) {
                assertThat(failed(file(form.write(calls, node)), "--from-start"))
                        .isEmpty();
            }
        }
        List<Sent> call = Sent.sample("sip-call.pcap").subList(0, 6);
        HARMFUL.forEach((how, paste) -> {
            Run run = Run.check(file(paste.apply(form.write(call, CALLEE))));
            assertThat(run.failures()).as(how).isEmpty();
            assertThat(run.trace().get("messages").asInt()).as(how).isGreaterThan(1);
        });
    }

    @ParameterizedTest
    @CsvSource({"sip-faulty.pcap, byline", "sip-faulty.pcap, normal", "sip-faulty.pcap, single", "sip-tcp.pcap, byline"
    })
    void theRealNgrep(String sample, String layout) {
        Path capture = Path.of("sample-traces", sample);
        assertThat(contents(ngrep(capture, layout))).isEqualTo(contents(capture));
    }

    private static Path ngrep(Path capture, String layout) {
        return Scratch.file("ngrep.txt", Tools.bytes("ngrep", "-t", "-W", layout, "-I", capture, ""));
    }

    @ParameterizedTest
    @EnumSource(names = {"SNGREP", "PJSIP"})
    void aFaultOfFormShowsInALogThatNobodyEdited(LogForm form) {
        Sent request = Sent.request(0, "10.0.0.1", "10.0.0.2", "a");
        Sent faulty = request.withText(request.latin1().replace("From: <", "From: A, B <"));

        assertThat(failed(file(form.write(List.of(faulty), "10.0.0.2")))).containsExactly("sip.well-formed");
    }

    @Test
    void ngrepsSegmentsAndFragmentsAreJoined() {
        Capture segments = TcpPackets.of(TcpPackets.resegmented(Twins.CALLS, 150, new Random(1)));
        Capture fragments = Capture.udp(Twins.CALLS)
                .flatMap(packet -> List.of(
                        packet.with(Wire.fragment(packet.bytes(), 7, 0, 128)),
                        packet.with(Wire.fragment(packet.bytes(), 7, 128, Wire.ipPayloadLength(packet.bytes())))));

        for (Capture capture : List.of(segments, fragments)) {
            Path file = capture.over(1, Wire::ethernet).file();
            assertThat(contents(ngrep(file, "byline"))).isEqualTo(contents(file));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"IP_IN_IP", "GTP_U"})
    void whatNgrepLeavesInATunnelIsAHole(Tunnel tunnel) {
        Capture capture = Capture.udp(Twins.CALLS.subList(0, 6))
                .map(packet -> packet.holds("200 OK") ? packet.with(tunnel.wrap(packet.bytes())) : packet);
        Run run = Run.check(ngrep(capture.over(1, Wire::ethernet).file(), "byline"), "--from-start", "--to-end");

        assertThat(run.failures()).isEmpty();
        assertThat(Twins.fates(run)).isEqualTo(Map.of("decoded", 4, "undecoded", 2));
    }

    @Test
    void sngrepSavesOneCallAfterAnother() {
        Sent first = Sent.request(0, "10.0.0.1", "10.0.0.2", "a").overIpv6();
        Sent second = Sent.request(1000, "10.0.0.1", "10.0.0.2", "b").overIpv6();
        Path log = file(LogForm.SNGREP.write(List.of(first, first.answer(9000), second, second.answer(2000)), ""));

        assertThat(Run.events(log))
                .extracting(message -> message.get("time").asText().substring(17, 19) + " "
                        + message.get("src").asText() + " " + message.get("sport"))
                .containsExactly(
                        "40 2001:db8::1 5060", "41 2001:db8::1 5060", "42 2001:db8::2 5060", "49 2001:db8::2 5060");
        assertThat(Twins.holes(Run.check(log))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "FREESWITCH, 2025-06-15T23:59:59Z",
        "CHAN_SIP, 2025-12-31T23:59:59Z",
        "CHAN_SIP, 2024-02-29T23:59:59Z",
        "CHAN_SIP, 2025-02-28T23:59:59Z"
    })
    void timeRunsOnPastMidnight(LogForm form, Instant start) {
        Sent request = Sent.request(0, "10.0.0.1", "10.0.0.2", "a").withTime(Times.of(start));
        Sent answer = request.answer(0).withTime(request.time() + 2 * Times.SECOND);
        List<Instant> times = Run.events(file(form.write(List.of(request, answer), "10.0.0.2"))).stream()
                .map(message -> Instant.parse(message.get("time").asText()))
                .toList();

        assertThat(times.get(1)).isEqualTo(times.get(0).plusSeconds(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PJSIP         | 1100 | <followed-by message='OK' within='200ms'/>    | inconclusive
            FREESWITCH    | 1300 | <followed-by message='OK' within='200ms'/>    | fail
            PJSIP         | 4000 | <followed-by message='OK' within='2s'/>       | fail
            PJSIP         | 3950 | <not-followed-by message='OK' within='3s'/>   | inconclusive
            PJSIP         | 1100 | <not-followed-by message='OK' within='3s'/>   | fail
            PJSIP_CONSOLE | 9000 | <not-followed-by message='OK' within='3s'/>   | inconclusive
            PJSIP_CONSOLE | 9000 | <followed-by message='BYE' within='3s'/>      | fail
            FREESWITCH    | 1000 | <require>ip.dst == 10.0.0.2</require>         | inconclusive
            FREESWITCH    | 1000 | <require>msg.dport == 5060</require>          | inconclusive
            FREESWITCH    | 1000 | <require>msg.dst == sip.r-uri.host</require>  | inconclusive
            SNGREP        | 1000 | <require>msg.dport == 5061</require>          | fail
            FREESWITCH    | 1000 | <require>msg.time gt 1000000</require>        | inconclusive
            """)
    void aRuleFailsOnlyOnWhatTheLogTells(LogForm form, long answeredAt, String clause, String verdict) {
        Sent request = Sent.request(900, "10.0.0.1", "10.0.0.2", "a");
        Path log = file(form.write(List.of(request, request.answer(answeredAt)), "10.0.0.2"));
        Path rule = Scratch.invariant("sip", "<when message='OPTIONS'/>" + clause);

        assertThat(Run.check(log, "-i", rule, "--to-end")
                        .invariant("x")
                        .get("verdict")
                        .asText())
                .isEqualTo(verdict);
        assertThat(Run.of("check", log, "-i", rule, "--to-end").out().contains("the log does not give"))
                .isEqualTo(verdict.equals("inconclusive"));
    }

    @Test
    void whatALogLacksIsKeptInJsonLines() {
        Path log = file(LogForm.PJSIP.write(Twins.CALLS.subList(0, 1), CALLEE));
        Path lines = file(Run.of("events", "--format", "jsonl", log).out());

        assertThat(Run.check(lines, "-i", Scratch.invariant("sip", "<when/><require>ip.dst</require>"))
                        .counts())
                .containsEntry("x", "0/0/1");
    }

    @Test
    void aNodesPortsAreNotTakenForOne() {
        Sent first = Sent.request(0, "10.0.0.1", "10.0.0.2", "a");
        Path log = file(LogForm.FREESWITCH.write(
                List.of(first, first.withPorts(5060, 5080).withTime(Sent.at(5000))), "10.0.0.2"));
        Path rule = Scratch.invariant("sip", "<when/><not-preceded-by same='Call-ID msg.dport' within='1min'/>");

        assertThat(Run.check(log, "-i", rule, "--from-start").counts()).containsEntry("x", "1/0/1");
    }

    @Test
    void aWrongLengthIsAFaultOnlyIfTheLogCountsTheBytes() {
        Sent invite = Twins.CALLS.get(0);
        List<Sent> wrong = List.of(invite.withText(invite.latin1().replaceFirst("(Length: +)\\d+", "$1900")));

        assertThat(failed(file(LogForm.PJSIP.write(wrong, CALLEE)))).containsExactly("sip.well-formed");
        assertThat(failed(file(LogForm.SNGREP.write(wrong, CALLEE)))).isEmpty();
    }

    @Test
    void whatATicketLeavesOutIsAHole() {
        Sent first = Sent.request(0, "10.0.0.1", "10.0.0.2", "a");
        String before = LogForm.NGREP.write(List.of(first), "");
        String after = LogForm.NGREP.write(List.of(Sent.request(60_000, "10.0.0.1", "10.0.0.2", "b")), "");

        assertThat(failed(file(before + after), "--trust-probe")).contains("sip.request-gets-final-response");
        assertThat(failed(file(before + "[...]\n" + after), "--trust-probe")).isEmpty();
        assertThat(failed(file(before + first.answer(1).latin1() + after), "--trust-probe"))
                .isEmpty();
        assertThat(failed(file("match: OPTIONS sip\n" + before + after), "--trust-probe"))
                .isEmpty();
    }

    @Test
    void aStampOnEveryLineIsTakenOff() {
        AtomicInteger line = new AtomicInteger(5);
        String log = LogForm.FREESWITCH
                .write(Twins.CALLS, CALLEE)
                .lines()
                .map(text -> "Jun 15 15:06:40 pbx fs[" + line.addAndGet(7) + "]: " + text + "\n")
                .collect(Collectors.joining());
        String longStart = "Jun 15 15:06:39 pbx fs[5]: loading a module\n".repeat(2000);

        assertThat(contents(file(longStart + log))).isEqualTo(contents(CAPTURE));
    }

    @ParameterizedTest
    @EnumSource(names = {"NGREP", "CHAN_SIP"})
    void evidenceIsALogThatShowsTheFailure(LogForm form, @TempDir Path folder) throws IOException {
        Run.check(file(form.write(Twins.CALLS, CALLEE)), "--only", "sip.cseq-above-initial", "--evidence", folder);

        try (Stream<Path> files = Files.list(folder)) {
            Path evidence = files.findFirst().orElseThrow();
            assertThat(failed(evidence)).containsExactly("sip.cseq-above-initial");
            assertThat(Files.readString(evidence)).contains("call-3@").doesNotContain("call-2@");
        }
    }

    @Test
    void messagesWithoutHeadingsAreExplained() {
        Run run = Run.of("check", file(Twins.CALLS.get(0).latin1()));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("without the lines that say who sent them");
    }
}
