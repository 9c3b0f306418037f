package dev.lookback.transport;

import static dev.lookback.testing.Wire.address;
import static dev.lookback.testing.Wire.ethernet;
import static dev.lookback.testing.Wire.hex;
import static dev.lookback.testing.Wire.ip;
import static dev.lookback.testing.Wire.join;
import static dev.lookback.testing.Wire.u16;
import static dev.lookback.testing.Wire.udp;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lookback.support.Times;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Twins;
import dev.lookback.testing.Wire;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Traffic that agents, routers and switches send on to a collector, and what other programs write as captures. */
class MirroredTrafficTest {
    private static final Path PLAIN = Capture.udp(Twins.CALLS).file();

    private static byte[] toCollector(int agent, int port, byte[] payload) {
        return ip("192.0.2." + agent, "192.0.2.99", Wire.UDP, 1, udp(50000, port, payload));
    }

    private static byte[] hep2(Sent sent, ByteOrder order) {
        ByteBuffer time = ByteBuffer.allocate(12).order(order);
        time.putInt((int) (sent.time() / Times.SECOND)).putInt((int) (sent.time() % Times.SECOND / 1000));
        return join(
                hex(sent.source().contains(":") ? "02 28 0a 11" : "02 10 02 11"),
                u16(sent.sourcePort()),
                u16(sent.destinationPort()),
                address(sent.source()),
                address(sent.destination()),
                time.array(),
                sent.bytes());
    }

    private static List<JsonNode> withoutFrames(Path trace) {
        List<JsonNode> messages = Run.events(trace);
        messages.forEach(message -> ((ObjectNode) message).remove("frame"));
        return messages;
    }

    @Test
    void hepVersion2InEitherByteOrderAndIpVersion() {
        List<Sent> calls = Twins.CALLS.stream().map(Sent::overIpv6).toList();
        Capture little = Capture.of(
                Capture.RAW_IP, Twins.CALLS, sent -> toCollector(1, 9060, hep2(sent, ByteOrder.LITTLE_ENDIAN)));
        Capture big = Capture.of(Capture.RAW_IP, calls, sent -> toCollector(1, 5060, hep2(sent, ByteOrder.BIG_ENDIAN)));

        assertThat(Run.events(little.file())).isEqualTo(Run.events(PLAIN));
        assertThat(Run.events(big.file()))
                .isEqualTo(Run.events(Capture.udp(calls).file()));
    }

    @Test
    void aLateAgentsMessagesStandAtTheirOwnTimesInABusyCapture() {
        List<Capture.Captured> packets = new ArrayList<>();
        for (int i = 0; i < 6000; i++) {
            Sent request = Sent.request(i, "10.0.0.1", "10.0.0.2", "c" + i);
            Sent answer = request.answer(i + 1);
            packets.add(new Capture.Captured(
                    request.time() + 5 * Times.SECOND, toCollector(1, 9060, hep2(request, ByteOrder.LITTLE_ENDIAN))));
            packets.add(
                    new Capture.Captured(answer.time(), toCollector(2, 9060, hep2(answer, ByteOrder.LITTLE_ENDIAN))));
        }
        Run run = Run.check(
                new Capture(Capture.RAW_IP, packets).sorted().file(),
                "--from-start",
                "--only",
                "sip.response-has-request");

        assertThat(run.failures()).isEmpty();
        assertThat(run.invariant("sip.response-has-request").get("pass").asInt())
                .isGreaterThan(5000);
        assertThat(run.err()).contains("up to 5 s late");
    }

    @Test
    void anAgentThatReplaysAFileKeepsItsTimes() {
        Capture replayed = Capture.of(
                        Capture.RAW_IP, Twins.CALLS, sent -> toCollector(1, 9060, hep2(sent, ByteOrder.LITTLE_ENDIAN)))
                .map(packet -> new Capture.Captured(Sent.START, packet.bytes()));

        assertThat(withoutFrames(replayed.file())).isEqualTo(withoutFrames(PLAIN));
        assertThat(Run.check(replayed.file()).failures())
                .isEqualTo(Run.check(PLAIN).failures());
    }

    @Test
    void tzspAndVnTag() {
        Twins.View clean = Twins.view(PLAIN);
        Capture plain = Capture.udp(Twins.CALLS);

        Twins.assertTwin(
                clean,
                plain.over(
                        Capture.RAW_IP,
                        packet -> toCollector(1, 37008, join(hex("01000001 00 2804 00000007 01"), ethernet(packet)))),
                "tzsp && sip");
        Twins.assertTwin(
                clean,
                plain.over(1, packet -> ethernet(0x8926, join(hex("80010002 8100 0007 0800"), packet))),
                "vntag && sip");
    }

    @Test
    void srsransLinkTypesNeedNoOption() {
        // NG Reset Acknowledge, and S1 Reset Acknowledge, with no elements.
        for (Map.Entry<Integer, String> link :
                Map.of(152, "20140003000000", 150, "200e0003000000").entrySet()) {
            Path file = Capture.of(link.getKey(), Twins.CALLS.subList(0, 1), sent -> hex(link.getValue()))
                    .file();
            assertThat(Run.events(file).get(0).get("protocol").asText())
                    .isEqualTo(link.getKey() == 152 ? "ngap" : "s1ap");
        }
    }

    @Test
    void draftM3uaIsNamedAndFailsNothing() {
        Sent release = Twins.CALLS
                .get(0)
                .withPorts(2905, 2905)
                .withBytes(hex("01000101 00000018 0002000d 85 02400000 0100 10 00 000000"));
        Path file = new SctpPackets(3, 1400).send(List.of(release)).capture().file();
        Run run = Run.check(file, "--from-start", "--to-end");

        assertThat(Twins.frames(file, "isup.message_type == 16", "-o", "m3ua.version:Internet Draft version 6"))
                .hasSize(1);
        assertThat(run.failures()).isEmpty();
        assertThat(run.out()).contains("draft M3UA");
    }

    @Test
    void aShortGtpMessageIsNoKeepAlive() {
        Sent echo = Twins.CALLS.get(0).withPorts(2123, 2123).withBytes(hex("32010004 00000000 00010000"));
        assertThat(Run.check(Capture.udp(List.of(echo)).file()).out()).doesNotContain("keep-alives");
    }
}
