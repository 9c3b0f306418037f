package dev.lookback.protocol.http.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.protocol.http.wire.HttpMessage.Header;
import dev.lookback.protocol.http.wire.HttpMessage.Kind;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import dev.lookback.transport.HttpStart;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the messages of one direction of an HTTP/1 connection (RFC 9112). */
final class Http1Reader implements MessageReader {
    private static final int MAX_HEAD_BYTES = 64 << 10;

    /** What comes next. After the last three the reader takes no more bytes. */
    enum State {
        HEAD,
        BODY,
        CHUNK_SIZE,
        CHUNK,
        TRAILERS,
        UNTIL_END,
        /** The rest of the client's preface, and then HTTP/2. */
        PREFACE,
        /** The server's HTTP/2. */
        UPGRADED,
        /** Another protocol, such as WebSocket. */
        OTHER
    }

    private final Exchanges exchanges;
    private State state = State.HEAD;
    private @Nullable HttpMessage message;
    /** The bytes that are left of the body or the chunk. */
    private long left;
    /** How much of an incomplete head has been searched for its end. */
    private int searched;

    Http1Reader(Exchanges exchanges) {
        this.exchanges = exchanges;
    }

    State state() {
        return state;
    }

    @Override
    public int read(byte[] bytes, int from, int to, Envelope packet) {
        int at = from;
        for (int before = -1; at < to && at != before; ) {
            before = at;
            at = switch (state) {
                case HEAD -> head(bytes, at, to, packet);
                case BODY, CHUNK, UNTIL_END -> body(bytes, at, to, packet);
                case CHUNK_SIZE, TRAILERS -> chunkLine(bytes, at, to, packet);
                case PREFACE, UPGRADED -> at;
                case OTHER -> to;
            };
        }
        return at;
    }

    private int head(byte[] bytes, int from, int to, Envelope packet) {
        if (bytes[from] == '\r' || bytes[from] == '\n') {
            return from + 1;
        }
        int end = HttpStart.mayBeLine(bytes, from, to) ? endOfHead(bytes, from, to) : from;
        if (end < 0 && to - from <= MAX_HEAD_BYTES) {
            return from;
        }
        searched = 0;
        if (end > from && start(new String(bytes, from, end - from, ISO_8859_1), false, packet)) {
            return end;
        }
        exchanges.lost(end < 0 ? Hole.Cause.LIMIT : Hole.Cause.INCOMPLETE, packet);
        int next = end < 0 ? to : Math.max(end, from + 1);
        while (next < to && !HttpStart.mayBeLine(bytes, next, to)) {
            next++;
        }
        return next;
    }

    /** The offset after the first empty line; -1 if there is none. */
    private int endOfHead(byte[] bytes, int from, int to) {
        for (int at = from + searched; (at = Bytes.find(bytes, at, to, '\n') + 1) < to; ) {
            int next = bytes[at] == '\r' ? at + 1 : at;
            if (next < to && bytes[next] == '\n') {
                return next + 1;
            }
        }
        searched = Math.max(0, to - from - 2);
        return -1;
    }

    /** Starts a message. Returns false if the text is not the head of one. */
    private boolean start(String head, boolean cut, Envelope packet) {
        List<String> lines = head.lines().toList();
        String line = lines.get(0);
        int first = line.indexOf(' ');
        int last = line.lastIndexOf(' ');
        boolean response = line.startsWith("HTTP/1.") && first == 8 && line.length() >= 12;
        int status = response && Numbers.areDigits(line, 9, 12, 10) ? Integer.parseInt(line, 9, 12, 10) : -1;
        if (line.equals("PRI * HTTP/2.0") && !cut) {
            state = State.PREFACE;
            return true;
        } else if (status < 0 && (response || last <= first || !line.startsWith("HTTP/1.", last + 1))) {
            return false;
        }
        HttpMessage started = new HttpMessage(response ? Kind.RESPONSE : Kind.REQUEST, false, 0, packet);
        if (response) {
            started.headers.add(new Header(":status", line.substring(9, 12)));
        } else {
            started.headers.add(new Header(":method", line.substring(0, first)));
            started.headers.add(new Header(":path", line.substring(first + 1, last)));
        }
        for (String text : lines.subList(1, Math.max(1, lines.size() - 1))) {
            int colon = text.indexOf(':');
            if (colon > 0) {
                started.headers.add(new Header(
                        text.substring(0, colon).strip().toLowerCase(Locale.ROOT),
                        text.substring(colon + 1).strip()));
            }
        }
        started.headIsComplete();
        started.headersInDoubt = cut;
        if (status == 101) {
            state = "h2c".equalsIgnoreCase(started.header("upgrade")) ? State.UPGRADED : State.OTHER;
        } else if (status / 100 != 1) {
            expectBody(started, status, packet);
        }
        return true;
    }

