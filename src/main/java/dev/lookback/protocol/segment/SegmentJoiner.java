package dev.lookback.protocol.segment;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.protocol.spi.Dissector.Segment;
import dev.lookback.stream.PendingGaps;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Times;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.Payload;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins the segments of one protocol, which come in order. Data that lacks one of its segments is a hole. */
public final class SegmentJoiner {
    private static final int MAX_SERIES = 1024;
    private static final int MAX_BYTES = 32 << 10;

    /** How soon a segment may be seen again, as a transfer point passes it on. */
    private static final long RELAY_TIME = Times.SECOND / 2;

    /** The hop is part of it, since a transfer point passes segments on between the same point codes. */
    private record Key(
            List<Long> numbers,
            @Nullable Address source,
            @Nullable Address destination,
            @Nullable Address hopSource,
            @Nullable Address hopDestination) {}

    /** The segments of one piece of data. It is kept when it is over, so that late segments are known. */
    private static final class Series {
        final List<Envelope> packets = new ArrayList<>();
        ByteArrayOutputStream joined = new ByteArrayOutputStream(0);
        byte[] last = {};
        long lastRemaining;
        long lastClock;
        boolean isLost;

        /** Null once the series is complete or lost. */
        PendingGaps.@Nullable Gap wait;
    }

    private final ApplicationProtocol protocol;
    private final StreamBuilder output;
    private final Map<Key, Series> byKey = new LinkedHashMap<>();

    public SegmentJoiner(ApplicationProtocol protocol, StreamBuilder output) {
        this.protocol = protocol;
        this.output = output;
    }

    /** Takes a segment, and returns the whole data if this one completes it. */
    public @Nullable Payload add(Segment segment, Envelope packet) {
        Payload bytes = segment.payload();
        if (byKey.isEmpty() && !segment.hasMore() && segment.mayBeFirst()) {
            return bytes;
        }
        Key key = new Key(segment.key(), packet.source, packet.destination, packet.ipSource, packet.ipDestination);
        Series series = byKey.get(key);
        if (series != null && isCopy(segment, series, packet)) {
            return null;
        }
        boolean continues = series != null && series.wait != null && follows(segment, series);
        if (series == null || !continues) {
            if (series != null && series.isLost && isRestOf(segment, series, packet)) {
                series.isLost = segment.hasMore();
                return null;
            } else if (series != null && series.wait != null) {
                lose(series, Hole.Cause.INCOMPLETE, packet.clock);
                if (!segment.mayBeFirst()) {
                    return null;
                }
            }
            if (!segment.hasMore() && segment.mayBeFirst()) {
                return bytes;
            }
            series = start(key, packet);
        }
        series.packets.add(packet.copy());
        series.joined.write(bytes.bytes, bytes.at, bytes.length());
        series.last = bytes.copy().bytes;
        series.lastRemaining = segment.remaining();
        series.lastClock = packet.clock;
        if (bytes.missing > 0) {
            lose(series, Hole.Cause.SNAP_LENGTH, packet.clock);
        } else if (!continues && !segment.mayBeFirst()) {
            lose(series, Hole.Cause.INCOMPLETE, packet.clock);
        } else if (series.joined.size() > MAX_BYTES) {
            lose(series, Hole.Cause.LIMIT, packet.clock);
        } else if (!segment.hasMore()) {
            byte[] whole = series.joined.toByteArray();
            series.packets.forEach(part -> output.part(part.file, part.frame, packet));
            end(series);
            return Payload.of(whole, 0, whole.length, 0);
        }
        series.isLost &= segment.hasMore();
        return null;
    }

    /** Equal segments may also follow each other in earnest, unless they are numbered. */
    private static boolean isCopy(Segment segment, Series series, Envelope packet) {
        Payload bytes = segment.payload();
        return segment.isNumbered()
                && segment.remaining() == series.lastRemaining
                && packet.clock - series.lastClock <= RELAY_TIME
                && Arrays.equals(series.last, 0, series.last.length, bytes.bytes, bytes.at, bytes.end);
    }

    private static boolean follows(Segment segment, Series series) {
        return !segment.isNumbered() || (!segment.mayBeFirst() && segment.remaining() == series.lastRemaining - 1);
    }

    private static boolean isRestOf(Segment segment, Series lost, Envelope packet) {
        return packet.clock - lost.lastClock <= PendingGaps.PATIENCE
                && (!segment.isNumbered() || !segment.mayBeFirst());
    }

    private Series start(Key key, Envelope packet) {
        byKey.remove(key);
        if (byKey.size() == MAX_SERIES) {
            Series oldest = byKey.remove(byKey.keySet().iterator().next());
            if (oldest != null && oldest.wait != null) {
                lose(oldest, Hole.Cause.LIMIT, packet.clock);
            }
        }
        Series series = new Series();
        series.wait = output.gaps()
                .open(
                        packet.clock,
                        packet.clock + PendingGaps.PATIENCE,
                        () -> lose(series, Hole.Cause.INCOMPLETE, series.lastClock));
        byKey.put(key, series);
        return series;
    }

    private void lose(Series series, Hole.Cause cause, long until) {
        Envelope first = series.packets.get(0);
        end(series);
        series.isLost = true;
        protocol.lost(cause, first.clock, until, first);
    }

    private void end(Series series) {
        output.gaps().close(series.wait);
        series.wait = null;
        series.packets.clear();
        series.joined = new ByteArrayOutputStream(0);
    }
}
