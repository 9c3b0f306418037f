package dev.lookback.fuzz;

import static dev.lookback.fuzz.Subject.namesIn;
import static dev.lookback.fuzz.Subject.seeds;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lookback.testing.Capture;
import dev.lookback.testing.HttpTalk;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One connection. An input is a series of segments: see {@link Piece}. */
class HttpFuzzTest {
    private static final EndlessTrace TRACE = new EndlessTrace();
    /** The packets of the handshake, and an empty segment. */
    private static final int OPENING = 4;

    private static final Sent CLIENT = new Sent(Sent.START, "10.0.0.1", 40000, "10.0.0.2", 8000, "");

    private static Stream<byte[]> talks() {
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
        return Stream.of(http2, http2.subList(3, http2.size()), http1)
                .map(segments -> Wire.join(
                        segments.stream().flatMap(HttpFuzzTest::pieces).toArray(byte[][]::new)));
    }

    private static Stream<byte[]> pieces(Sent sent) {
        byte[] bytes = sent.bytes();
        int flags = sent.sourcePort() == CLIENT.destinationPort() ? Piece.BACK : 0;
        return Stream.iterate(0, at -> at < bytes.length, at -> at + Piece.MAX_LENGTH)
                .map(at ->
                        Piece.of(flags, Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + Piece.MAX_LENGTH))));
    }

    private static Capture capture(byte[] input) {
        Sent client = CLIENT.withPorts(TRACE.port(), CLIENT.destinationPort());
        List<Piece> pieces = Piece.split(input, client);
        List<Sent> segments = new ArrayList<>(List.of(client));
        pieces.forEach(piece -> segments.add(piece.sent()));
        return Piece.damaged(TcpPackets.of(segments), OPENING, pieces);
    }

    static Stream<Arguments> connection() {
        return seeds(talks());
    }

    @MethodSource
    @FuzzTest(maxDuration = "60s")
    void connection(byte[] input) {
        TRACE.read(capture(input));
    }

    @Test
    void theSeedsReachTheParsers() {
        assertThat(talks().flatMap(talk -> namesIn(capture(talk)).stream()))
                .contains("Nsmf-CreateSMContext", "201", "GOAWAY", "404");
    }

    @AfterAll
    static void end() {
        TRACE.end();
    }
}
