package dev.lookback.transport.tcp;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.PendingGaps;
import dev.lookback.transport.HttpStart;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.OtherTrafficClassifier;
import dev.lookback.transport.Payload;
import dev.lookback.transport.StreamDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Hands one direction's ordered bytes to what reads them. That is a {@link StreamFramer}, unless they are HTTP. What
 * starts as HTTP may also be a WebSocket or mere web traffic, so both read it until one of them knows its protocol.
 */
final class StreamContent {
    /** What was lost or passed over before the stream looked like HTTP. */
    private record Unread(Hole.Cause cause, long since, Envelope noticed) {}

    private final LayerStack layers;
    private final StreamFramer framer;
    private StreamContent reverse = this;
    private @Nullable StreamDecoder http;
    private @Nullable Unread unread;
    private long unreadUntil;
    private @Nullable Envelope endedBy;

    StreamContent(LayerStack layers) {
        this.layers = layers;
        this.framer = new StreamFramer(layers);
    }

    void pairWith(StreamContent other) {
        reverse = other;
        other.reverse = this;
        framer.pairWith(other.framer);
    }

    /** Marks the next byte as the first of the stream. */
    void atStart() {
        framer.atStart();
    }

    PacketOutcome accept(Payload data, Envelope packet) {
        if (!isHttp() && isFramed()) {
            return framer.accept(data, packet);
        }
        if (http == null && HttpStart.isAt(data)) {
            StreamDecoder opened = layers.applications.http(packet);
            if (opened != null) {
                open(opened);
                reverse.open(opened.reverse());
            }
        }
        if (http == null) {
            noteUnread(Hole.Cause.INCOMPLETE, packet.clock, packet.clock, packet);
            return framer.accept(data, packet);
        }
        PacketOutcome asHttp = http.accept(data, packet);
        if (isHttp()) {
            return asHttp;
        }
        PacketOutcome framed = framer.accept(data, packet);
        // Some of a database's binary data looks like HTTP by chance.
        boolean unknown = framed.kind() == PacketOutcome.Kind.OTHER && !OtherTrafficClassifier.isOfDatabase(packet);
        return unknown ? asHttp : framed;
    }

    private boolean isHttp() {
        return http != null && http.isRecognised();
    }

    private boolean isFramed() {
        return framer.hasProtocol() || reverse.framer.hasProtocol();
    }

    private void open(StreamDecoder decoder) {
        http = decoder;
        if (unread != null) {
            decoder.gap(unread.cause(), unread.since(), unreadUntil, unread.noticed());
        }
        if (endedBy != null) {
            decoder.ended(endedBy);
        }
    }

    private void noteUnread(Hole.Cause cause, long since, long until, Envelope noticed) {
        unread = unread != null ? unread : new Unread(cause, since, noticed.copy());
        unreadUntil = until;
    }

    /** Reports missing bytes at the current position. */
    void gap(Hole.Cause cause, long since, long until, Envelope noticed) {
        if (http != null) {
            http.gap(cause, since, until, noticed);
        } else {
            noteUnread(cause, since, until, noticed);
        }
        if (!isHttp()) {
            framer.gap(cause, since, until, noticed);
        }
    }

    /** Reports missing bytes at an earlier position. */
    void report(Hole.Cause cause, long since, long until, Envelope noticed) {
        if (http != null) {
            http.lost(cause, since, until, noticed);
        }
        if (!isHttp()) {
            framer.report(cause, since, until, noticed);
        }
    }

    /**
     * Says that the capture has neither the handshake nor anything from the other end. HTTP/1 often has a connection for
     * each request, so after a display filter that kept only the request, no gap would show that its response is missing.
     */
    void peerIsUnseen(Envelope packet) {
        if (http != null && http.isRecognised()) {
            http.reverse()
                    .lost(Hole.Cause.ONE_WAY, packet.clock, packet.clock + PendingGaps.PATIENCE, packet.reversed());
        }
    }

    /** Takes the packet that ended this direction, after all bytes before it. */
    void ended(Envelope packet) {
        endedBy = packet;
        if (http != null) {
            http.ended(packet);
        }
    }

    int heldBytes() {
        return framer.heldBytes() + (http == null ? 0 : http.heldBytes());
    }

    void close(Hole.Cause cause) {
        if (http != null) {
            http.close(cause);
        }
        if (!isHttp()) {
            framer.close(cause);
        }
    }
}
