package dev.lookback.transport.tcp;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Bytes;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.OtherTrafficClassifier;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one direction of an ordered byte stream into messages. It detects the protocol from the content. After a gap,
 * garbage or a start in mid-stream, it searches for the next message and reports the skipped bytes as a hole.
 */
final class StreamFramer {

    /** After this many bytes with no message in them, only the start of each segment is looked at. */
    private static final int MAX_SEARCH_BYTES = 128 << 10;

    private static final byte[] EMPTY = {};

    /** A loss whose hole waits until the stream's protocol is known, or until the next message shows its end. */
    private record DeferredLoss(Hole.Cause cause, long since, long until, Envelope noticed) {}

    private final LayerStack layers;
    private @Nullable StreamFramer reverse;
    private @Nullable ApplicationProtocol application;
    private boolean synchronised;
    private boolean encrypted;
    private boolean http2;
    private boolean afterGap;
    private long searched;
    private byte[] buffer = EMPTY;
    private int size;
    /** The length of the message in the buffer, if that is known. */
    private int needed;
    /** The first and the latest packet that added bytes to the buffer. */
    private @Nullable Envelope firstPart;

    private long lastPartClock;
    private int lastPartFile;
    private long lastPartFrame;
    private @Nullable DeferredLoss loss;

    StreamFramer(LayerStack layers) {
        this.layers = layers;
    }

    void pairWith(StreamFramer other) {
        reverse = other;
        other.reverse = this;
    }

    /** Marks the next byte as the first of the stream. */
    void atStart() {
        synchronised = true;
    }

    /** Whether the stream is known to hold a protocol's messages, or to be encrypted. */
    boolean hasProtocol() {
        return application != null || encrypted;
    }

    PacketOutcome accept(Payload data, Envelope packet) {
        encrypted |= application == null && size == 0 && OtherTrafficClassifier.areTlsRecords(data);
        if (encrypted) {
            return OtherTrafficClassifier.encrypted(layers.applications, packet);
        }
        if (searched > MAX_SEARCH_BYTES && application == null && !recognise(data.bytes, data.at, data.end, packet)) {
            return unknown(data, packet);
        }
        boolean direct = size == 0;
        if (!direct) {
            layers.output.part(lastPartFile, lastPartFrame, packet);
            append(data.bytes, data.at, data.end);
        }
        byte[] bytes = direct ? data.bytes : buffer;
        int from = direct ? data.at : 0;
        int to = direct ? data.end : size;
        int rest = to - from < needed ? from : deliverMessages(bytes, from, to, packet);
        keep(bytes, rest, to, direct || rest > from, packet);
        if (data.missing > 0) {
            truncated(data.missing, packet);
        }
        boolean likely = application != null || (size > 0 && likelyProtocol(packet) != null);
        return !likely ? unknown(data, packet) : data.missing > 0 ? PacketOutcome.TRUNCATED : PacketOutcome.DECODED;
    }

    private void append(byte[] bytes, int from, int to) {
        buffer = Bytes.room(buffer, size + to - from);
        System.arraycopy(bytes, from, buffer, size, to - from);
        size += to - from;
    }

    private void keep(byte[] bytes, int from, int to, boolean startsAnew, Envelope packet) {
        lastPartClock = packet.clock;
        lastPartFile = packet.file;
        lastPartFrame = packet.frame;
        if (from == to) {
            discard();
        } else if (startsAnew) {
            size = 0;
            append(bytes, from, to);
            firstPart = packet.copy();
        }
    }

    private void discard() {
        buffer = EMPTY;
        size = 0;
        needed = 0;
        firstPart = null;
    }

    /** Delivers every whole message in a range, and returns where the rest starts. */
    private int deliverMessages(byte[] bytes, int from, int to, Envelope packet) {
        int at = from;
        needed = 0;
        while (at < to) {
            if (application == null && synchronised && !recognise(bytes, at, to, packet)) {
                return at;
            }
            if (!synchronised || application == null) {
                int found = search(bytes, at, to, packet);
                if (found < 0) {
                    return ~found;
                }
                at = found;
            }
            ApplicationProtocol protocol = requireNonNull(application);
            at = protocol.skipFiller(bytes, at, to);
            int length = at == to ? ApplicationProtocol.NEED_MORE : protocol.length(bytes, at, to);
            if (length == ApplicationProtocol.NOT_A_START || length > Payload.MAX_MESSAGE_BYTES) {
                deferLoss(length > 0 ? Hole.Cause.LIMIT : Hole.Cause.UNDECODABLE, packet.clock, packet.clock, packet);
                synchronised = false;
                at++;
            } else if (length == ApplicationProtocol.NEED_MORE || length > to - at) {
                needed = length;
                return at;
            } else {
                reportLoss(packet);
                var unused = protocol.deliver(packet, Payload.of(bytes, at, at + length, 0));
                at += length;
            }
        }
        return at;
    }

    private List<ApplicationProtocol> candidates(Envelope packet) {
        if (application != null) {
            return List.of(application);
        }
        List<ApplicationProtocol> all = new ArrayList<>(layers.applications.onStream(packet));
        all.addAll(layers.tcpTunnels());
        return all;
    }

