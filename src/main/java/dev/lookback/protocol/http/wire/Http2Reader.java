package dev.lookback.protocol.http.wire;

import static dev.lookback.transport.HttpStart.FRAME_HEADER;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.protocol.http.wire.HttpMessage.Kind;
import dev.lookback.support.Bytes;
import dev.lookback.transport.HttpStart;
import dev.lookback.transport.Payload;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the frames of one direction of an HTTP/2 connection (RFC 9113). */
final class Http2Reader implements MessageReader {
    private static final int DATA = 0;
    private static final int HEADERS = 1;
    private static final int RST_STREAM = 3;
    private static final int PUSH_PROMISE = 5;
    private static final int GOAWAY = 7;
    private static final int CONTINUATION = 9;
    /** Extensions add types of frames, but a higher number more likely means that the position is wrong. */
    private static final int LAST_LIKELY_TYPE = 0x20;

    private static final int END_STREAM = 0x01;
    private static final int END_HEADERS = 0x04;
    private static final int PADDED = 0x08;
    private static final int PRIORITY = 0x20;

    private static final int MAX_BLOCK_BYTES = 256 << 10;
    private static final int MAX_OPEN_STREAMS = 4096;

    /** The header of a frame. */
    private record Start(int type, int flags, int stream) {}

    /** A header block that waits for its CONTINUATION frames. */
    private record Block(Start start, ByteArrayOutputStream bytes) {}

    private final Exchanges exchanges;
    private final HeaderDecoder hpack = new HeaderDecoder();
    /** The messages whose bodies are not complete, by stream. */
    private final Map<Integer, HttpMessage> open = new LinkedHashMap<>();

    private @Nullable Block block;
    private boolean synchronised;
    private boolean fromClient;
    private boolean roleKnown;
    /** How many of the next bytes to pass over. */
    private int skip;

    private int openBytes;

    Http2Reader(Exchanges exchanges) {
        this.exchanges = exchanges;
    }

    /** Says that the first frame of the connection comes after {@code preface} more bytes. */
    Http2Reader atStart(boolean isClient, int preface) {
        synchronised = true;
        fromClient = isClient;
        roleKnown = true;
        skip = preface;
        hpack.atStart();
        return this;
    }

    @Override
    public int read(byte[] bytes, int from, int to, Envelope packet) {
        int at = from + Math.min(skip, to - from);
        skip -= at - from;
        while (to - at >= FRAME_HEADER) {
            int length = Bytes.i32(bytes, at) >>> 8;
            if (!synchronised) {
                at = search(bytes, at, to, packet);
                if (!synchronised) {
                    break;
                }
            } else if (length > Payload.MAX_MESSAGE_BYTES || Bytes.u8(bytes, at + 3) > LAST_LIKELY_TYPE) {
                exchanges.lost(Hole.Cause.UNDECODABLE, packet);
                gap();
            } else if (length > to - at - FRAME_HEADER) {
                break;
            } else {
                frame(bytes, at, at + FRAME_HEADER + length, 0, packet);
                at += FRAME_HEADER + length;
            }
        }
        return at;
    }

    /** Finds a frame that is followed by another, or by the end of the bytes. Else returns where one may yet start. */
    private int search(byte[] bytes, int from, int to, Envelope packet) {
        int undecided = to - FRAME_HEADER + 1;
        int at = from;
        for (; at + FRAME_HEADER <= to && !synchronised; at += synchronised ? 0 : 1) {
            if (HttpStart.isFrameHeader(bytes, at)) {
                int next = at + FRAME_HEADER + (Bytes.i32(bytes, at) >>> 8);
                boolean followed = next + FRAME_HEADER <= to;
                synchronised = next == to || (followed && HttpStart.isFrameHeader(bytes, next));
                undecided = followed ? undecided : Math.min(undecided, at);
            }
        }
        int start = synchronised ? at : undecided;
        if (start > from) {
            exchanges.lost(Hole.Cause.INCOMPLETE, packet);
        }
        return start;
    }

    /** Takes a frame whose last {@code missing} bytes were cut off. */
    private void frame(byte[] bytes, int at, int to, int missing, Envelope packet) {
        int type = Bytes.u8(bytes, at + 3);
        int flags = Bytes.u8(bytes, at + 4);
        int stream = Bytes.i32(bytes, at + 5) & Integer.MAX_VALUE;
        int from = at + FRAME_HEADER;
        int end = to;
        if ((type == DATA || type == HEADERS || type == PUSH_PROMISE) && (flags & PADDED) != 0 && from < to) {
            end = Math.min(to, to + missing - Bytes.u8(bytes, from++));
        }
        from += type == PUSH_PROMISE ? 4 : type == HEADERS && (flags & PRIORITY) != 0 ? 5 : 0;
        if (from > end || (block != null) != (type == CONTINUATION)) {
            exchanges.lost(missing > 0 ? Hole.Cause.SNAP_LENGTH : Hole.Cause.UNDECODABLE, packet);
            hpack.forget();
            block = null;
            return;
        }
        switch (type) {
            case DATA -> data(stream, flags, bytes, from, end, missing, packet);
            case HEADERS, PUSH_PROMISE, CONTINUATION ->
                fragment(new Start(type, flags, stream), Payload.of(bytes, from, end, missing), packet);
            case RST_STREAM -> {
                HttpMessage unfinished = remove(stream);
                if (unfinished != null && unfinished.kind == Kind.REQUEST) {
                    unfinished.bodyCut = true;
                    exchanges.complete(unfinished);
                }
                if (end - from >= 4) {
                    exchanges.reset(stream, Bytes.u32(bytes, from), isFromClient(packet), packet);
                }
            }
            case GOAWAY -> {
                if (end - from >= 8 && !isFromClient(packet)) {
                    exchanges.goAway(Bytes.i32(bytes, from) & Integer.MAX_VALUE, Bytes.u32(bytes, from + 4), packet);
                }
            }
            default -> {}
        }
    }

