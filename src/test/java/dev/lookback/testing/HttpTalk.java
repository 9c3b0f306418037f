package dev.lookback.testing;

import static dev.lookback.testing.Wire.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hc.core5.http2.hpack.HPackEncoder;
import org.apache.hc.core5.util.ByteArrayBuffer;

/** One HTTP/2 connection, written down as segments that are a millisecond apart. In a body, {@code '} stands for {@code "}. */
public final class HttpTalk {
    public static final int END_STREAM = 1;
    public static final int END_HEADERS = 4;

    private final List<Sent> segments;
    private final Sent fromClient;
    private final HPackEncoder clientTable = new HPackEncoder(4096, ISO_8859_1);
    private final HPackEncoder serverTable = new HPackEncoder(4096, ISO_8859_1);
    private int stream = -1;
    private long pause;

    public HttpTalk() {
        this(new ArrayList<>(), "10.0.0.1", "10.0.0.2");
    }

    private HttpTalk(List<Sent> segments, String client, String server) {
        this.segments = segments;
        this.fromClient = new Sent(0, client, 40_000 + segments.size(), server, 8000, "");
        client(join("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(ISO_8859_1), frame(4, 0, 0, new byte[0])));
        server(frame(4, 0, 0, new byte[0]));
    }

    /** Another connection in the same trace. */
    public HttpTalk between(String client, String server) {
        return new HttpTalk(segments, client, server);
    }

    /** Opens the next stream. Each header is {@code name: value}. */
    public HttpTalk request(String method, String path, String body, String... headers) {
        stream += 2;
        List<String> head =
                new ArrayList<>(List.of(":method: " + method, ":scheme: http", ":authority: nf", ":path: " + path));
        return client(message(clientTable, head, body, headers));
    }

    /** Answers the latest request. */
    public HttpTalk answer(int status, String body, String... headers) {
        return server(message(serverTable, new ArrayList<>(List.of(":status: " + status)), body, headers));
    }

    private byte[] message(HPackEncoder table, List<String> head, String body, String[] headers) {
        head.addAll(List.of(headers));
        if (!body.isEmpty() && head.stream().noneMatch(header -> header.startsWith("content-type"))) {
            head.add("content-type: application/json");
        }
        byte[] content = body.replace('\'', '"').getBytes(ISO_8859_1);
        return body.isEmpty()
                ? frame(1, END_HEADERS | END_STREAM, stream, block(table, head))
                : join(frame(1, END_HEADERS, stream, block(table, head)), frame(0, END_STREAM, stream, content));
    }

    /** The client's next header block. */
    public byte[] block(String... headers) {
        return block(clientTable, List.of(headers));
    }

    private static byte[] block(HPackEncoder table, List<String> headers) {
        ByteArrayBuffer block = new ByteArrayBuffer(64);
        for (String header : headers) {
            int colon = header.indexOf(": ");
            try {
                table.encodeHeader(block, header.substring(0, colon), header.substring(colon + 2), false);
            } catch (CharacterCodingException e) {
                throw new UncheckedIOException(e);
            }
        }
        return block.toByteArray();
    }

    public static byte[] frame(int type, int flags, int stream, byte[] payload) {
        return join(u32((long) payload.length << 8 | type), u8(flags), u32(stream), payload);
    }

    public HttpTalk client(byte[] bytes) {
        return add(fromClient.withBytes(bytes));
    }

    public HttpTalk server(byte[] bytes) {
        return add(fromClient.reversed().withBytes(bytes));
    }

    /** Lets the next segment come this much later. */
    public HttpTalk after(int seconds) {
        pause = seconds * 1_000_000_000L;
        return this;
    }

    private HttpTalk add(Sent segment) {
        long before = segments.isEmpty()
                ? Sent.START
                : segments.get(segments.size() - 1).time();
        segments.add(segment.withTime(before + 1_000_000 + pause));
        pause = 0;
        return this;
    }

    /** A PING, which shows that the capture went on. */
    public HttpTalk ping() {
        return client(frame(6, 0, 0, new byte[8]));
    }

    public List<Sent> segments() {
        return List.copyOf(segments);
    }

    /** With handshakes, and with the connections still open at the end. */
    public Capture capture() {
        return new TcpPackets(1000).send(segments).capture();
    }
}
