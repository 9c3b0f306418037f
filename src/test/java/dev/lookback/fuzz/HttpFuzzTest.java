package dev.lookback.fuzz;

import static dev.lookback.fuzz.Subject.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lookback.input.InputOptions;
import dev.lookback.support.Bytes;
import dev.lookback.testing.Capture;
import dev.lookback.testing.HttpTalk;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One connection. An input is a series of segments, each after a byte of flags and a byte of length. */
class HttpFuzzTest {
    private static final int FROM_SERVER = 1;
    private static final int LOST = 2;
    private static final int CUT = 4;
    private static final Sent CLIENT = new Sent(Sent.START, "10.0.0.1", 40000, "10.0.0.2", 8000, "");

    static Stream<Arguments> connection() {
        String parts =
                "--b\r\nContent-Type: application/json\r\n\r\n{'n1SmMsg':{'contentId':'n'},'sNssais':[{'sst':1}]}\r\n"
                        + "--b\r\nContent-Id: n\r\nContent-Type: application/vnd.3gpp.5gnas\r\n\r\n.abc\r\n--b--";
        List<Sent> http2 = new HttpTalk()
                .request(
                        "POST",
                        "/nsmf-pdusession/v1/sm-contexts?a=%7B",
                        parts,
                        "content-type: multipart/related; boundary=b")
                .answer(201, "{'nfServiceList':{'a':{'load':1}}}", "location: sm-contexts/1")
                .request("PATCH", "/nnrf-nfm/v1/nf-instances/1", "[{'op':'add','path':'/a'}]")
                .client(HttpTalk.frame(3, 0, 3, Wire.u32(8)))
                .request("POST", "/nsmf-pdusession/v1/sm-contexts/1/release", "")
                .server(HttpTalk.frame(7, 0, 0, new byte[8]))
                .segments();
        List<Sent> http1 = List.of(
                CLIENT.withText("POST /oauth2/token HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n"),
                CLIENT.withText("f\r\n&nfInstanceId=1\r\n0\r\n\r\nGET /nudm-sdm/v2/1/am-data HTTP/1.1\r\n\r\n"),
                CLIENT.reversed().withText("HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\n{}HTTP/1.1 404 No\r\n\r\n{"),
                CLIENT.reversed().withText("HTTP/1.1 101 Yes\r\nUpgrade: h2c\r\n\r\n"));
        return seeds(Stream.of(http2, http2.subList(3, http2.size()), http1)
                .map(segments -> Wire.join(segments.stream()
                        .flatMap(sent -> Stream.iterate(0, at -> at < sent.bytes().length, at -> at + 255)
                                .map(at -> {
                                    byte[] piece = Arrays.copyOfRange(
                                            sent.bytes(), at, Math.min(sent.bytes().length, at + 255));
                                    return Wire.join(
                                            Wire.u8(sent.sourcePort() == 8000 ? FROM_SERVER : 0),
                                            Wire.u8(piece.length),
                                            piece);
                                }))
                        .toArray(byte[][]::new))));
    }

    @MethodSource
    @FuzzTest(maxDuration = "60s")
    void connection(byte[] input) {
        List<Sent> segments = new ArrayList<>(List.of(CLIENT));
        List<Integer> flags = new ArrayList<>();
        for (int at = 0, end; at + 2 <= input.length; at = end) {
            end = Math.min(input.length, at + 2 + Bytes.u8(input, at + 1));
            Sent way = (input[at] & FROM_SERVER) != 0 ? CLIENT.reversed() : CLIENT;
            segments.add(
                    way.withTime(Sent.at(3000L * segments.size())).withBytes(Arrays.copyOfRange(input, at + 2, end)));
            flags.add((int) input[at]);
        }
        Capture capture = TcpPackets.of(segments).edit(packets -> {
            for (int i = flags.size() - 1; i >= 0; i--) {
                Capture.Captured packet = packets.get(4 + i);
                if ((flags.get(i) & LOST) != 0) {
                    packets.remove(4 + i);
                } else if ((flags.get(i) & CUT) != 0) {
                    packets.set(4 + i, packet.snapped((packet.wireLength() + 40) / 2));
                }
            }
        });

        assertThat(list(InputOptions.plain(CATALOG), "", capture.pcap())
                        .health()
                        .packetCount())
                .isEqualTo(capture.size());
    }
}
