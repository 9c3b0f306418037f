package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The SIP pack on calls of real stacks, as they were and with one fault put in. */
class SipTest {
    private static final String PROXY = "127.0.0.2";
    private static final String ALICE = "127.0.0.11";
    private static final String BOB = "127.0.0.12";

    private static List<String> failed(List<Sent> messages) {
        return Run.check(Capture.udp(messages).file(), "-i", "sip").failures().stream()
                .map(failure -> failure.replaceAll("^sip\\.|@.*", ""))
                .distinct()
                .toList();
    }

    private static List<Sent> sip(String sample) {
        return Sent.sample(sample).stream()
                .filter(sent -> sent.sourcePort() == 5060)
                .toList();
    }

    private static Predicate<Sent> at(String node) {
        return sent -> sent.source().equals(node) || sent.destination().equals(node);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sip-phones.pcap", "sip-proxy.pcapng"})
    void correctCallsPassAtEachNodeAndFromAnyStart(String sample) {
        List<Sent> all = sip(sample);
        for (String node : List.of(ALICE, BOB)) {
            assertThat(failed(all.stream().filter(at(node)).toList())).as(node).isEmpty();
        }
        for (int start = 1; start < all.size(); start += 13) {
            assertThat(failed(all.subList(start, all.size())))
                    .as("from %d", start)
                    .isEmpty();
        }
    }

    @Test
    void kamailioLeavesOutRequireTimer() {
        assertThat(failed(sip("sip-timers.pcap"))).containsExactly("refresher-is-told");
    }

    /** The proxy swallows each ACK, so the 200 is sent ten times. */
    @ParameterizedTest
    @CsvSource({PROXY + ", ack-reaches-callee", ALICE + ", ack-stops-response", BOB + ", answer-gets-ack"})
    void aDroppedAckIsFoundWhereverTheCaptureWasMade(String node, String rule) {
        List<Sent> call = new ArrayList<>(sip("sip-call.pcap").stream()
                .takeWhile(sent ->
                        !(sent.latin1().startsWith("ACK") && sent.source().equals(PROXY)))
                .toList());
        List<Sent> round = List.copyOf(call.subList(call.size() - 3, call.size()));
        Stream.of(500, 1500, 3500, 7500, 11_500, 15_500, 19_500, 23_500, 27_500)
                .forEach(delay -> round.forEach(sent -> call.add(sent.withTime(sent.time() + delay * 1_000_000L))));

        assertThat(failed(call.stream().filter(at(node)).toList())).containsExactly(rule);
    }

    /** Changes the messages of one sender that start with some text. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            127.0.0.11 | ACK sip:bob-    | ^ACK \\S+           | ACK sip:bob@example.com | request-goes-to-target
            127.0.0.11 | ACK sip:bob-    | Route: .*\\r\\n     | ''                      | caller-follows-route-set
            127.0.0.12 | BYE             | ;ftag=\\w+          | ''                      | callee-follows-route-set
            127.0.0.11 | INVITE sip:bob@ | Proxy-Authorization | Authorization           | retry-answers-challenge
            127.0.0.11 | REGISTER        | realm="example.com" | realm="other"           | credentials-fit-challenge
            127.0.0.2  | SIP/2.0 200 OK  | ;expires=\\d+       | ''                      | registrar-lists-binding
            """)
    void oneFaultFailsOneRule(String sender, String start, String regex, String replacement, String rule) {
        assertThat(failed(sip("sip-media.pcap").stream()
                        .map(sent ->
                                sent.source().equals(sender) && sent.latin1().startsWith(start)
                                        ? sent.withText(sent.latin1().replaceFirst(regex, replacement))
                                        : sent)
                        .toList()))
                .containsExactly(rule);
    }

    @Test
    void aChallengeToFreshCredentialsIsTrouble() {
        List<Sent> start = new ArrayList<>(sip("sip-proxy.pcapng").subList(0, 4));
        Sent accepted = start.get(3);
        String challenge = "401 Unauthorized\r\nWWW-Authenticate: Digest realm=\"example.com\", nonce=\"n\"";
        for (String stale : List.of("", ", stale=TRUE")) {
            start.set(3, accepted.withText(accepted.latin1().replace("200 OK", challenge + stale)));

            assertThat(Run.check(Capture.udp(start).file())
                            .trace()
                            .at("/procedures/0/rejected")
                            .asInt(-1))
                    .isEqualTo(stale.isEmpty() ? 1 : 0);
        }
    }
}
