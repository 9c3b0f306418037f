package dev.lookback.protocol.http;

import static dev.lookback.testing.HttpTalk.*;
import static dev.lookback.testing.Wire.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.support.Bytes;
import dev.lookback.testing.Capture;
import dev.lookback.testing.HttpTalk;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the bytes of HTTP connections to SBI messages. */
class HttpReadingTest {
    private static final String AUTHENTICATIONS = "/nausf-auth/v1/ue-authentications";
    private static final String START =
            "{'supiOrSuci':'suci-0-001-01-0-0-0-0000000007','servingNetworkName':'5G:mnc001.mcc001.3gppnetwork.org'}";
    private static final String AM_DATA = "/nudm-sdm/v2/imsi-001010000000007/am-data";
    private static final String PROBLEM = "content-type: application/problem+json";
    private static final String POLICY =
            "{'notificationUri':'http://amf/n','suppFeat':'0','supi':'imsi-001010000000007'}";
    private static final Sent PLAIN = new Sent(Sent.START, "10.0.0.1", 40000, "10.0.0.2", 8000, "");

    /** Each message as its name and then the values of the fields. */
    private static List<String> read(Path trace, String... fields) {
        return Run.events(
                        trace,
                        Stream.of(fields)
                                .flatMap(field -> Stream.of("-e", field))
                                .toList())
                .stream()
                .map(message -> message.get("name").asText()
                        + Stream.of(fields)
                                .map(field -> " " + values(message.get("fields").path(field)))
                                .collect(Collectors.joining()))
                .toList();
    }

    private static String values(JsonNode list) {
        return list.isMissingNode() ? "[]" : list.toString().replace("\"", "");
    }

    private static HttpTalk policies(int count) {
        HttpTalk talk = new HttpTalk();
        for (int i = 0; i < count; i++) {
            String policy = "/npcf-am-policy-control/v1/policies/" + i;
            talk.request("POST", "/npcf-am-policy-control/v1/policies", POLICY, "user-agent: AMF")
                    .answer(201, "{'suppFeat':'0'}", "location: http://nf" + policy)
                    .request("DELETE", policy, "", "user-agent: AMF")
                    .answer(204, "");
        }
        return talk.after(40).ping();
    }

