package dev.lookback.transport.tcp;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Bytes;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** One direction of a WebSocket connection (RFC 6455): its opening HTTP message, then frames that hold messages. */
public final class WebSocketDecoder implements ApplicationProtocol {
    private static final byte[] REQUEST = Bytes.of("GET ");
    private static final byte[] RESPONSE = Bytes.of("HTTP/1.1 101");
    private static final byte[] BLANK_LINE = Bytes.of("\r\n\r\n");
    private static final byte[] END_OF_BLOCK = {0, 0, -1, -1};
    private static final int MAX_HANDSHAKE_BYTES = 16 << 10;
    /** This much of a frame's payload is enough to recognise a protocol by. */
    private static final int SAMPLE = 512;

    private static final int DEFLATE_WINDOW = 32 << 10;
    private static final int FINAL = 0x80;
    private static final int COMPRESSED = 0x40;
    private static final int FIRST_CONTROL_OPCODE = 8;

    private final LayerStack layers;
    private ByteArrayOutputStream parts = new ByteArrayOutputStream(0);
    private boolean upgraded;
    private boolean inMessage;
    private boolean compressed;
    private @Nullable Inflater inflater;

    public WebSocketDecoder(LayerStack layers) {
        this.layers = layers;
    }

    @Override
    public int length(byte[] bytes, int from, int to) {
        if (mayStart(bytes, from, to, REQUEST) || mayStart(bytes, from, to, RESPONSE)) {
            int end = Bytes.search(bytes, from, to, BLANK_LINE);
            if (end < 0) {
                return to - from > MAX_HANDSHAKE_BYTES ? NOT_A_START : NEED_MORE;
            }
            boolean upgrade =
                    Bytes.string(bytes, from, end).toLowerCase(Locale.ROOT).contains("websocket");
            return upgrade ? end + BLANK_LINE.length - from : NOT_A_START;
        }
        return upgraded ? frameLength(bytes, from, to) : NOT_A_START;
    }

    private static boolean mayStart(byte[] bytes, int from, int to, byte[] prefix) {
        int known = Math.min(to - from, prefix.length);
        return bytes[from] == prefix[0] && Arrays.equals(bytes, from, from + known, prefix, 0, known);
    }

    private static int headerLength(byte[] bytes, int from) {
        int code = bytes[from + 1] & 0x7f;
        return 2 + (code == 126 ? 2 : code == 127 ? 8 : 0) + (bytes[from + 1] < 0 ? 4 : 0);
    }

    private static int frameLength(byte[] bytes, int from, int to) {
        if ((bytes[from] & 0x30) != 0 || (bytes[from] & 0x07) > 2) {
            return NOT_A_START;
        }
        if (to - from < 2 || to - from < headerLength(bytes, from)) {
            return NEED_MORE;
        }
        int code = bytes[from + 1] & 0x7f;
        long length = code < 126 ? code : Bytes.number(bytes, from + 2, from + (code == 126 ? 4 : 10));
        return length < 0 || length > Payload.MAX_MESSAGE_BYTES
                ? NOT_A_START
                : headerLength(bytes, from) + (int) length;
    }

    /** Random bytes often look like a frame header, so the frame must also start a message of a known protocol. */
    @Override
    public int find(byte[] bytes, int from, int to) {
        if (mayStart(bytes, from, to, REQUEST) || mayStart(bytes, from, to, RESPONSE)) {
            int length = length(bytes, from, to);
            if (length != NOT_A_START) {
                return length > 0 ? from : ~from;
            }
        }
        for (int at = from; at < to; at++) {
            int first = Bytes.u8(bytes, at) & ~FINAL;
            int length = first == 1 || first == 2 ? frameLength(bytes, at, to) : NOT_A_START;
            if (length == NEED_MORE) {
                return ~at;
            }
            if (length > 0) {
                int wanted = Math.min(length, SAMPLE);
                byte[] sample = unmask(bytes, at, Math.min(to, at + wanted));
                int verdict = layers.applications.startsMessage(sample);
                if (verdict > 0) {
                    upgraded = true;
                    inMessage = false;
                    return at;
                } else if (verdict == NEED_MORE && to - at < wanted) {
                    return ~at;
                }
            }
        }
        return ~to;
    }

    private static byte[] unmask(byte[] bytes, int frame, int to) {
        int start = frame + headerLength(bytes, frame);
        byte[] plain = Arrays.copyOfRange(bytes, start, to);
        for (int i = 0; bytes[frame + 1] < 0 && i < plain.length; i++) {
            plain[i] = (byte) (plain[i] ^ bytes[start - 4 + i % 4]);
        }
        return plain;
    }

    @Override
    public PacketOutcome deliver(Envelope packet, Payload frame) {
        int first = frame.u8(0);
        if (first == 'G' || first == 'H') {
            upgraded = true;
            return PacketOutcome.DECODED;
        }
        if (frame.length() < 2 || frame.length() < headerLength(frame.bytes, frame.at)) {
            return layers.tooShort("WebSocket", 2, frame, packet);
        }
        int opcode = first & 0x0f;
        if (opcode >= FIRST_CONTROL_OPCODE) {
            return PacketOutcome.DECODED;
        }
        if (opcode != 0) {
            parts.reset();
            inMessage = true;
            compressed = (first & COMPRESSED) != 0;
        }
        if (!inMessage || parts.size() > Payload.MAX_MESSAGE_BYTES) {
            lost(inMessage ? Hole.Cause.LIMIT : Hole.Cause.INCOMPLETE, packet);
            return PacketOutcome.TRUNCATED;
        }
        parts.writeBytes(unmask(frame.bytes, frame.at, frame.end));
        return (first & FINAL) != 0 || frame.missing > 0 ? complete(packet, frame.missing) : PacketOutcome.DECODED;
    }

    private PacketOutcome complete(Envelope packet, int missing) {
        inMessage = false;
        byte[] whole = compressed ? inflate() : parts.toByteArray();
        parts = new ByteArrayOutputStream(0);
        if (whole == null) {
            lost(Hole.Cause.UNDECODABLE, packet);
            return PacketOutcome.undecoded("compressed WebSocket data");
        }
        return layers.datagram(Payload.of(whole, 0, whole.length, missing), packet);
    }

    /** Undoes permessage-deflate (RFC 7692), whose window carries on from one message to the next. */
    private byte @Nullable [] inflate() {
        inflater = inflater != null && !inflater.finished() ? inflater : new Inflater(true);
        parts.writeBytes(END_OF_BLOCK);
        inflater.setInput(parts.toByteArray());
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        byte[] chunk = new byte[4096];
        try {
            for (int count; plain.size() <= Payload.MAX_MESSAGE_BYTES && (count = inflater.inflate(chunk)) > 0; ) {
                plain.write(chunk, 0, count);
            }
            if (plain.size() <= Payload.MAX_MESSAGE_BYTES) {
                return plain.toByteArray();
            }
        } catch (DataFormatException e) {
            // The window is unknown after a gap or a start in mid-stream, so this is a hole like any other.
        }
        inflater = null;
        return null;
    }

    int heldBytes() {
        return parts.size() + (inflater == null ? 0 : DEFLATE_WINDOW);
    }

    @Override
    public void lost(Hole.Cause cause, long from, long until, Envelope noticed) {
        inMessage = false;
        layers.output.hole(cause, from, until, noticed, Set.of());
    }
}
