package dev.lookback.fuzz;

import static dev.lookback.fuzz.Subject.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lookback.input.InputOptions;
import dev.lookback.support.Bytes;
import dev.lookback.testing.Capture;
import dev.lookback.testing.LogForm;
import dev.lookback.testing.Pcapng;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Tunnel;
import dev.lookback.testing.Twins;
import dev.lookback.testing.Wire;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays seeds and past findings. With JAZZER_FUZZ=1, the one target that is selected looks for more. */
class TraceFuzzTest {
    private static final List<Sent> FEW = Twins.CALLS.subList(0, 3);

    static Stream<Arguments> captures() {
        Capture udp = Capture.udp(FEW.subList(1, 2));
        Capture fragments = Capture.udp(List.of(FEW.get(1).overIpv6()))
                .flatMap(packet -> List.of(
                        packet.with(Wire.fragment(packet.bytes(), 1, 0, 64)),
                        packet.with(Wire.fragment(packet.bytes(), 1, 64, Wire.ipPayloadLength(packet.bytes())))));
        Sent frame = FEW.get(1)
                .withBytes(Wire.join(
                        Wire.hex("817e"),
                        Wire.u16(FEW.get(1).bytes().length),
                        FEW.get(1).bytes()));
        Sent hep = frame.withBytes(Wire.join(
                Bytes.of("HEP3"), Wire.hex("001e 0000 0003 000a 0a000001 0000 000f 000e"), Bytes.of("SIP/2.0 ")));
        Stream<Capture> plain = Stream.of(
                udp.over(1, Wire::ethernet),
                fragments,
                TcpPackets.of(TcpPackets.resegmented(FEW, 400, new Random(1))),
                TcpPackets.of(List.of(frame, frame)),
                TcpPackets.of(List.of(hep)),
                Capture.udp(List.of(frame.withBytes(Wire.join(
                        Wire.hex("02100211 13c413c4 0a000001 0a000002 80e14e68 00000000 00000000"),
                        FEW.get(1).bytes())))),
                udp.over(
                        Capture.RAW_IP,
                        ip -> frame.ip(
                                Wire.UDP,
                                1,
                                Wire.udp(
                                        1,
                                        37008,
                                        Wire.join(
                                                Wire.hex("01000001 29020fff 01"),
                                                Wire.ethernet(0x8926, Wire.join(Wire.hex("00000000 0800"), ip)))))),
                Capture.of(152, FEW, sent -> Wire.hex("20140003000000")),
                new SctpPackets(0, 200).send(FEW).capture(),
                Capture.of(
                        252,
                        FEW.subList(1, 2),
                        sent -> Wire.join(Wire.hex("000c 0008 7369702e74637000 00000000"), sent.bytes())));
        Stream<Capture> tunnelled = Stream.of(Tunnel.values()).map(tunnel -> udp.over(Capture.RAW_IP, tunnel::wrap));
        return seeds(Stream.concat(
                Stream.concat(plain, tunnelled).map(Capture::pcap),
                Stream.of(Pcapng.of(udp)
                        .describe(1, Pcapng.option(9, Wire.u8(9)))
                        .dropped(1)
                        .bytes())));
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void captures(byte[] file) {
        read(file);
    }

    static Stream<Arguments> sipText() {
        return seeds(Sent.sample("poc-session.pcap").stream().limit(8).map(Sent::bytes));
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void sipText(byte[] text) {
        Sent whole = FEW.get(0).withBytes(Arrays.copyOf(text, Math.min(text.length, 60_000)));
        int half = whole.latin1().length() / 2;
        Capture capture = TcpPackets.of(List.of(whole.withText(whole.latin1().substring(half)), whole))
                .edit(packets -> {
                    packets.addAll(Capture.udp(List.of(whole)).packets());
                    packets.add(packets.get(packets.size() - 1).snapped(28 + half));
                });

        assertThat(list(InputOptions.plain(CATALOG), "", capture.pcap())
                        .health()
                        .packetCount())
                .isEqualTo(capture.size());
    }

    static Stream<Arguments> pdml() {
        String packet = """
                <packet><proto name="frame"><field name="frame.time_epoch" show="1.5"/><field name="frame.len" show="90"/>
                <field name="frame.cap_len" show="90"/></proto><proto name="ip"><field name="ip.src" show="10.0.0.1"/>
                <field name="ip.flags.mf" show="0"/></proto>%s<proto name="sip" pos="1" size="15">
                <field name="sip.Status-Code" pos="9" size="3" show="200" value="323030"/></proto></packet>
                """;
        String payload = " pos=\"1\" size=\"15\" value=\"5349502f322e3020323030200a0a0a\"/></proto>";
        return seeds(Stream.of(
                        "<proto name=\"udp\"><field name=\"udp.srcport\" show=\"5060\"/><field name=\"udp.payload\""
                                + payload,
                        "<proto name=\"tcp\"><field name=\"tcp.srcport\" show=\"5060\"/><field name=\"tcp.seq\" show=\"1\"/>"
                                + "<field name=\"tcp.len\" show=\"15\"/><field name=\"tcp.analysis.lost_segment\"/><field name=\"tcp.payload\""
                                + payload,
                        "<proto name=\"sctp\"><field name=\"sctp.srcport\" show=\"5060\"/><field name=\"sctp.data_tsn\" show=\"1\"/></proto>")
                .map(carrier -> Bytes.of("<pdml>" + packet.formatted(carrier).repeat(2) + "</pdml>")));
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void pdml(byte[] file) {
        read(file);
    }

    static Stream<Arguments> sipLogs() {
        String overTcp = LogForm.NGREP.write(FEW, "").replace("\nU ", "\nT ");
        return seeds(Stream.concat(
                        Stream.of(LogForm.values())
                                .map(form -> form.write(FEW, FEW.get(0).source())),
                        Stream.of(overTcp, overTcp.replace(".\n", "..")))
                .map(Bytes::of));
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void sipLogs(byte[] file) {
        read(file);
    }

    static Stream<Arguments> tsharkJson() {
        String text = "53:49:50:2f:32:2e:30:20:32:30:30:20:0a:0a";
        return seeds(Stream.of("""
                        [{"_index": "x", "_source": {"layers": {"frame": {"frame.time_epoch": "1.5", "frame.protocols": "ip:tcp:sip:sdp"},
                        "ip": {"ip.src": "10.0.0.1", "ip.flags_tree": {"ip.flags.mf": "0"}},
                        "tcp": {"tcp.srcport": "5060", "tcp.seq": "1", "tcp.len": "14", "tcp.payload": "TEXT", "tcp.segment_data": "53"},
                        "tcp.segments": {"tcp.reassembled.data": "TEXT"}, "sip": {"sip.msg_body": {"sdp": {}}}, "sip": {}}}}]
                        """, """
                        {"index": {"_index": "x"}}
                        {"timestamp": "1", "layers": {"frame_raw": "000300180100030100000008", "frame": {"frame_frame_protocols": "sctp:m3ua:m3ua"},
                        "sctp_raw": "0b590b59000000010000000006000004", "sctp": [{"sctp_sctp_srcport": "2905", "sctp_sctp_chunk_type": ["6", "0"],
                        "sctp_sctp_chunk_length": ["4", "24"], "sctp_sctp_data_b_bit": true, "sctp_sctp_data_e_bit": true,
                        "sctp_sctp_data_tsn": "0", "sctp_sctp_data_tsn_raw": "7", "sctp_sctp_data_payload_proto_id": "3"}, {}],
                        "m3ua_raw": "0100030100000008", "m3ua": [{}, {}]}}
                        """).map(seed -> Bytes.of(seed.replace("TEXT", text))));
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void tsharkJson(byte[] file) {
        read(file);
    }

    static Stream<Arguments> jsonLines() {
        return seeds(Stream.of(Bytes.of("""
                {"time": "2025-06-15T15:06:40.2+01:00", "protocol": "sip", "name": "INVITE", "src": "::1", "sport": 5060, "fields": {"CSeq": [1e3]}}
                {"frame": 2, "time": 1.5e2, "protocol": "x", "truncated": true, "a": {"b": [0.5, null, "0x1f"]}, "msg.repeat": 1}
                """)));
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void jsonLines(byte[] file) {
        read(file);
    }
}
