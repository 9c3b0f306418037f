package dev.lookback.fuzz;

import static dev.lookback.fuzz.Piece.BACK;
import static dev.lookback.fuzz.Piece.CUT;
import static dev.lookback.fuzz.Piece.LATE;
import static dev.lookback.fuzz.Piece.NEXT_PORTS;
import static dev.lookback.fuzz.Subject.namesIn;
import static dev.lookback.fuzz.Subject.seeds;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lookback.support.Bytes;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The SDP of one call, or its RTP and RTCP. */
class MediaFuzzTest {
    private static final EndlessTrace TRACE = new EndlessTrace();
    private static final int MAX_INPUT = 16_000;
    /** A flag of the first piece: no call announces the two sockets. */
    private static final int UNANNOUNCED = 32;

    private static final Sent CALLER = new Sent(Sent.START, "10.0.0.1", 5060, "10.0.0.2", 5060, "");

    private static final String AUDIO = """
            v=0
            o=- 1 1 IN IP4 10.0.0.1
            s=-
            c=IN IP4 10.0.0.1
            t=0 0
            m=audio 4000 RTP/AVP 0 96 101
            a=rtpmap:96 AMR-WB/16000/1
            a=fmtp:96 octet-align=1;mode-set=0,2
            a=rtpmap:101 telephone-event/8000
            a=ptime:20
            """;
    private static final String RICH = """
            v=0
            o=a 2 3 IN IP6 2001:db8::1
            s=x
            b=AS:64
            t=0 0
            a=group:BUNDLE a v
            m=audio 4000/2 RTP/SAVP 8
            c=IN IP6 2001:db8::1
            a=mid:a
            a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:AAAA|2^20|1:4
            a=curr:qos local none
            a=des:qos mandatory local sendrecv
            a=rtcp:4003 IN IP4 10.0.0.1
            a=sendonly
            m=video 9 UDP/TLS/RTP/SAVPF 97
            c=IN IP4 224.2.1.1/127/2
            a=rtpmap:97 H264/90000
            a=rtcp-mux
            a=setup:actpass
            a=fingerprint:sha-256 AB:CD
            a=ice-ufrag:abcd
            a=candidate:1 1 UDP 1 10.0.0.1 4002 typ host
            m=image 0 udptl t38
            """;
    private static final byte[] HOLD = Bytes.of(
            String.join("\0", AUDIO, callee(AUDIO), AUDIO.replace("1 1", "1 2") + "a=inactive\n", callee(AUDIO)));

    private static final String REPORT_BLOCK = "00000007 10000002 00000009 00000020 00000000 00000000";
    private static final byte[] SPEECH = Wire.join(
            speech(0, 1, 6),
            speech(BACK, 1, 4),
            Piece.of(0, "80e5 0008 00000500 00000007 010a00a0"),
            Piece.of(0, "8065 0009 00000500 00000007 018a0140"),
            Piece.of(LATE, "b100 000a 00006000 00000007 00000009 bede0001 10ff0000 ffff0002"),
            Piece.of(CUT, "8060 0007 00000460 00000007 f03c0000"));
    private static final byte[] REPORTS = Wire.join(
            speech(0, 1, 5),
            Piece.of(
                    NEXT_PORTS,
                    "81c8000c 00000007 e000000000000000 00000320 00000005 00000014" + REPORT_BLOCK
                            + "81ca0002 00000007 01016100"),
            Piece.of(NEXT_PORTS | BACK, "81c90007 00000008" + REPORT_BLOCK),
            Piece.of(BACK | LATE, "81c90007 00000008" + REPORT_BLOCK + "81cb0001 00000008"),
            Piece.of(0, "0001 0000 2112a442 000000000000000000000001"),
            Piece.of(0, "16 fefd 0000 000000000000 0000"));

    private static String callee(String description) {
        return description.replace("10.0.0.1", "10.0.0.2");
    }

    /** Packets of PCMU (RFC 3550 §5.1) with these sequence numbers. */
    private static byte[] speech(int flags, int first, int last) {
        return Wire.join(IntStream.rangeClosed(first, last)
                .mapToObj(n -> Piece.of(flags, "8000 %04x %08x %08x ffffffff".formatted(n, 160 * n, 7 + flags)))
                .toArray(byte[][]::new));
    }

    /** An INVITE, its 200 and its ACK for each two descriptions. */
    private static List<Sent> call(String... descriptions) {
        List<Sent> messages = new ArrayList<>();
        for (int i = 0; i + 1 < descriptions.length; i += 2) {
            messages.add(CALLER.withText(sip("INVITE sip:b@b SIP/2.0", i, "INVITE", i > 0, descriptions[i])));
            messages.add(CALLER.reversed().withText(sip("SIP/2.0 200 OK", i, "INVITE", true, descriptions[i + 1])));
            messages.add(CALLER.withText(sip("ACK sip:b@b SIP/2.0", i, "ACK", true, "")));
        }
        return messages;
    }

    private static String sip(String start, int number, String method, boolean inDialog, String body) {
        return start + "\r\nVia: SIP/2.0/UDP a;branch=z9hG4bK" + method + number
                + "\r\nFrom: <sip:a@a>;tag=1\r\nTo: <sip:b@b>" + (inDialog ? ";tag=2" : "")
                + "\r\nCall-ID: " + TRACE.port() + "\r\nCSeq: " + number + " " + method
                + (body.isEmpty() ? "" : "\r\nContent-Type: application/sdp")
                + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
    }

    private static Capture negotiation(byte[] input) {
        String[] parts = new String(input, 0, Math.min(input.length, MAX_INPUT), ISO_8859_1).split("\0", 4);
        return Capture.udp(call(parts.length == 1 ? new String[] {parts[0], parts[0]} : parts));
    }

    private static Capture media(byte[] input, boolean announced) {
        int port = TRACE.port();
        String offer = AUDIO.replace("4000", Integer.toString(port));
        Capture signalling = Capture.udp(announced ? call(offer, callee(offer)) : List.of());
        Capture media = Piece.datagrams(input, CALLER.withPorts(port, port));
        return signalling.edit(packets -> packets.addAll(media.packets()));
    }

    static Stream<Arguments> sdp() {
        return seeds(Stream.of(HOLD, Bytes.of(RICH), Bytes.of((RICH + "\0" + callee(AUDIO)).replace("\n", "\r\n"))));
    }

    /** An input is an offer, its answer, and perhaps a second pair, with a zero byte between them. */
    @MethodSource
    @FuzzTest(maxDuration = "60s")
    void sdp(byte[] input) {
        TRACE.read(negotiation(input));
    }

    static Stream<Arguments> rtp() {
        return seeds(Stream.of(SPEECH, REPORTS));
    }

    /** An input is a series of datagrams: see {@link Piece}. */
    @MethodSource
    @FuzzTest(maxDuration = "60s")
    void rtp(byte[] input) {
        TRACE.read(media(input, input.length == 0 || (input[0] & UNANNOUNCED) == 0));
    }

    @Test
    void theSeedsReachTheParsers() {
        assertThat(namesIn(negotiation(HOLD))).contains("sdp.role", "sdp.line.codecs");
        assertThat(namesIn(media(SPEECH, true))).contains("media.call_id", "media.digit", "media.jitter");
        assertThat(namesIn(media(REPORTS, true))).contains("media.rtcp.type", "media.reported_loss_percent");
    }

    @AfterAll
    static void end() {
        TRACE.end();
    }
}
