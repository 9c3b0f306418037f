package dev.lookback.protocol.http.wire;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Bytes;
import dev.lookback.transport.HttpStart;
import dev.lookback.transport.Payload;
import dev.lookback.transport.StreamDecoder;
import org.jspecify.annotations.Nullable;

/** One direction of an HTTP connection. It tells the version, and keeps the bytes that its reader cannot use yet. */
final class HttpDirection implements StreamDecoder {
    private static final byte[] EMPTY = {};
    /** What follows the first empty line of the client's preface. */
    private static final int REST_OF_PREFACE = "SM\r\n\r\n".length();

    private final Exchanges exchanges;
    private HttpDirection reverse = this;
    private @Nullable MessageReader reader;
    private byte[] buffer = EMPTY;
    private int size;
    /** The latest packet with bytes in the buffer. */
    private @Nullable Envelope buffered;

    private boolean hasLoss;
    private boolean closed;
    private @Nullable Envelope endedBy;

    private HttpDirection(Exchanges exchanges) {
        this.exchanges = exchanges;
    }

    /** Makes both directions of a connection, and returns one. */
    static HttpDirection pair(Exchanges exchanges) {
        HttpDirection one = new HttpDirection(exchanges);
        one.reverse = new HttpDirection(exchanges);
        one.reverse.reverse = one;
        return one;
    }

    @Override
    public StreamDecoder reverse() {
        return reverse;
    }

    @Override
    public boolean isRecognised() {
        return exchanges.isRecognised();
    }

    @Override
    public PacketOutcome accept(Payload data, Envelope packet) {
        exchanges.reading(this);
        reader = reader != null ? reader : readerFor(data);
        if (reader == null) {
            gap(data.missing > 0 ? Hole.Cause.SNAP_LENGTH : Hole.Cause.INCOMPLETE, packet.clock, packet.clock, packet);
            return exchanges.outcome(data.missing > 0);
        }
        boolean direct = size == 0;
        if (!direct) {
            exchanges.part(buffered, packet);
            append(data.bytes, data.at, data.end);
        }
        byte[] bytes = direct ? data.bytes : buffer;
        int to = direct ? data.end : size;
        int rest = reader.read(bytes, direct ? data.at : 0, to, packet);
        if (reader instanceof Http1Reader text && switchesToHttp2(text.state())) {
            rest = reader.read(bytes, rest, to, packet);
        }
        if (data.missing > 0) {
            size = 0;
            if (!reader.cut(bytes, rest, to, data.missing, packet)) {
                gap(Hole.Cause.SNAP_LENGTH, packet.clock, packet.clock, packet);
            }
        } else if (direct || rest > 0) {
            size = 0;
            append(bytes, rest, to);
        }
        buffer = size == 0 ? EMPTY : buffer;
        buffered = size == 0 ? null : packet.copy();
        return exchanges.outcome(data.missing > 0);
    }

    private @Nullable MessageReader readerFor(Payload data) {
        if (data.length() > 0 && HttpStart.mayBeLine(data.bytes, data.at, data.end)) {
            boolean longEnough = data.length() > HttpStart.FRAME_HEADER || !(reverse.reader instanceof Http2Reader);
            return longEnough ? new Http1Reader(exchanges) : new Http2Reader(exchanges);
        }
        return HttpStart.areFrames(data) || reverse.reader instanceof Http2Reader ? new Http2Reader(exchanges) : null;
    }

    private boolean switchesToHttp2(Http1Reader.State state) {
        if (state == Http1Reader.State.UPGRADED) {
            reader = new Http2Reader(exchanges).atStart(false, 0);
        } else if (state == Http1Reader.State.PREFACE) {
            reader = new Http2Reader(exchanges).atStart(true, REST_OF_PREFACE);
            if (reverse.reader == null && !reverse.hasLoss) {
                reverse.reader = new Http2Reader(exchanges).atStart(false, 0);
            }
        }
        return reader instanceof Http2Reader;
    }

    private void append(byte[] bytes, int from, int to) {
        buffer = Bytes.room(buffer, size + to - from);
        System.arraycopy(bytes, from, buffer, size, to - from);
        size += to - from;
    }

    @Override
    public void gap(Hole.Cause cause, long since, long until, Envelope noticed) {
        lost(cause, buffered != null && size > 0 ? Math.min(since, buffered.clock) : since, until, noticed);
        size = 0;
        hasLoss = true;
        if (reader != null) {
            reader.gap();
        }
    }

    @Override
    public void lost(Hole.Cause cause, long since, long until, Envelope noticed) {
        exchanges.reading(this);
        exchanges.lost(cause, since, until, noticed);
    }

    @Override
    public void ended(Envelope packet) {
        endedBy = endedBy != null ? endedBy : packet;
        if (reader != null) {
            reader.ended();
        }
        exchanges.noticeEnd();
    }

    /** The packet after which this direction sent nothing; null if it has not come. */
    @Nullable
    Envelope endedBy() {
        return endedBy;
    }

    HttpDirection other() {
        return reverse;
    }

    @Override
    public void close(Hole.Cause cause) {
        if (size > 0 && buffered != null) {
            lost(cause, buffered.clock, buffered.clock, buffered);
            size = 0;
        }
        if (reader != null) {
            reader.close(cause);
        }
        closed = true;
        if (reverse.closed) {
            exchanges.close(cause);
        }
    }

    @Override
    public int heldBytes() {
        return buffer.length + (reader == null ? 0 : reader.heldBytes()) + exchanges.heldBytes() / 2;
    }
}
