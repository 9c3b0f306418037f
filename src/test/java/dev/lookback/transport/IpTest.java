package dev.lookback.transport;

import static dev.lookback.testing.Twins.*;
import static dev.lookback.testing.Wire.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Twins;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IpTest {
    private static final Capture V4 = Capture.udp(CALLS);
    private static final List<Sent> CALLS_V6 =
            CALLS.stream().map(Sent::overIpv6).toList();
    private static final Capture V6 = Capture.udp(CALLS_V6);

    @Test
    void options() {
        Capture capture = V4.over(
                Capture.RAW_IP,
                ip -> join(
                        hex("4600"),
                        u16(ip.length + 4),
                        Arrays.copyOfRange(ip, 4, 20),
                        hex("94040000"),
                        Arrays.copyOfRange(ip, 20, ip.length)));

        assertTwin(view(V4.file()), capture, "sip && ip.opt.ra");
    }

    @Test
    void extensionHeaders() {
        Capture capture = Capture.of(
                Capture.RAW_IP,
                CALLS_V6,
                sent -> sent.ip(0, 0, join(hex("3c00 010400000000 1100 010400000000"), sent.udp())));

        assertTwin(view(V6.file()), capture, "sip && ipv6.hopopts && ipv6.dstopts");
    }

    @Test
    void offloadLeavesTheLengthZero() {
        Capture capture = V4.over(
                1,
                ip -> ethernet(
                        ByteBuffer.wrap(ip.clone()).putShort(2, (short) 0).array()));

        assertTwin(view(V4.file()), capture, "sip && ip[2:2] == 00:00");
    }

    /** Each range is of a datagram's payload, and one without an end runs to the end of that. */
    @ParameterizedTest
    @CsvSource({
        "4, 0-96 96-200 200-",
        "6, 200- 0-96 96-200",
        "4, 0-96 0-96 200- 96-200 200-",
        "6, 0-128 64-208 200-",
        "4, 0-128 128- 64-200"
    })
    void fragments(int version, String ranges) {
        Capture clean = version == 4 ? V4 : V6;
        Capture capture = clean.flatMap(packet -> Stream.of(ranges.split(" ", -1))
                .map(range -> range.split("-", -1))
                .map(ends -> packet.with(fragment(
                        packet.bytes(),
                        clean.packets().indexOf(packet),
                        Integer.parseInt(ends[0]),
                        ends[1].isEmpty() ? ipPayloadLength(packet.bytes()) : Integer.parseInt(ends[1]))))
                .toList());
        Twins.View twin = view(clean.file());

        assertTwin(twin, capture, "sip && (ip.fragments || ipv6.fragments)");
        assertThat(view(pdml(capture.file()))).isEqualTo(twin);
    }
}
