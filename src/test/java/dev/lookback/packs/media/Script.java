package dev.lookback.packs.media;

import static dev.lookback.testing.Wire.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookback.testing.Capture.Captured;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the packets of a call between A and B. Each SIP message takes 10 ms, and RTP is sent every 20 ms. */
final class Script {
    static final long MS = 1_000_000;
    static final String A = "192.0.2.1";
    static final String B = "198.51.100.2";
    static final String PCMU = "RTP/AVP 0 101|a=rtpmap:101 telephone-event/8000|a=fmtp:101 0-15";

    final List<Captured> packets = new ArrayList<>();

    /** The places of the SIP messages among the packets. */
    final List<Integer> signalling = new ArrayList<>();

    final Party a = new Party("a", A, 4000);
    final Party b = new Party("b", B, 5000);
    long now;

    /** If set, every message passes a proxy at this address, and is seen on both hops. */
    String proxy = "";

    private final String callId;
    private final Map<String, Stream> streams = new HashMap<>();
    private boolean inDialog;

    Script(String callId, long start) {
        this.callId = callId;
        this.now = start;
    }

    /** A request that has been sent. */
    record Request(Party from, String method, int cseq, boolean first) {}

    /** One end of the call. */
    final class Party {
        String tag;
        final String address;
        final int port;
        int version;
        private int cseq;

        Party(String tag, String address, int port) {
            this.tag = tag;
            this.address = address;
            this.port = port;
        }

        Party peer() {
            return this == a ? b : a;
        }

        /** The next version of its description, with these lines after t=. A bar separates lines. */
        String sdp(String lines) {
            return ("v=0|o=- 7 " + ++version + " IN IP4 " + address + "|s=-|c=IN IP4 " + address + "|t=0 0|" + lines
                            + "|")
                    .replace("|", "\r\n");
        }

        /** The same with one audio line, from its transport on. */
        String audio(String rest) {
            return sdp("m=audio " + port + " " + rest);
        }

        Request send(String method, String sdp, String... headers) {
            Request request = new Request(this, method, ++cseq, !inDialog);
            message(request, method, 0, sdp, headers);
            return request;
        }

        /** Its stream from its own socket to that of its peer. */
        Stream stream() {
            return Script.this.stream(address + ":" + port, peer().address + ":" + peer().port);
        }
    }

    void respond(Request request, int status, String sdp, String... headers) {
        inDialog |= status < 300;
        message(request, request.method(), status, sdp, headers);
    }

    void ack(Request invite, String sdp) {
        message(new Request(invite.from(), "ACK", invite.cseq(), false), "ACK", 0, sdp);
    }

    /** A whole INVITE transaction. */
    Script exchange(Party from, String offer, String answer) {
        Request invite = from.send("INVITE", offer);
        respond(invite, 200, answer);
        ack(invite, "");
        return this;
    }

    Script call() {
        return exchange(a, a.audio(PCMU), b.audio(PCMU));
    }

    void bye(Party from) {
        respond(from.send("BYE", ""), 200, "");
    }

    private void message(Request request, String method, int status, String sdp, String... headers) {
        Party from = request.from();
        Party to = from.peer();
        List<String> path =
                proxy.isEmpty() ? List.of(from.address, to.address) : List.of(from.address, proxy, to.address);
        for (int i = 0; i < path.size() - 1; i++) {
            int hop = status == 0 ? i : path.size() - 2 - i;
            StringBuilder text = new StringBuilder(
                    status == 0 ? method + " sip:" + to.address + " SIP/2.0\r\n" : "SIP/2.0 " + status + " -\r\n");
            for (int via = hop; via >= 0; via--) {
                String branch = String.join("-", callId, from.address, method, "" + request.cseq(), "" + via);
                text.append("Via: SIP/2.0/UDP " + path.get(via) + ";branch=z9hG4bK" + branch + "\r\n");
            }
            text.append("From: <sip:" + from.address + ">;tag=" + from.tag + "\r\nTo: <sip:" + to.address + ">")
                    .append(request.first() && status == 0 ? "" : ";tag=" + to.tag)
                    .append("\r\nCall-ID: " + callId + "\r\nCSeq: " + request.cseq() + " " + method + "\r\n");
            for (String header : headers) {
                text.append(header + "\r\n");
            }
            text.append(sdp.isEmpty() ? "" : "Content-Type: application/sdp\r\n")
                    .append("Content-Length: " + sdp.length() + "\r\n\r\n" + sdp);
            signalling.add(packets.size());
            String near = path.get(hop) + ":5060";
            String far = path.get(hop + 1) + ":5060";
            datagram(
                    status == 0 ? near : far,
                    status == 0 ? far : near,
                    text.toString().getBytes(UTF_8));
            now += 10 * MS;
        }
    }

    void datagram(String from, String to, byte[] payload) {
        String[] source = from.split(":", -1);
        String[] destination = to.split(":", -1);
        byte[] udp = udp(Integer.parseInt(source[1]), Integer.parseInt(destination[1]), payload);
        packets.add(new Captured(now, ip(source[0], destination[0], UDP, packets.size(), udp)));
    }

    Stream stream(String from, String to) {
        return streams.computeIfAbsent(from + to, same -> new Stream(from, to));
    }

    /** The RTP between two sockets. */
    final class Stream {
        final String from;
        final String to;
        long ssrc = callId.hashCode() * 16L + streams.size();
        int type;
        int sequence = 65_500;
        long offset;
        int ticksPerMillisecond = 8;
        int size = 160;

        /** If not 0, one packet in so many is lost. */
        int losesOneIn;

        Stream(String from, String to) {
            this.from = from;
            this.to = to;
        }

        Stream type(int newType) {
            type = newType;
            return this;
        }

        long timestamp() {
            return offset + now / MS * ticksPerMillisecond;
        }

        void send(int payloadType, boolean marker, long timestamp, byte[] payload) {
            byte[] header =
                    join(u8(0x80), u8(payloadType | (marker ? 0x80 : 0)), u16(sequence++), u32(timestamp), u32(ssrc));
            if (losesOneIn == 0 || sequence % losesOneIn != 0) {
                datagram(from, to, join(header, payload));
            }
        }

        /** One packet of a telephone event, 20 ms after the last. */
        void event(int payloadType, int code, boolean marker, boolean end, long timestamp, int duration) {
            send(payloadType, marker, timestamp, join(u8(code), u8(end ? 0x8a : 0x0a), u16(duration)));
            now += 20 * MS;
        }

        /** A whole event, as RFC 4733 §2.5.1 has it. */
        void digit(int payloadType, int code) {
            long start = timestamp();
            for (int i = 1; i <= 7; i++) {
                event(payloadType, code, i == 1, i >= 5, start, 160 * Math.min(i, 5));
            }
        }
    }

    /** Lets these streams run for some seconds. */
    Script play(double seconds, Stream... running) {
        for (int i = 0; i < seconds * 50; i++) {
            for (Stream stream : running) {
                stream.send(stream.type, false, stream.timestamp(), new byte[stream.size]);
            }
            now += 20 * MS;
        }
        return this;
    }

    Script talk(double seconds) {
        return play(seconds, a.stream(), b.stream());
    }
}