    private boolean isFromClient(Envelope packet) {
        return roleKnown ? fromClient : exchanges.isFromClient(packet);
    }

    private void fragment(Start frame, Payload part, Envelope packet) {
        boolean last = (frame.flags() & END_HEADERS) != 0 || part.missing > 0;
        if (block == null && last) {
            decode(frame, part, packet);
            return;
        }
        Block whole = block != null ? block : new Block(frame, new ByteArrayOutputStream());
        whole.bytes().write(part.bytes, part.at, part.length());
        block = last || whole.bytes().size() > MAX_BLOCK_BYTES ? null : whole;
        if (block == null) {
            decode(
                    whole.start(),
                    Payload.of(whole.bytes().toByteArray(), 0, whole.bytes().size(), part.missing),
                    packet);
        }
    }

    private void decode(Start start, Payload whole, Envelope packet) {
        boolean cut = whole.missing > 0 || whole.length() > MAX_BLOCK_BYTES;
        List<HttpMessage.Header> headers = new ArrayList<>();
        boolean known = hpack.decode(whole.bytes, whole.at, whole.end, headers) && !cut;
        if (cut) {
            hpack.forget();
        }
        // An even stream is one that the server pushes.
        if (start.type() == HEADERS && start.stream() % 2 == 1) {
            head(start, headers, known, packet);
        }
    }

    private void head(Start whole, List<HttpMessage.Header> headers, boolean known, Envelope packet) {
        HttpMessage message = open.get(whole.stream());
        if (message == null) {
            boolean request = false;
            boolean response = false;
            for (HttpMessage.Header header : headers) {
                if (!header.name().isEmpty() && header.name().charAt(0) == ':') {
                    boolean status = header.name().equals(":status");
                    response |= status;
                    request |= !status;
                }
            }
            if (!request && !response && known) {
                // These are the trailers of a message whose start is not in the capture.
                exchanges.lost(Hole.Cause.INCOMPLETE, packet);
                return;
            }
            // A request's scheme is in the static table, so a block that shows nothing is a response.
            fromClient = request || (!response && roleKnown && fromClient);
            roleKnown = true;
            message = new HttpMessage(fromClient ? Kind.REQUEST : Kind.RESPONSE, true, whole.stream(), packet);
            message.headers.addAll(headers);
            message.headIsComplete();
            message.headersInDoubt = !known;
            String status = message.status;
            if (status != null && status.startsWith("1")) {
                return;
            }
            exchanges.begin(message);
            keepOpen(message);
        }
        if ((whole.flags() & END_STREAM) != 0) {
            finish(message, packet);
        }
    }

    private void keepOpen(HttpMessage message) {
        if (open.size() == MAX_OPEN_STREAMS) {
            HttpMessage oldest = open.values().iterator().next();
            var unused = remove(oldest.stream);
            exchanges.incomplete(oldest, Hole.Cause.LIMIT);
        }
        open.put(message.stream, message);
        openBytes += message.heldBytes();
    }

    private void data(int stream, int flags, byte[] bytes, int from, int to, int missing, Envelope packet) {
        HttpMessage message = open.get(stream);
        if (message == null) {
            if (stream % 2 == 1 && (flags & END_STREAM) != 0) {
                exchanges.endWithoutStart(stream, packet);
            }
            return;
        }
        openBytes -= message.bytes.length;
        message.append(bytes, from, to, exchanges.bodyLimit());
        openBytes += message.bytes.length;
        message.bodyCut |= missing > 0;
        if ((flags & END_STREAM) != 0) {
            finish(message, packet);
        } else {
            exchanges.continued(message, packet);
        }
    }

    private void finish(HttpMessage message, Envelope packet) {
        var unused = remove(message.stream);
        exchanges.continued(message, packet);
        exchanges.complete(message);
    }

    private @Nullable HttpMessage remove(int stream) {
        HttpMessage message = open.remove(stream);
        openBytes -= message == null ? 0 : message.heldBytes();
        return message;
    }

    @Override
    public boolean cut(byte[] bytes, int from, int to, int missing, Envelope packet) {
        if (to - from < FRAME_HEADER || !(synchronised || HttpStart.isFrameHeader(bytes, from))) {
            return false;
        }
        int rest = FRAME_HEADER + (Bytes.i32(bytes, from) >>> 8) - (to - from);
        if (rest <= 0) {
            return false;
        }
        frame(bytes, from, to, rest, packet);
        synchronised = true;
        skip = rest - missing;
        return skip >= 0;
    }

    @Override
    public void gap() {
        synchronised = false;
        skip = 0;
        block = null;
        hpack.forget();
        for (HttpMessage message : takeOpen()) {
            message.bodyCut = true;
            exchanges.complete(message);
        }
    }

    @Override
    public void close(Hole.Cause cause) {
        takeOpen().forEach(message -> exchanges.incomplete(message, cause));
    }

    private List<HttpMessage> takeOpen() {
        List<HttpMessage> all = List.copyOf(open.values());
        open.clear();
        openBytes = 0;
        return all;
    }

    @Override
    public int heldBytes() {
        return hpack.heldBytes()
                + openBytes
                + (block == null ? 0 : block.bytes().size());
    }
}
