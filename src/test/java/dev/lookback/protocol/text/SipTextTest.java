package dev.lookback.protocol.text;

import static dev.lookback.testing.Twins.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.support.Bytes;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SipTextTest {
    private static final Sent REQUEST = Sent.request(0, "10.0.0.1", "10.0.0.9", "a");
    private static final String SDP = "v=0\r\nm=audio 4000 RTP/AVP 0\r\n";

    /** Rewrites the part of every message before its body. */
    private static Arguments form(String filter, UnaryOperator<String> rewrite) {
        return arguments(
                filter,
                CALLS.stream()
                        .map(sent -> {
                            int body = sent.latin1().indexOf("\r\n\r\n") + 4;
                            return sent.withText(rewrite.apply(sent.latin1().substring(0, body))
                                    + sent.latin1().substring(body));
                        })
                        .toList());
    }

    static Stream<Arguments> spellings() {
        return Stream.of(
                form(
                        "sip.Call-ID && frame contains \"\\ni:\"",
                        head -> head.replace("\nCall-ID:", "\ni:")
                                .replace("\nVia:", "\nv:")
                                .replace("\nFrom:", "\nf:")
                                .replace("\nTo:", "\nt:")
                                .replace("\nContent-Length:", "\nl:")
                                .replace("\nContent-Type:", "\nc:")),
                form(
                        "sip && frame contains \"call-id :\"",
                        head -> Pattern.compile("\n[\\w-]+(?=:)")
                                .matcher(head)
                                .replaceAll(name -> name.group().toLowerCase(Locale.ROOT) + " ")),
                form(
                        "sip && frame contains \"\\r\\n\\t\"",
                        head -> head.replaceAll("(CSeq: \\d+|SIP/2.0/UDP|Content-Length:) ", "$1\r\n\t")),
                form("sip && !(frame contains \"\\r\\nCSeq\")", head -> head.replace("\r\n", "\n")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void spellings(String filter, List<Sent> messages) {
        assertTwin(view(Capture.udp(CALLS).file()), Capture.udp(messages), filter);
        assertThat(view(TcpPackets.of(messages).file()))
                .isEqualTo(view(TcpPackets.of(CALLS).file()));
    }

    private static JsonNode read(Sent sent) {
        return Run.events(Capture.udp(List.of(sent)).file()).get(0);
    }

    private static Sent withBody(String headers, String body) {
        return REQUEST.withText(
                REQUEST.latin1().replace("Content-Length: 0", headers + "\r\nContent-Length: " + body.length()) + body);
    }

    @Test
    void repeatedHeadersAndCommaListsKeepEveryValueInOrder() {
        JsonNode message = read(withBody(
                "Via: SIP/2.0/TCP b;branch=2 , SIP/2.0/TLS [::1]:5061;branch=3\r\nRoute: \"x, y\" <sip:p;a=1,2>,<sip:q>",
                ""));

        assertThat(message.at("/fields/sip.Via.branch")).hasToString("[\"z9hG4bKa\",\"2\",\"3\"]");
        assertThat(message.at("/fields/sip.Route.uri")).hasToString("[\"sip:p;a=1,2\",\"sip:q\"]");
    }

    @Test
    void multipart() {
        Sent sent = withBody(
                "Content-Type: multipart/mixed; boundary=\"b\"",
                "--b\r\n\r\nm=text\r\n--b\r\nContent-Type: application/sdp\r\n\r\n" + SDP + "\r\n--b--\r\n");

        assertThat(frames(Capture.udp(List.of(sent)).file(), "mime_multipart && sdp.media.port == 4000"))
                .containsExactly(1);
        assertThat(read(sent).at("/fields/sdp.media")).hasToString("[\"audio 4000 RTP/AVP 0\"]");
    }

    @Test
    void aCompressedBodyIsRead() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(Bytes.of(SDP));
        }
        Sent sent = withBody("Content-Type: application/sdp\r\nContent-Encoding: gzip", packed.toString(ISO_8859_1));

        assertThat(read(sent).at("/fields/sdp.media.port")).hasToString("[4000]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"br", "gzip"})
    void aBodyThatCannotBeReadIsInDoubt(String encoding) {
        Sent sent = withBody("Content-Type: application/sdp\r\nContent-Encoding: " + encoding, "packed");
        Path rule = Scratch.invariant("sip", "<when message=\"OPTIONS\"/><require>sdp.media</require>");

        Path form = Scratch.file("form.xml", """
                <invariants protocol="sip">
                  <invariant id="form"><when/><require>not msg.malformed and not sip.Route</require></invariant>
                </invariants>""");
        Run run = Run.check("-i", rule, "-i", form, Capture.udp(List.of(sent)).file());

        assertThat(run.counts()).containsEntry("x", "0/0/1").containsEntry("form", "1/0/0");
        assertThat(run.out())
                .contains("part of this message cannot be unpacked")
                .doesNotContain("snap length");
    }

    @ParameterizedTest
    @CsvSource({"Call-ID=other, different", "sdp.media=audio, hidden"})
    void aBodyThatCannotBeReadHidesOnlyItsOwnFieldsFromAScenario(String fields, String status) {
        Sent sent = withBody("Content-Type: application/sdp\r\nContent-Encoding: br", "packed");
        Path scenario = Scratch.file("s.xml", """
                <scenario id="s" protocol="sip"><expect message="OPTIONS" fields="%s"/></scenario>""".formatted(fields));
        Run run = Run.check("--scenario", scenario, Capture.udp(List.of(sent)).file());

        assertThat(run.trace().findValuesAsText("status")).containsExactly(status);
        assertThat(run.out()).doesNotContain("snap length");
    }

    @Test
    void theUnreadableBodyOfAnEarlierMessageIsNotBlamedOnTheSnapLength() {
        Sent sent = withBody("Content-Type: application/sdp\r\nContent-Encoding: br", "packed");
        Path rule = Scratch.invariant(
                "sip",
                "<when message=\"200\"/><preceded-by message=\"OPTIONS\" same=\"Call-ID\"><require>sdp.media</require></preceded-by>");

        assertThat(Run.check(
                                "-i",
                                rule,
                                Capture.udp(List.of(sent, REQUEST.answer(900))).file())
                        .out())
                .contains("part of frame 1 cannot be unpacked");
    }

    @Test
    void noReasonPhraseUnknownMethodsAndKeepAlives() {
        Path file = Capture.udp(List.of(
                        REQUEST.withText(REQUEST.latin1().replace("OPTIONS", "SPIRIT")),
                        REQUEST.withText("\r\n\r\n"),
                        REQUEST.withText("\0\0\0\0"),
                        REQUEST.withText("jaK\0"),
                        REQUEST.answer(1).withText(REQUEST.answer(1).latin1().replace("200 OK", "200 "))))
                .file();

        assertThat(frames(file, "sip.Method == \"SPIRIT\" || sip.Status-Code == 200"))
                .containsExactly(1, 5);
        assertThat(Run.events(file, "--where", "not msg.malformed and msg.name in {SPIRIT, OK}"))
                .hasSize(2);
        assertThat(fates(Run.check(file))).isEqualTo(Map.of("decoded", 2, "other", 3));
        assertThat(holes(Run.check(file))).isEmpty();
    }
}
