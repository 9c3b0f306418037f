package dev.lookback.transport;

import static dev.lookback.testing.Twins.*;
import static dev.lookback.testing.Wire.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lookback.support.Bytes;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Tunnel;
import dev.lookback.testing.Twins;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncapsulationTest {
    private static final Capture CLEAN = Capture.udp(CALLS);
    private static final Twins.View TWIN = view("sample-traces/sip-faulty.pcap");

    private static Arguments link(String filter, int linkType, String header) {
        return arguments(filter, CLEAN.over(linkType, ip -> join(hex(header), ip)));
    }

    static Stream<Arguments> links() {
        String macs = "020000000002 020000000001";
        String cooked = "0000 0001 0006 0200000000010000";
        return Stream.of(
                link("raw", 101, ""),
                link("ieee8021ad && count(vlan.id) == 2", 1, macs + "88a8 0001 8100 0002 8100 0003 0800"),
                link("sll && vlan.id == 5", 113, cooked + "8100 0005 0800"),
                link("sll.ifindex == 2", 276, "0800 0000 00000002 0001 00 06 0200000000010000"),
                link("null.family == 2", 0, "02000000"),
                link("count(mpls.label) == 2", 1, macs + "8847 00010040 00011140"),
                arguments(
                        "pppoes",
                        CLEAN.over(
                                1,
                                ip -> ethernet(0x8864, join(hex("1100 0001"), u16(ip.length + 2), hex("0021"), ip)))),
                arguments("eth.trailer || eth.fcs", CLEAN.over(1, ip -> join(ethernet(ip), hex("deadbeef")))),
                arguments("exported_pdu", Capture.of(252, CALLS, EncapsulationTest::exported)));
    }

    private static byte[] exported(Sent sent) {
        return join(
                hex("000c 0004 73697000 0014 0004"), address(sent.source()),
                hex("0015 0004"), address(sent.destination()),
                hex("0018 0004 00000003 0019 0004"), u32(sent.sourcePort()),
                hex("001a 0004"), u32(sent.destinationPort()),
                u32(0), sent.bytes());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void links(String filter, Capture capture) {
        assertTwin(TWIN, capture, "sip && (" + filter + ")");
    }

    @ParameterizedTest
    @EnumSource
    void theInnerAddressesOfATunnelAreTheMessages(Tunnel tunnel) {
        assertTwin(TWIN, CLEAN.over(Capture.RAW_IP, tunnel::wrap), "sip && " + tunnel.filter);
    }

    @Test
    void hep() {
        Capture capture = Capture.of(Capture.RAW_IP, CALLS, sent -> {
            byte[] chunks = join(
                    hex("0000 0001 0007 02  0000 0002 0007 11  0000 0003 000a"),
                    address(sent.source()),
                    hex("0000 0004 000a"),
                    address(sent.destination()),
                    hex("0000 0007 0008"),
                    u16(sent.sourcePort()),
                    hex("0000 0008 0008"),
                    u16(sent.destinationPort()),
                    hex("0000 000b 0007 01  0000 000f"),
                    u16(6 + sent.bytes().length),
                    sent.bytes());
            byte[] hep = join(Bytes.of("HEP3"), u16(6 + chunks.length), chunks);
            return ip("192.0.2.1", "192.0.2.2", UDP, 1, udp(50000, 9060, hep));
        });
        // Wireshark has no dissector for HEP, so it can confirm only the magic and the length.
        assertTwin(TWIN, capture, "udp.dstport == 9060 && udp.payload[0:4] == 48:45:50:33");
    }

    @Test
    void aUserLinkTypeIsNamedUntilItIsBound() {
        Path file = Capture.of(152, CALLS, Sent::bytes).file();
        String binding = "uat:user_dlts:\"User 5 (DLT=152)\",\"sip\",\"0\",\"\",\"0\",\"\"";
        Run unbound = Run.check(file);

        assertThat(fates(unbound)).isEqualTo(Map.of("undecoded", CALLS.size()));
        assertThat(unbound.out()).contains("--decode-as dlt:152=");
        assertThat(Run.events(file, "--decode-as", "dlt:152=sip"))
                .extracting(message -> message.get("frame").asInt())
                .hasSize(CALLS.size())
                .isEqualTo(frames(file, "sip", "-o", binding));
    }

    @ParameterizedTest
    @ValueSource(ints = {53, 2152, 4500, 4789, 40000})
    void sipIsKnownByItsContentOnAnyPort(int port) {
        Path file = Capture.udp(
                        CALLS.stream().map(sent -> sent.withPorts(port, port)).toList())
                .file();

        assertThat(Run.check(file).counts()).isEqualTo(TWIN.verdicts());
    }

    @Test
    void whatIcmpQuotesIsNoMessage() {
        Capture capture = CLEAN.flatMap(packet -> List.of(
                packet,
                packet.with(ip("192.0.2.1", "127.0.0.11", 1, 1, join(hex("0303 0000 00000000"), packet.bytes())))));

        assertTwin(TWIN, capture, "icmp && sip");
        assertThat(view(pdml(capture.file()))).isEqualTo(TWIN);
    }

    @Test
    void aSecondSightingIsDroppedAndCounted() {
        Capture capture =
                CLEAN.flatMap(packet -> List.of(packet, packet.later(20_000))).sorted();

        assertTwin(TWIN, capture, "sip.resend == 1");
        assertThat(fates(Run.check(capture.file())))
                .isEqualTo(Map.of("decoded", CALLS.size(), "duplicate", CALLS.size()));
        assertThat(view(pdml(capture.file()))).isEqualTo(TWIN);
    }

    @Test
    void aRetransmissionStays() {
        Sent request = Sent.request(0, "10.0.0.1", "10.0.0.9", "a").overIpv6();
        Path file =
                Capture.udp(List.of(request, request.withTime(Sent.at(500)))).file();

        assertThat(Run.events(file, "-e", "msg.repeat"))
                .extracting(message -> message.at("/fields/msg.repeat/0").asInt())
                .containsExactly(0, 1);
    }

    @Test
    void packetsSlightlyOutOfOrderAreSorted() {
        Capture capture = CLEAN.edit(packets -> Collections.swap(packets, 0, 1));

        assertTwin(TWIN, capture, "frame.time_delta < 0");
    }
}
