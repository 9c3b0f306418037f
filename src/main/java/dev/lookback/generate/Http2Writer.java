package dev.lookback.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.support.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hc.core5.http2.hpack.HPackEncoder;
import org.apache.hc.core5.util.ByteArrayBuffer;

/** Puts SBI messages into HTTP/2 frames (RFC 9113), and keeps the streams and the HPACK tables of each connection. */
final class Http2Writer {
    private static final int DATA = 0;
    private static final int HEADERS = 1;
    private static final int SETTINGS = 4;
    private static final int WINDOW_UPDATE = 8;
    private static final int END_STREAM = 1;
    private static final int ACK = 1;
    private static final int END_HEADERS = 4;
    private static final int TABLE_SIZE = 4096;
    private static final byte[] NOTHING = {};

    /** One direction of a connection. */
    private static final class Direction {
        final HPackEncoder hpack = new HPackEncoder(TABLE_SIZE, UTF_8);
        int nextStream = 1;
        /** The bytes of DATA that have come the other way since this end last opened the window. */
        int received;
    }

    private final PacketBuilder packets;
    private final Map<SocketPair, Direction> directions = new HashMap<>();

    Http2Writer(PacketBuilder packets) {
        this.packets = packets;
    }

    /** The Ethernet frames of a message. The last holds it; any before that set up the connection. */
    List<byte[]> frames(SocketPair hop, SbiDraft message, ProtocolCatalog catalog) {
        SbiDraft request = message.request != null ? message.request : message;
        SocketPair toServer = message.request != null ? hop.back() : hop;
        List<byte[]> frames = new ArrayList<>(directions.containsKey(hop) ? List.of() : connect(toServer));
        if (request.stream == 0) {
            request.stream = direction(toServer).nextStream;
            direction(toServer).nextStream += 2;
        }
        byte[] body = message.encode(catalog);
        ByteArrayBuffer block = new ByteArrayBuffer(256);
        for (Map.Entry<String, String> header : message.head(hop, body.length).entrySet()) {
            try {
                direction(hop).hpack.encodeHeader(block, header.getKey(), header.getValue(), false);
            } catch (CharacterCodingException e) {
                throw new IllegalArgumentException("the header " + header.getKey() + " is no valid text", e);
            }
        }
        ByteArrayOutputStream segment = new ByteArrayOutputStream();
        if (direction(hop).received > 0) {
            byte[] increment =
                    ByteBuffer.allocate(4).putInt(direction(hop).received).array();
            segment.writeBytes(frame(WINDOW_UPDATE, 0, 0, increment));
            direction(hop).received = 0;
        }
        int flags = END_HEADERS | (body.length == 0 ? END_STREAM : 0);
        segment.writeBytes(frame(HEADERS, flags, request.stream, block.toByteArray()));
        segment.writeBytes(body.length == 0 ? NOTHING : frame(DATA, END_STREAM, request.stream, body));
        direction(hop.back()).received += body.length;
        frames.addAll(packets.frames(hop, segment.toByteArray()));
        return frames;
    }

    private Direction direction(SocketPair hop) {
        return requireNonNull(directions.get(hop));
    }

    private List<byte[]> connect(SocketPair toServer) {
        directions.put(toServer, new Direction());
        directions.put(toServer.back(), new Direction());
        byte[] settings = frame(SETTINGS, 0, 0, NOTHING);
        byte[] acknowledgement = frame(SETTINGS, ACK, 0, NOTHING);
        List<byte[]> frames = new ArrayList<>();
        frames.addAll(packets.frames(toServer, join(Bytes.of("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n"), settings)));
        frames.addAll(packets.frames(toServer.back(), join(settings, acknowledgement)));
        frames.addAll(packets.frames(toServer, acknowledgement));
        return frames;
    }

    private static byte[] frame(int type, int flags, int stream, byte[] payload) {
        return ByteBuffer.allocate(9 + payload.length)
                .putInt(payload.length << 8 | type)
                .put((byte) flags)
                .putInt(stream)
                .put(payload)
                .array();
    }

    private static byte[] join(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }
}
