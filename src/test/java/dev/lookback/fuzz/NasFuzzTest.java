package dev.lookback.fuzz;

import static dev.lookback.fuzz.Subject.namesIn;
import static dev.lookback.fuzz.Subject.seeds;
import static dev.lookback.testing.NasTrace.secured;
import static dev.lookback.testing.NasTrace.sized;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Nas;
import dev.lookback.testing.NasTrace;
import dev.lookback.testing.Wire;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays seeds and past findings. With JAZZER_FUZZ=1 it looks for more. */
class NasFuzzTest {
    private static final EndlessTrace TRACE = new EndlessTrace();

    static Stream<Arguments> nas() {
        return seeds(Stream.of(
                        Nas.REGISTRATION,
                        Nas.CHALLENGE,
                        secured(2, 1, Nas.ACCEPT),
                        secured(1, 1, Nas.SERVICE + "71" + sized(Nas.SERVICE)),
                        Nas.uplink(Nas.SESSION_REQUEST),
                        Nas.downlink(Nas.SESSION_ACCEPT),
                        Nas.ATTACH,
                        secured(2, 1, Nas.ATTACH_ACCEPT),
                        secured(3, 0, "075d 02 00 02e0e0"),
                        "6200c5 05 0101 07 21 31 00 03 501388",
                        "c7010203")
                .map(Wire::hex));
    }

    /** The message is read in both directions, inside a list, and cut short. */
    @MethodSource
    @FuzzTest(maxDuration = "60s")
    void nas(byte[] message) {
        TRACE.read(capture(message));
    }

    private static Capture capture(byte[] message) {
        String hex = HexFormat.of().formatHex(message, 0, Math.min(message.length, 4000));
        boolean fiveG = hex.startsWith("7e") || hex.startsWith("2e");
        NasTrace trace = (fiveG ? NasTrace.overNgap() : NasTrace.overS1ap()).port(TRACE.port());
        return trace.first(hex).downInList(hex).down(hex).capture().edit(packets -> {
            int last = packets.size() - 3;
            packets.set(last, packets.get(last).snapped(packets.get(last).bytes().length - hex.length() / 4));
        });
    }

    @Test
    void theSeedsReachTheParsers() {
        assertThat(namesIn(capture(Wire.hex(Nas.uplink(Nas.SESSION_REQUEST)))))
                .contains("PDU-Session-Establishment-Request");
        assertThat(namesIn(capture(Wire.hex(Nas.ATTACH)))).contains("Attach-Request", "PDN-Connectivity-Request");
    }

    @AfterAll
    static void end() {
        TRACE.end();
    }
}
