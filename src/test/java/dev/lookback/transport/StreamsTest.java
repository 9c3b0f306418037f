package dev.lookback.transport;

import static dev.lookback.testing.Twins.*;
import static dev.lookback.testing.Wire.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lookback.support.Bytes;
import dev.lookback.support.Times;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Tools;
import dev.lookback.testing.Twins;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsTest {
    private static final Capture TCP_CLEAN = TcpPackets.of(CALLS);
    private static final Twins.View TCP_TWIN = view(TCP_CLEAN.file());
    private static final Capture SCTP_CLEAN = SctpPackets.of(CALLS);
    private static final Twins.View SCTP_TWIN = view(SCTP_CLEAN.file());

    private static void assertTwinInPdmlToo(Twins.View twin, Capture capture, String filter) {
        assertTwin(twin, capture, filter);
        assertThat(view(pdml(capture.file()))).isEqualTo(twin);
    }

    private static List<Sent> halves() {
        return CALLS.stream()
                .flatMap(sent -> Stream.of(
                        sent.withText(sent.latin1().substring(0, 150)),
                        sent.withText(sent.latin1().substring(150))))
                .toList();
    }

    @Test
    void theTwinsHaveEveryMessageAndTheThreeFaults() {
        for (Capture clean : List.of(TCP_CLEAN, SCTP_CLEAN)) {
            Path file = clean.file();
            assertThat(Run.events(file, "--protocol", "sip"))
                    .extracting(message -> message.get("frame").asInt())
                    .hasSize(CALLS.size())
                    .isEqualTo(frames(file, "sip"));
            assertThat(Run.check(file).failures())
                    .hasSameSizeAs(Run.check("sample-traces/sip-faulty.pcap").failures());
        }
    }

    @Test
    void oneAndAHalfMessagesInASegment() {
        Capture capture = TcpPackets.of(TcpPackets.resegmented(CALLS, 900, new Random(1)));

        assertTwin(TCP_TWIN, capture, "sip && tcp.segment_data");
    }

    @Test
    void segmentsSentAgain() {
        Capture capture = TcpPackets.of(halves())
                .flatMap(packet ->
                        packet.holds("SIP/2.0") ? List.of(packet, packet.later(300_000_000)) : List.of(packet))
                .sorted();

        assertTwinInPdmlToo(TCP_TWIN, capture, "tcp.analysis.retransmission");
    }

    @Test
    void segmentsOutOfOrder() {
        Capture capture = TcpPackets.of(halves()).edit(packets -> Collections.swap(packets, 3, 4));

        assertTwin(TCP_TWIN, capture, "tcp.analysis.lost_segment");
    }

    @Test
    void sequenceNumbersWrap() {
        Capture capture = new TcpPackets(-700).send(halves()).capture();

        assertTwinInPdmlToo(TCP_TWIN, capture, "sip && tcp.seq_raw < 5000");
    }

    @Test
    void portsAreUsedAgain() {
        TcpPackets tcp = new TcpPackets(1000).send(CALLS.subList(0, 6)).close();

        assertTwinInPdmlToo(TCP_TWIN, tcp.send(CALLS.subList(6, CALLS.size())).capture(), "tcp.analysis.reused_ports");
    }

    @Test
    void aStartInTheMiddleOfAMessage() {
        Capture whole = TcpPackets.of(halves());
        Path file = whole.slice(4, whole.size()).file();

        assertThat(frames(file, "tcp.flags.syn == 1")).isEmpty();
        // Without its INVITE, the first call's SDP has no known role.
        UnaryOperator<List<JsonNode>> withoutRoles = messages -> messages.stream()
                .<JsonNode>map(message -> {
                    ObjectNode copy = message.deepCopy();
                    ((ObjectNode) copy.get("fields")).remove(List.of("sdp.role", "sdp.due"));
                    return copy;
                })
                .toList();
        assertThat(withoutRoles.apply(view(file).messages()))
                .isEqualTo(withoutRoles.apply(TCP_TWIN.messages().subList(1, CALLS.size())));
        assertThat(view(file).holes()).containsExactly("incomplete");
    }

    /** The first three packets are the handshake. With ten sessions, a direction stops waiting before the trace ends. */
    @ParameterizedTest
    @CsvSource({"1, 1-3", "10, 1-3", "10, 1"})
    void withoutTheSynAnAnswerIsStillDecodedAfterItsRequest(int sessions, String lostFrames) {
        Path whole = Scratch.file("whole.pcap", new byte[0]);
        Run.of("generate", "diameter-tcp", "--sessions", sessions, "-o", whole);
        Path cut = Scratch.file("cut.pcapng", Tools.bytes("editcap", whole, "-", lostFrames));
        String answers = "diameter.flags.request == 0 && diameter.cmd.code in {316, 318}";

        assertThat(Twins.frames(cut, answers)).isNotEmpty();
        assertThat(Run.events(cut, "--where", "diameter.request.imsi"))
                .extracting(message -> message.get("frame").asInt())
                .isEqualTo(Twins.frames(cut, answers));
    }

    @Test
    void keepAlives() {
        List<Sent> segments = CALLS.stream()
                .flatMap(sent ->
                        Stream.of(sent.withText("\r\n\r\n"), sent.reversed().withText("\r\n"), sent))
                .toList();

        assertTwinInPdmlToo(TCP_TWIN, TcpPackets.of(segments), "tcp.payload == 0d:0a:0d:0a");
    }

    @Test
    void webSocketFrames() {
        Sent client = CALLS.get(0);
        String upgrade = "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Protocol: sip\r\n\r\n";
        List<Sent> segments = new ArrayList<>(List.of(
                client.withText("GET / HTTP/1.1\r\nHost: example.net\r\n" + upgrade),
                client.reversed().withText("HTTP/1.1 101 Switching Protocols\r\n" + upgrade)));
        List<Sent> halves = halves();
        for (int i = 0; i < halves.size(); i++) {
            Sent half = halves.get(i);
            byte[] masked = half.bytes();
            for (int at = 0; at < masked.length; at++) {
                masked[at] = (byte) (masked[at] ^ (1 + at % 4));
            }
            byte[] length = masked.length < 126 ? u8(0x80 | masked.length) : join(u8(0xfe), u16(masked.length));
            segments.add(half.withBytes(join(u8(i % 2 == 0 ? 0x01 : 0x80), length, hex("01020304"), masked)));
            segments.add(half.withBytes(hex("8900")));
        }
        Path file = TcpPackets.of(segments).file();

        assertThat(frames(file, "websocket.mask == 1", "-d", "tcp.port==5060,http"))
                .hasSameSizeAs(halves);
        assertThat(view(file)).isEqualTo(TCP_TWIN);
    }

    @Test
    void aLengthThatLooksLikeATlsRecordIsNotEncrypted() {
        // A MySQL packet starts with its length, low byte first: 0x000317 bytes, number 0, then a query.
        Sent query = CALLS.get(0)
                .withPorts(40000, 3307)
                .withBytes(join(hex("170300 00 03"), Bytes.of("select 1 ".repeat(88))));
        Sent row = query.reversed().withBytes(join(hex("160300 01 02"), Bytes.of("a row of text ".repeat(57))));

        assertThat(fates(Run.check(TcpPackets.of(List.of(query, row)).file()))).containsOnlyKeys("other");
    }

    @Test
    void aDatabasesTlsGetsNoAdviceToDecryptIt() {
        Sent record = CALLS.get(0).withBytes(join(hex("17 0303 0020"), new byte[32]));

        assertThat(fates(Run.check(
                        TcpPackets.of(List.of(record.withPorts(40000, 3306))).file())))
                .containsOnlyKeys("other");
        assertThat(fates(Run.check(
                        TcpPackets.of(List.of(record.withPorts(40000, 443))).file())))
                .containsEntry("encrypted", 1);
    }

    @Test
    void fragmentedChunks() {
        assertTwin(
                SCTP_TWIN, new SctpPackets(0, 101).send(CALLS).capture(), "sctp.data_e_bit == 0 && sctp.chunk_padding");
    }

    @Test
    void bundledChunks() {
        SctpPackets sctp = new SctpPackets(0, 333).send(CALLS.subList(0, 1)).bundle(CALLS.subList(1, 3));

        assertTwin(SCTP_TWIN, sctp.send(CALLS.subList(3, CALLS.size())).capture(), "count(sctp.data_tsn) > 2");
    }

    @Test
    void chunksSentAgain() {
        Capture capture = SCTP_CLEAN
                .flatMap(packet ->
                        packet.holds("SIP/2.0") ? List.of(packet, packet.later(Times.SECOND)) : List.of(packet))
                .sorted();
        Path file = capture.file();

        assertThat(frames(file, "sctp.data_tsn")).hasSize(2 * CALLS.size());
        assertThat(view(file)).isEqualTo(SCTP_TWIN);
        assertThat(Run.events(file, "--tshark", "--protocol", "sip")).isEqualTo(Run.events(file, "--protocol", "sip"));
    }

    @Test
    void aMultiHomedEndKeepsOneAddress() {
        Capture capture = SCTP_CLEAN.edit(packets -> {
            for (int i = packets.size() / 2; i < packets.size(); i++) {
                Captured packet = packets.get(i);
                byte[] otherPath = ByteBuffer.wrap(packet.bytes().clone())
                        .put(13, u8(1))
                        .put(17, u8(1))
                        .array();
                boolean initiation = otherPath[32] == 1 || otherPath[32] == 2;
                packets.set(i, initiation ? packet : packet.with(otherPath));
            }
        });

        assertTwin(SCTP_TWIN, capture, "sctp.data_tsn && ip.src == 127.1.0.0/16");
    }
}
