package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.support.Times;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a user reads about a call whose ACK is lost. */
class DroppedCallTest {
    private static final List<Sent> CALL = Sent.sample("sip-dropped-call.pcap");
    private static final Sent BYE = CALL.get(CALL.size() - 1);

    /** The call goes on until its BYE has timed out, as RFC 3261 §17.1.2.2 has it. */
    private static Path untilTimeout(Sent bye) {
        List<Sent> sent = new ArrayList<>(CALL.subList(0, CALL.size() - 2));
        for (long millis : List.of(0, 500, 1500, 3500, 7500, 11500, 15500, 19500, 23500, 27500, 31500)) {
            sent.add(bye.withTime(bye.time() + millis * Times.MILLISECOND));
        }
        return Capture.udp(sent).file();
    }

    private static List<String> headings(String report) {
        return report.lines()
                .limit(24)
                .filter(line -> line.startsWith("FAIL") || line.startsWith("TROUBLE"))
                .toList();
    }

    @Test
    void theLostAckComesBeforeTheUnansweredBye() {
        String report = Run.of("check", untilTimeout(BYE)).out();

        assertThat(headings(report).get(0)).contains("sip.ack-reaches-callee");
        assertThat(headings(report).get(1)).contains("sip.unacknowledged-answer-is-reachable");
        assertThat(headings(report).get(2)).contains("TROUBLE  sip BYE", "unanswered");
        assertThat(report)
                .containsOnlyOnce("FAIL  critical  sip.ack-reaches-callee")
                .contains(
                        "seen      last Record-Route-host 10.0.0.2\n",
                        "expected  a final response, before the same request",
                        "seen      no final response, but the same request 10 times");
    }

    @Test
    void aFailureOfAnotherCallDoesNotComeBeforeTheTrouble() {
        Sent other = BYE.withText(BYE.latin1().replace("7470eb86383ab7f2", "0000000000000000"));

        assertThat(headings(Run.of("check", untilTimeout(other)).out()).get(0)).contains("TROUBLE  sip BYE");
    }

    @Test
    void theListOfSessionsNamesWhatFails() {
        Path trace = Capture.udp(CALL).file();

        assertThat(Run.of("sessions", trace).out())
                .contains(
                        "7470eb86383ab7f2  3 failures of sip.ack-reaches-callee, sip.unacknowledged-answer-is-reachable\n",
                        "3427c08b1d4a4454  no trouble\n");
        assertThat(Run.of("sessions", trace, "--format", "csv").out()).contains(",0,3,no trouble\n");
        assertThat(Run.of("sessions", untilTimeout(BYE)).out())
                .containsPattern(
                        "BYE unanswered: no answer to 11 transmissions; \\d failures of sip.ack-reaches-callee");
    }
}