    private static Capture http1(String... texts) {
        List<Sent> segments = new ArrayList<>();
        for (String text : texts) {
            Sent way = text.startsWith("HTTP") ? PLAIN.reversed() : PLAIN;
            segments.add(way.withTime(Sent.at(segments.size()))
                    .withText(text.replace("\n", "\r\n").replace('\'', '"')));
        }
        return TcpPackets.of(segments);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1400})
    void oneMessageForEachRequestAndResponseHoweverTheyAreCut(int longest) {
        List<Sent> segments = new HttpTalk()
                .request("POST", "/prefix" + AUTHENTICATIONS, START, "3gpp-sbi-message-priority: 3")
                .answer(504, "{'status':504,'cause':'TARGET_NF_NOT_REACHABLE','extra':[{'a':1},{'a':'01'}]}", PROBLEM)
                .segments();
        Path trace = TcpPackets.of(TcpPackets.resegmented(segments, longest, new Random(1)))
                .file();

        assertThat(read(
                        trace,
                        "sbi.service",
                        "sbi.imsi",
                        "sbi.header.3gpp-Sbi-Message-Priority",
                        "sbi.cause",
                        "sbi.json.extra.a"))
                .containsExactly(
                        "Nausf-Authenticate [nausf-auth] [001010000000007] [3] [] []",
                        "Gateway-Timeout [nausf-auth] [001010000000007] [] [TARGET_NF_NOT_REACHABLE] [1,01]");
    }

    @Test
    void paddingPriorityContinuationTrailersAndInterleavedStreams() {
        HttpTalk talk = new HttpTalk();
        byte[] first = talk.block(":method: POST", ":scheme: http", ":path: " + AUTHENTICATIONS);
        byte[] second = talk.block(":method: GET", ":scheme: http", ":path: " + AM_DATA + "?plmn-id=%7B%7D");
        talk.client(frame(1, 0x28, 1, join(u8(2), hex("0000000010"), Arrays.copyOf(first, 5), hex("0000"))))
                .client(frame(9, END_HEADERS, 1, Arrays.copyOfRange(first, 5, first.length)))
                .client(frame(0, 0x08, 1, join(u8(1), Bytes.of("{\"supiOrSuci\":"), u8(0))))
                .client(frame(1, END_HEADERS | END_STREAM, 3, second))
                .client(frame(0, 0, 1, Bytes.of("\"imsi-00101\"}")))
                .client(frame(1, END_HEADERS | END_STREAM, 1, talk.block("trailer: 1")));

        assertThat(read(talk.capture().file(), "sbi.stream", "sbi.supi", "sbi.query.plmn-id", "msg.missing"))
                .containsExactly(
                        "Nudm-GetAmData [3] [imsi-001010000000007] [{}] []",
                        "Nausf-Authenticate [1] [imsi-00101] [] [servingNetworkName]");
    }

    @Test
    void http1WithChunksPipeliningAndABodyThatLastsUntilTheEnd() {
        Capture capture = http1(
                "POST " + AUTHENTICATIONS
                        + " HTTP/1.1\nTransfer-Encoding: chunked\n\ne\n{'supiOrSuci':\n4;x=y\n'a'}\n0\n\n" + "GET "
                        + AM_DATA + " HTTP/1.1\n\n",
                "HTTP/1.1 100 Continue\n\nHTTP/1.1 400 Bad Request\nContent-Length: 13\n\n{'cause':'A'}",
                "HTTP/1.0 404 Not Found\n\n{'cause':'B'}");

        assertThat(read(capture.file(), "sbi.operation", "sbi.json.supiOrSuci", "sbi.cause"))
                .containsExactly(
                        "Nausf-Authenticate [Nausf-Authenticate] [a] []",
                        "Nudm-GetAmData [Nudm-GetAmData] [] []",
                        "Bad-Request [Nausf-Authenticate] [] [A]",
                        "Not-Found [Nudm-GetAmData] [] [B]");
    }

    @Test
    void anUpgradeToHttp2IsAnsweredOnStreamOne() {
        Sent request = PLAIN.withText("GET " + AM_DATA + " HTTP/1.1\r\nUpgrade: h2c\r\n\r\n");
        Sent upgrade = PLAIN.reversed()
                .withTime(Sent.at(1))
                .withBytes(join(
                        Bytes.of("HTTP/1.1 101 Switching Protocols\r\nUpgrade: h2c\r\n\r\n"),
                        frame(4, 0, 0, new byte[0]),
                        // Entry 13 of the static table is the status 404.
                        frame(1, END_HEADERS | END_STREAM, 1, hex("8d"))));

        assertThat(read(TcpPackets.of(List.of(request, upgrade)).file(), "sbi.operation"))
                .containsExactly("Nudm-GetAmData [Nudm-GetAmData]", "Not-Found [Nudm-GetAmData]");
    }

    @Test
    void nasInAMultipartBodyIsAMessageAndGzipIsUnpacked() throws IOException {
        // A PDU Session Release Request for session 5 (TS 24.501 §8.3.12).
        String body =
                "--b\r\nContent-Type: application/json\r\n\r\n{'n1SmMsg':{'contentId':'n'}}\r\n--b\r\nContent-Id: <n>\r\n"
                        + "Content-Type: application/vnd.3gpp.5gnas\r\n\r\n" + new String(hex("2e0501d1"), ISO_8859_1)
                        + "\r\n--b--\r\n";
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(Bytes.of("{\"cause\":\"PACKED\"}"));
        }
        HttpTalk talk = new HttpTalk()
                .request(
                        "POST",
                        "/nsmf-pdusession/v1/sm-contexts/4/modify",
                        body,
                        "content-type: multipart/related; boundary=\"b\"")
                .server(join(frame(1, END_HEADERS, 1, hex("88")), frame(0, END_STREAM, 1, packed.toByteArray())));

        assertThat(read(talk.capture().file(), "nas_5gs.pdu_session_id", "sbi.cause", "msg.missing"))
                .containsExactly(
                        "Nsmf-UpdateSMContext [] [] []", "PDU-Session-Release-Request [5] [] []", "OK [] [PACKED] []");
    }

    @Test
    void inMidConnectionWhatIsKnownIsReadAndTheRestIsInDoubt() {
        Capture whole = policies(3).capture();
        // The handshake, the prefaces, and the first policy's four messages are left out.
        Path trace = whole.slice(3 + 2 + 4, whole.size()).file();

        // The first policy put the path of a POST, the method DELETE and the status 201 into the tables.
        assertThat(read(trace, "sbi.status", "sbi.created").subList(0, 4))
                .containsExactly(
                        "POST [] []",
                        "Response [] [npcf-am-policy-control/policies/1]",
                        "Npcf-DeleteAMPolicy [] []",
                        "No-Content [204] []");
        assertThat(Run.check(trace).failures()).isEmpty();
    }

    @Test
    void noLostCutOrSwappedPacketMakesAFailureOrTrouble() {
        Capture whole = policies(2).capture();
        List<Object> traces = new ArrayList<>();
        for (int i = 3; i < whole.size() - 1; i++) {
            int at = i;
            traces.add(whole.edit(packets -> packets.remove(at)).file());
            traces.add(whole.slice(at, whole.size()).file());
            traces.add(whole.edit(packets -> packets.set(
                            at, packets.get(at).snapped(Math.min(packets.get(at).wireLength(), 44 + 3 * at))))
                    .file());
            traces.add(whole.edit(packets -> packets.add(at - 1, packets.remove(at)))
                    .file());
        }

        JsonNode report = Run.check(traces).json().get("traces");

        assertThat(report).hasSameSizeAs(traces).allSatisfy(trace -> {
            assertThat(trace.get("invariants"))
                    .allMatch(
                            invariant -> invariant.get("fail").asInt() == 0,
                            trace.get("file").asText());
            assertThat(trace.get("procedures"))
                    .allMatch(
                            procedure -> procedure.get("troubles").isEmpty(),
                            trace.get("file").asText());
        });
    }

    @Test
    void aRequestThatADisplayFilterKeptAloneIsNotUnanswered() {
        Capture whole = http1("GET " + AM_DATA + " HTTP/1.1\n\n", "HTTP/1.1 404 Not Found\nContent-Length: 0\n\n");
        Run run = Run.check(whole.without(packet -> !packet.holds("GET")).file(), "--to-end");

        assertThat(run.counts()).containsEntry("sbi.request-is-answered", "0/0/1");
    }

    @Test
    void webTrafficIsNoSbiEvenBesideIt() {
        Capture web = http1(
                "POST /news-feed/v1/items HTTP/1.1\nContent-Length: 2\n\n{}",
                "HTTP/1.1 201 Created\nContent-Length: 0\n\n",
                "GET /blog/nsmf-pdusession-explained HTTP/1.1\n\n",
                "HTTP/1.1 500 Oops\nContent-Length: 0\n\n",
                "POST /oauth2/token HTTP/1.1\nContent-Length: 12\n\ngrant_type=x");
        HttpTalk mixed = new HttpTalk()
                .request("GET", AM_DATA, "")
                .answer(200, "{}")
                .request("GET", "/metrics", "")
                .answer(404, "");

        assertThat(read(web.file())).isEmpty();
        assertThat(read(mixed.capture().file())).containsExactly("Nudm-GetAmData", "OK");
        assertThat(Run.events(web.file(), "--decode-as", "tcp:8000=sbi")).hasSize(6);
    }

    @Test
    void randomPayloadsMakeNoMessage() {
        Random random = new Random(5);
        List<Sent> segments = IntStream.range(0, 10_000)
                .mapToObj(i -> {
                    byte[] noise = new byte[1 + random.nextInt(200)];
                    random.nextBytes(noise);
                    // Every other one is noise inside a valid HEADERS frame.
                    return PLAIN.withPorts(20_000 + i / 10, 8000)
                            .withBytes(i % 2 == 0 ? frame(1, 5, 2 * i + 1, noise) : noise);
                })
                .toList();

        assertThat(read(TcpPackets.of(segments).file())).isEmpty();
    }

    private static Capture exported(List<Sent> segments) {
        return Capture.of(
                252,
                segments,
                sent -> join(
                        hex("000c 0008"),
                        Bytes.of("http2\0\0\0"),
                        hex("0014 0004"),
                        address(sent.source()),
                        hex("0015 0004"),
                        address(sent.destination()),
                        hex("0018 0004 00000002 0019 0004"),
                        u32(sent.sourcePort()),
                        hex("001a 0004"),
                        u32(sent.destinationPort()),
                        hex("00000000"),
                        sent.bytes()));
    }

    @Test
    void exportedPdusAreRead() {
        assertThat(read(exported(policies(1).segments()).file()))
                .containsExactly("Npcf-CreateAMPolicy", "Created", "Npcf-DeleteAMPolicy", "No-Content");
    }

    @Test
    void pdmlGivesTheSameVerdictsAndKeepsWiresharksHttp2() {
        Tools.need("tshark");
        HttpTalk talk =
                policies(2).request("POST", AUTHENTICATIONS, "{}").after(40).ping();
        Path lossy = talk.capture().edit(packets -> packets.remove(6)).file();

        for (Path trace : List.of(lossy, exported(talk.segments()).file())) {
            Run direct = Run.check(trace);
            assertThat(direct.failures()).hasSize(2);
            assertThat(Run.check(trace, "--tshark").counts()).isEqualTo(direct.counts());
        }
        assertThat(Run.events(
                        talk.capture().file(),
                        "--tshark",
                        "--decode-as",
                        "tcp:8000=http2",
                        "--protocol",
                        "http2",
                        "--where",
                        "http2.headers.status == 201"))
                .hasSize(2);
    }
}
