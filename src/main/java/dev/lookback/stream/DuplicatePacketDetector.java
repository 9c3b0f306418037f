package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.support.Bytes;
import dev.lookback.support.Times;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Finds a datagram that was captured twice: on two interfaces, a mirror port or two probes. It has the same ends, IP
 * identification and payload, and comes sooner than a protocol would retransmit.
 *
 * <p>A duplicate is dropped, so the bytes themselves are compared. Recent datagrams are kept in two generations. When the
 * newer one has covered the time window, or is full, the older one is forgotten and its buffer is used again. The copy of
 * a forgotten datagram is kept as a packet of its own.
 */
public final class DuplicatePacketDetector {
    /** How much later one probe may see a packet again. */
    public static final long ON_ONE_PROBE = 100 * Times.MILLISECOND;

    /** Probes' clocks differ, but this stays below SIP's T1, the shortest timer in use. */
    private static final long ACROSS_PROBES = 400 * Times.MILLISECOND;

    /** A small generation is kept past the window, which helps with packets that are out of order. */
    private static final int MIN_GENERATION_BYTES = 128 << 10;

    private static final int MAX_GENERATION_BYTES = 4 << 20;
    private static final int BYTES_PER_ENTRY = 160;

    private final CRC32C checksum = new CRC32C();
    private Generation newer = new Generation(new byte[0], Hole.ALWAYS);
    private Generation older = new Generation(new byte[0], Hole.ALWAYS);

    private static final class Generation {
        final Map<Datagram, Datagram> datagrams = new HashMap<>();
        final long start;
        byte[] payloads;
        int size;

        Generation(byte[] payloads, long start) {
            this.payloads = payloads;
            this.start = start;
        }
    }

    /** One sighting. It equals another sighting of the same datagram, whatever the time and the file. */
    private static final class Datagram {
        final long clock;
        final int file;
        final @Nullable Address source;
        final @Nullable Address destination;
        final long idAndPorts;
        final long position;
        final int hash;
        final int length;
        byte[] bytes;
        int from;

        Datagram(Envelope packet, long position, byte[] bytes, int from, int to, long checksum) {
            this.clock = packet.clock;
            this.file = packet.file;
            this.source = packet.ipSource;
            this.destination = packet.ipDestination;
            this.idAndPorts =
                    (long) packet.ipId << 32 | (packet.sourcePort & 0xffffL) << 16 | (packet.destinationPort & 0xffff);
            this.position = position;
            this.bytes = bytes;
            this.from = from;
            this.length = to - from;
            long ends = Bytes.mix(Objects.hashCode(source), (long) Objects.hashCode(destination) << 32);
            this.hash = (int) Bytes.mix(Bytes.mix(ends, idAndPorts), checksum << 32 ^ position);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Datagram that
                    && idAndPorts == that.idAndPorts
                    && position == that.position
                    && Objects.equals(source, that.source)
                    && Objects.equals(destination, that.destination)
                    && Arrays.equals(bytes, from, from + length, that.bytes, that.from, that.from + that.length);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /**
     * Whether this datagram was captured a moment ago.
     *
     * @param position a number that a copy must share too, such as a fragment's offset or a link's sequence number
     */
    public boolean isDuplicate(Envelope packet, long position, byte[] bytes, int from, int to) {
        checksum.reset();
        checksum.update(bytes, from, to - from);
        Datagram datagram = new Datagram(packet, position, bytes, from, to, checksum.getValue());
        Datagram first = newer.datagrams.get(datagram);
        first = first != null ? first : older.datagrams.get(datagram);
        if (first != null
                && Math.abs(packet.clock - first.clock) <= (packet.file == first.file ? ON_ONE_PROBE : ACROSS_PROBES)) {
            // A copy is not remembered, or a fast retransmission would pass for a copy of the copy.
            return true;
        }
        remember(datagram);
        return false;
    }

    private void remember(Datagram datagram) {
        int used = newer.size + BYTES_PER_ENTRY * newer.datagrams.size();
        if (used + datagram.length > MAX_GENERATION_BYTES
                || (used > MIN_GENERATION_BYTES && datagram.clock > newer.start + ACROSS_PROBES)) {
            Generation next = new Generation(older.payloads, datagram.clock);
            older = newer;
            newer = next;
        }
        newer.payloads = Bytes.room(newer.payloads, newer.size + datagram.length);
        System.arraycopy(datagram.bytes, datagram.from, newer.payloads, newer.size, datagram.length);
        datagram.bytes = newer.payloads;
        datagram.from = newer.size;
        newer.size += datagram.length;
        newer.datagrams.put(datagram, datagram);
    }
}
