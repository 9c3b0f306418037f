package dev.lookback.rule.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Wire;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An invariant and a scenario that look for the same message agree on whether a flaw in the capture could hide it. */
class HoleReachTest {
    private static final Sent REQUEST = Sent.request(1000, "10.0.0.1", "10.0.0.2", "a");

    private static void bothGive(int status, Capture capture, String answer) {
        Path trace = capture.file();
        Run invariant = Run.check(
                trace,
                "--to-end",
                "-i",
                Scratch.invariant("sip", "<when message='OPTIONS'/><followed-by message='OK' " + answer + "/>"));
        Run scenario = Run.check(
                trace,
                "--to-end",
                "--scenario",
                Scratch.file(
                        "s.xml",
                        "<scenario id='s' protocol='sip'><expect message='OPTIONS'><expect message='OK' " + answer
                                + "/></expect></scenario>"));
        assertThat(invariant.status()).as(invariant.out() + invariant.err()).isEqualTo(status);
        assertThat(scenario.status()).as(scenario.out() + scenario.err()).isEqualTo(status);
    }

    private static Capture.Captured encrypted(long millisecond, String from, String to) {
        byte[] noise = new byte[96];
        new Random(1).nextBytes(noise);
        return new Capture.Captured(Sent.at(millisecond), Wire.ip(from, to, 50, 7, noise));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            10.0.0.2 | 10.0.0.1 | same='Call-ID'                                | 3
            10.0.0.7 | 10.0.0.8 | same='Call-ID'                                | 1
            10.0.0.7 | 10.0.0.8 | same='Call-ID' from='10.0.0.7' to='10.0.0.8'  | 3
            10.0.0.7 | 10.0.0.8 | same='Call-ID' from='10.0.0.7'                | 3
            10.0.0.7 | 10.0.0.8 | same='Call-ID' from='10.0.0.8'                | 1
            10.0.0.7 | 10.0.0.8 | same='Call-ID' where='msg.src == 10.0.0.0/29' | 3
            10.0.0.7 | 10.0.0.8 | same='Call-ID' where='msg.src == 10.0.0.2'    | 1
            10.0.0.7 | 10.0.0.8 | same='Call-ID' where='ip.src == 10.0.0.7'     | 3
            10.0.0.2 | 10.0.0.1 | same='Call-ID msg.src=msg.dst'                | 3
            10.0.0.1 | 10.0.0.2 | same='Call-ID msg.src=msg.dst'                | 1
            """)
    void encryptedTraffic(String from, String to, String answer, int status) {
        bothGive(status, Capture.udp(List.of(REQUEST)).edit(packets -> packets.add(encrypted(1100, from, to))), answer);
    }

    @ParameterizedTest
    @ValueSource(strings = {"same='Call-ID'", "where='CSeq == 1'"})
    void anAnswerThatIsCutBeforeItsKey(String answer) {
        Capture capture = Capture.udp(List.of(REQUEST, REQUEST.answer(1100)));
        bothGive(0, capture, answer);
        bothGive(3, capture.map(packet -> packet.holds("200 OK") ? packet.snapped(60) : packet), answer);
    }

    @Test
    void aHoleFromBeforeTheFirstMessageOfAProtocolStillCounts() {
        Path rule = Scratch.invariant(
                "sip",
                "<when message='OK'/><preceded-by message='OPTIONS' same='Call-ID msg.src=msg.dst' within='1s'/>");
        for (int at : List.of(100, 1500)) {
            Path trace = Capture.udp(List.of(REQUEST.answer(2000)))
                    .edit(packets -> packets.add(0, encrypted(at, "10.0.0.1", "10.0.0.2")))
                    .file();
            assertThat(Run.check(trace, "--from-start", "-i", rule).counts())
                    .containsEntry("x", at == 100 ? "0/1/0" : "0/0/1");
        }
    }
}
