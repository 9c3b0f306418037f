package dev.lookback.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Wire;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other traffic, off the ports of our protocols, must yield no message. */
class LookAlikeTrafficTest {
    private static final int PAYLOADS = 1_000_000;
    private static final int PER_CAPTURE = 250_000;

    private static byte[] tcp(int port, int sequence, byte[] payload) {
        byte[] header = ByteBuffer.allocate(20)
                .putShort((short) port)
                .putShort((short) 27017)
                .putInt(sequence)
                .putInt(0)
                .putShort((short) 0x5008)
                .array();
        return Wire.ip("10.0.0.1", "10.0.0.2", Wire.TCP, 1, Wire.join(header, payload));
    }

    private static byte[] udp(int port, byte[] payload) {
        return Wire.ip("10.0.0.1", "10.0.0.2", Wire.UDP, 1, Wire.udp(port, 40_000, payload));
    }

    private static long messages(List<byte[]> packets) {
        List<Captured> timed = new ArrayList<>();
        packets.forEach(packet -> timed.add(new Captured(Sent.START + timed.size() * 100_000L, packet)));
        return Run.withInput(new Capture(Capture.RAW_IP, timed).pcap(), "check", "-", "--format", "json")
                .trace()
                .get("messages")
                .asLong(-1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMillionRandomPayloads(boolean overTcp) {
        Random random = new Random(15);
        for (int done = 0; done < PAYLOADS; done += PER_CAPTURE) {
            List<byte[]> packets = new ArrayList<>();
            for (int i = 0, sequence = 0; i < PER_CAPTURE; i++) {
                byte[] payload = new byte[1 + random.nextInt(i % 16 == 0 ? 1200 : 100)];
                random.nextBytes(payload);
                int port = 40_001 + i / 50;
                packets.add(overTcp ? tcp(port, sequence, payload) : udp(port, payload));
                sequence += payload.length;
            }
            assertThat(messages(packets)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        // An RPC reply, whose transaction id reads as a GTPv2 header with the right length. Zeros follow.
        "48210018 00000001 00000000 00000000 00000000 00000000 00000000",
        // A length that is too short for the header, and then a Cause of no length.
        "4b550003 000000e7 83000104 02000000",
        // A whole Echo Request that claims a second message, and then something else.
        "50010009 00000100 0300010005 ffffffffffffffff"
    })
    void datagramsThatStartLikeGtpv2(String hex) {
        assertThat(messages(List.of(udp(4466, Wire.hex(hex.replace(" ", "")))))).isZero();
    }

    @Test
    void aRealMessageIsStillRecognisedOffItsPort() {
        assertThat(messages(List.of(udp(4466, Wire.hex("40010009000001000300010005")))))
                .isOne();
    }

    @Test
    void aLittleEndianLengthIsNoDiameterHeader() {
        // MongoDB starts a message with its length. A first byte of 1 reads as Diameter's version.
        List<byte[]> packets = new ArrayList<>();
        for (String start : List.of("01010000", "01000014", "01000040", "30010000")) {
            packets.add(tcp(
                    40_001 + packets.size(),
                    0,
                    Arrays.copyOf(Wire.hex(start + "14680400b4080100dd0700000000000000"), 257)));
        }
        assertThat(messages(packets)).isZero();
    }
}
