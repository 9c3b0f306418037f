package dev.lookback.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.support.Bytes;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepeatsTest {
    @Property(tries = 10, seed = "1")
    void aDigestIsKnownExactlyUntilItExpires(@ForAll Random random) {
        RecentDigests digests = new RecentDigests();
        Map<Long, Long> expiries = new HashMap<>();
        for (long now = 0; now < 20_000; now++) {
            long digest = Bytes.mix(1, random.nextInt(5000));
            // The table grows, stays as it is, and shrinks again.
            long expiry = now + random.nextInt(now < 12_000 ? 3000 : 50);
            Long before = expiries.put(digest, expiry);
            assertThat(digests.put(digest, expiry, now)).isEqualTo(before != null && before >= now);
        }
    }

    @Test
    void messagesThatDifferOnlyInTheirFirstByteAndTheirLengthAreNoRepeats() {
        Capture capture = new Capture(
                141,
                List.of(
                        new Capture.Captured(Sent.at(0), Wire.hex("85018000008400061614" + "00")),
                        new Capture.Captured(Sent.at(200), Wire.hex("85018000008500061614" + "0000")),
                        new Capture.Captured(Sent.at(400), Wire.hex("85018000008400061614" + "00"))));

        assertThat(Run.events("--where", "msg.repeat == 1", capture.file()))
                .extracting(event -> event.get("frame").asInt())
                .containsExactly(3);
    }
}
