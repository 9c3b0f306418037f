package dev.lookback.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first 24 lines name what went wrong, and the cause before what follows from it. */
class FirstScreenTest {
    private static List<String> screen(Object... arguments) {
        return Run.of("check", List.of(arguments)).out().lines().limit(24).toList();
    }

    /** A request of one call. */
    private static Sent request(long millis, String method, String header) {
        Sent options = Sent.request(millis, "10.0.0.7", "10.0.0.1", "call");
        return options.withText(options.latin1()
                .replace("OPTIONS", method)
                .replace("z9hG4bK", "z9hG4bK" + method)
                .replace("Content-Length", header + "Content-Length"));
    }

    private static Sent refusal(Sent request, long millis, String status) {
        Sent answer = request.answer(millis);
        return answer.withText(answer.latin1().replace("200 OK", status));
    }

    /** Each request is sent while the one before it waits, and they are refused from the last to the first. */
    private static Path chain() {
        Sent outer = request(0, "MESSAGE", "");
        Sent middle = request(10, "PUBLISH", "");
        Sent inner = request(20, "OPTIONS", "");
        return Capture.udp(List.of(
                        outer,
                        middle,
                        inner,
                        refusal(inner, 30, "404 Not Found"),
                        refusal(middle, 40, "502 Bad Gateway"),
                        refusal(outer, 50, "500 Error")))
                .file();
    }

    @Test
    void theStartOfAChainComesFirstAndThenItsEnd() {
        assertThat(screen(chain(), "--only", "sip.well-formed"))
                .filteredOn(line -> line.startsWith("TROUBLE"))
                .map(line -> line.split(" +", -1)[2])
                .containsExactly("OPTIONS", "MESSAGE", "PUBLISH");
    }

    @Test
    void aFaultInTheRejectionItselfExplainsNothing() {
        Path rule = Scratch.invariant("sip", "<when message='500'/><require>Status == 200</require>");

        assertThat(String.join("\n", screen(chain(), "-i", rule)))
                .containsSubsequence("behind it frame 5", "frame 4")
                .doesNotContain("fails x");
        assertThat(Run.of("check", chain(), "-i", rule, "--verbose").out())
                .contains("behind it frame 6, 500 Server Internal Error fails x");
    }

    @Test
    void whatDoesNotFitIsListedAndThenShownInFull() {
        List<String> lacking =
                List.of("Subject", "Server", "Allow", "Path", "Privacy", "Reason", "Warning", "Event", "Require");
        Path rules = Scratch.file(
                "many.xml",
                IntStream.range(0, 9)
                        .mapToObj(n -> "<invariant id='r%d'><when where='CSeq'/><require>%s</require></invariant>"
                                .formatted(n, "sip." + lacking.get(n)))
                        .collect(Collectors.joining("", "<invariants protocol='sip'>", "</invariants>")));
        Path trace = Capture.udp(List.of(request(0, "OPTIONS", ""))).file();

        String screen = String.join("\n", screen(trace, "-i", rules));
        String all = Run.of("check", trace, "-i", rules).out();

        for (int n = 0; n < 9; n++) {
            assertThat(screen).contains("major  r" + n);
            assertThat(all).contains("\nFAIL  major  r" + n);
        }
        assertThat(Run.of("check", trace, "-i", rules, "--verbose").out()).doesNotContain("BELOW");
    }

    /** A SIP transaction waits for 32 s. */
    @ParameterizedTest
    @CsvSource({"3000, false", "7500, true"})
    void aLongWaitAtTheEndIsShownAndIsNoTrouble(long end, boolean shown) {
        List<Sent> sent = new ArrayList<>();
        for (long millis : List.of(0L, 500L, 1500L, end)) {
            sent.add(request(millis, "OPTIONS", ""));
        }
        Run run = Run.of("check", Capture.udp(sent).file(), "--fail-on", "trouble");

        assertThat(run.status()).isZero();
        assertThat(
                        run.out()
                                .contains(
                                        "WAITING  sip OPTIONS  no answer in the 7.5 s until the capture ends, though it was sent 4 times"))
                .isEqualTo(shown);
        assertThat(run.out().contains("a request still waited for its answer (OPTIONS)"))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Reason: Q.850;cause=41                 | 1 fault: cause 41, Q.850: Temporary failure
            Reason: SIP ;cause=408 ;text="Timeout" | details   Reason: SIP ;cause=408 ;text="Timeout"
            Reason: Q.850;cause=16                 |
            Reason: SIP;cause=200                  |
            Subject: no reason                     |
            """)
    void aByeThatGivesAnErrorIsADroppedCall(String header, @Nullable String shown) {
        String out = Run.of(
                        "check",
                        Capture.udp(List.of(request(0, "BYE", header + "\r\n"))).file())
                .out();

        assertThat(out.contains("TROUBLE  sip Dropped Call")).isEqualTo(shown != null);
        assertThat(out).contains(shown == null ? "" : shown);
    }

    @Test
    void aTroubleDoesNotHaveItsOwnConsequenceBehindIt() {
        Sent outer = request(0, "MESSAGE", "");
        Sent inner = request(10, "OPTIONS", "");
        Path trace = Capture.udp(
                        List.of(outer, inner, refusal(outer, 20, "500 Error"), refusal(inner, 30, "504 Timeout")))
                .file();

        assertThat(screen(trace, "--only", "sip.well-formed"))
                .filteredOn(line -> line.contains("behind it"))
                .singleElement()
                .asString()
                .contains("frame 4", "OPTIONS rejected: 504");
    }

    @Test
    void aListThatIsTooLongKeepsTroubleAndItsCausesBeforeMinorFailures() {
        Path rules = Scratch.file(
                "minor.xml",
                IntStream.range(0, 30)
                        .mapToObj(n ->
                                "<invariant id='r%d' severity='minor'><when where='frame.number == %d'/><require>CSeq == 77</require></invariant>"
                                        .formatted(n, n + 1))
                        .collect(Collectors.joining("", "<invariants protocol='sip'>", "</invariants>")));
        List<Sent> sent = new ArrayList<>();
        for (String method : List.of("OPTIONS", "PUBLISH", "MESSAGE", "INFO", "NOTIFY")) {
            for (String status : List.of("404 Not Found", "403 Forbidden", "403 Forbidden")) {
                Sent one = request(100L * sent.size(), method, "");
                one = one.withText(one.latin1().replace("call", "call" + sent.size()));
                sent.addAll(List.of(one, refusal(one, 100L * sent.size() + 10, status)));
            }
        }

        assertThat(screen(Capture.udp(sent).file(), "-i", rules))
                .filteredOn(line -> line.contains("  trouble  "))
                .hasSize(4)
                .allMatch(line -> line.endsWith("3 of 3 rejected: cause 403, Forbidden; cause 404, Not Found"));
    }

    @Test
    void endsWithOneAddressAreToldApartByTheirPorts() {
        Sent request = Sent.request(0, "127.0.0.1", "127.0.0.1", "call").withPorts(5070, 5060);
        Path trace = Capture.udp(List.of(request, refusal(request, 10, "404 Not Found")))
                .file();

        assertThat(screen(trace)).anyMatch(line -> line.contains("127.0.0.1:5060 → 127.0.0.1:5070  404 Not Found"));
    }

    @Test
    void theListOfSessionsNamesTheCause() {
        assertThat(Run.of("sessions", chain()).out())
                .contains("MESSAGE rejected: 500 Server Internal Error (the last of 3 troubles)");
    }
}