    /** Follows RFC 9112 §6.3. */
    private void expectBody(HttpMessage started, int status, Envelope packet) {
        message = started;
        exchanges.begin(started);
        String declared = started.header("content-length");
        String coding = Objects.requireNonNullElse(started.header("transfer-encoding"), "");
        left = declared == null ? -1 : Numbers.natural(declared);
        if (declared != null && left < 0) {
            started.fault = "the Content-Length '" + declared + "' is no number";
        }
        if (status == 204 || status == 304) {
            state = State.HEAD;
        } else if (coding.toLowerCase(Locale.ROOT).endsWith("chunked")) {
            state = State.CHUNK_SIZE;
        } else {
            state = left > 0 ? State.BODY : left < 0 && status > 0 ? State.UNTIL_END : State.HEAD;
        }
        if (state == State.HEAD && !started.headersInDoubt) {
            finish(packet);
        } else if (state == State.UNTIL_END) {
            exchanges.awaitEnd(started, this::ended);
        }
    }

    private int body(byte[] bytes, int from, int to, Envelope packet) {
        int end = state == State.UNTIL_END ? to : from + (int) Math.min(left, to - from);
        Objects.requireNonNull(message).append(bytes, from, end, exchanges.bodyLimit());
        advance(end - from, packet);
        return end;
    }

    private void advance(int count, Envelope packet) {
        left -= count;
        exchanges.continued(Objects.requireNonNull(message), packet);
        if (left == 0 && state == State.BODY) {
            finish(packet);
        } else if (left == 0 && state == State.CHUNK) {
            state = State.CHUNK_SIZE;
        }
    }

    private int chunkLine(byte[] bytes, int from, int to, Envelope packet) {
        int end = Bytes.find(bytes, from, to, '\n');
        if (end == to && to - from < MAX_HEAD_BYTES) {
            return from;
        }
        String line = new String(bytes, from, Bytes.find(bytes, from, end, ';') - from, ISO_8859_1).strip();
        if (line.isEmpty() && state == State.TRAILERS) {
            finish(packet);
        } else if (!line.isEmpty() && state == State.CHUNK_SIZE) {
            if (line.length() > 12 || !Numbers.areDigits(line, 0, line.length(), 16)) {
                Objects.requireNonNull(message).fault = "the size of a chunk is no number";
                gap();
            } else {
                left = Long.parseLong(line, 16);
                state = left == 0 ? State.TRAILERS : State.CHUNK;
            }
        }
        return Math.min(to, end + 1);
    }

    private void finish(Envelope packet) {
        HttpMessage whole = Objects.requireNonNull(message);
        message = null;
        state = State.HEAD;
        exchanges.continued(whole, packet);
        exchanges.complete(whole);
    }

    @Override
    public boolean cut(byte[] bytes, int from, int to, int missing, Envelope packet) {
        if (message != null && (state == State.BODY || state == State.CHUNK) && missing <= left) {
            message.bodyCut = true;
            advance(missing, packet);
            return true;
        }
        if (state == State.HEAD && Bytes.find(bytes, from, to, '\n') < to) {
            // The last line is incomplete. It stands in for the empty line, and so is left out.
            var unused = start(new String(bytes, from, to - from, ISO_8859_1) + ".", true, packet);
        }
        return state == State.OTHER;
    }

    @Override
    public void gap() {
        searched = 0;
        if (message != null) {
            message.bodyCut = true;
            finish(message.packet);
        }
    }

    @Override
    public void ended() {
        if (message != null && state == State.UNTIL_END) {
            finish(message.packet);
        }
    }

    @Override
    public void close(Hole.Cause cause) {
        if (message != null && state == State.UNTIL_END) {
            gap();
        } else if (message != null) {
            exchanges.incomplete(message, cause);
            message = null;
            state = State.HEAD;
        }
    }

    @Override
    public int heldBytes() {
        return message == null ? 0 : message.heldBytes();
    }
}