    /** Looks for a message right at the start of a range. False if it takes more bytes to tell. */
    private boolean recognise(byte[] bytes, int from, int to, Envelope packet) {
        boolean undecided = false;
        for (ApplicationProtocol candidate : candidates(packet)) {
            int at = candidate.skipFiller(bytes, from, to);
            int length = at == to ? ApplicationProtocol.NEED_MORE : candidate.length(bytes, at, to);
            if (length > 0 && !candidate.equals(likelyProtocol(packet))) {
                length = candidate.lengthOffItsPort(bytes, at, to);
            }
            if (length > 0) {
                application = candidate;
                synchronised = true;
                return true;
            }
            undecided |= length == ApplicationProtocol.NEED_MORE;
        }
        synchronised &= undecided && to - from < MAX_SEARCH_BYTES;
        return !synchronised && searched <= MAX_SEARCH_BYTES;
    }

    /** Finds the next message, with the result of {@link ApplicationProtocol#find}. */
    private int search(byte[] bytes, int from, int to, Envelope packet) {
        int start = to;
        int keep = to;
        ApplicationProtocol finder = null;
        for (ApplicationProtocol candidate : candidates(packet)) {
            int found = candidate.find(bytes, from, to);
            if (found < 0) {
                keep = Math.min(keep, ~found);
            } else if (found < start) {
                start = found;
                finder = candidate;
            }
            if (finder != null && start == from) {
                break;
            }
        }
        int skipTo = finder != null ? start : Math.max(keep, to - MAX_SEARCH_BYTES);
        ApplicationProtocol known = finder != null ? finder : application;
        if (skipTo > from && (known == null || known.skipFiller(bytes, from, skipTo) < skipTo)) {
            searched += skipTo - from;
            deferLoss(Hole.Cause.INCOMPLETE, firstPart != null ? firstPart.clock : packet.clock, packet.clock, packet);
        }
        if (finder == null) {
            return ~skipTo;
        }
        application = finder;
        synchronised = true;
        reportLoss(packet);
        return start;
    }

    /** The capture cut off the end of a segment. */
    private void truncated(int missing, Envelope packet) {
        if (application == null && size > 0) {
            application = layers.applications.expected(packet);
        }
        boolean endsWithMessage = needed == size + missing;
        if (application != null && size > 0 && synchronised) {
            var unused = application.deliver(packet, Payload.of(buffer, 0, size, Math.max(1, needed - size)));
        }
        discard();
        if (!endsWithMessage) {
            gap(Hole.Cause.SNAP_LENGTH, packet.clock, packet.clock, packet);
        }
    }

    /** Reports missing bytes at the current position, and drops the incomplete message before them. */
    void gap(Hole.Cause cause, long since, long until, Envelope noticed) {
        discard();
        synchronised = false;
        report(cause, since, until, noticed);
        afterGap = true;
    }

    /** Reports a hole if the stream's protocol is known or likely. Otherwise the loss is deferred until it is. */
    void report(Hole.Cause cause, long since, long until, Envelope noticed) {
        ApplicationProtocol protocol = likelyProtocol(noticed);
        if (protocol != null) {
            protocol.lost(cause, since, until, noticed);
        } else {
            deferLoss(cause, since, until, noticed);
        }
    }

    private @Nullable ApplicationProtocol likelyProtocol(Envelope packet) {
        if (application != null) {
            return application;
        }
        if (reverse != null && reverse.application != null) {
            return reverse.application;
        }
        return encrypted ? layers.applications.expectedInsideTls(packet) : layers.applications.expected(packet);
    }

    private void deferLoss(Hole.Cause cause, long since, long until, Envelope noticed) {
        loss = loss == null
                ? new DeferredLoss(cause, since, until, noticed.copy())
                : new DeferredLoss(loss.cause(), loss.since(), until, loss.noticed());
    }

    private void reportLoss(Envelope packet) {
        ApplicationProtocol protocol = loss == null ? null : likelyProtocol(packet);
        if (loss != null && protocol != null) {
            // The bytes skipped after a gap belong to the message that the gap cut, so they have the same cause.
            Hole.Cause cause = afterGap && loss.cause() == Hole.Cause.INCOMPLETE ? Hole.Cause.TCP_GAP : loss.cause();
            protocol.lost(cause, loss.since(), loss.until(), loss.noticed());
        }
        loss = null;
        afterGap = false;
    }

    int heldBytes() {
        return buffer.length + (application instanceof WebSocketDecoder socket ? socket.heldBytes() : 0);
    }

    void close(Hole.Cause cause) {
        if (firstPart != null && (application == null || application.skipFiller(buffer, 0, size) < size)) {
            deferLoss(cause, firstPart.clock, lastPartClock, firstPart);
        }
        if (loss != null && !encrypted) {
            reportLoss(loss.noticed());
        }
        discard();
    }

    private PacketOutcome unknown(Payload data, Envelope packet) {
        http2 = http2 || OtherTrafficClassifier.isHttp2(data);
        return http2 ? PacketOutcome.HTTP2 : OtherTrafficClassifier.byPort(packet);
    }
}
