package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.support.Bytes;
import dev.lookback.support.Times;
import java.util.Objects;

/**
 * Spots a datagram that was captured twice: on two interfaces, a mirror port or two probes. It has the same ends, IP
 * identification and payload, and comes sooner than a protocol would retransmit.
 */
public final class DuplicatePacketDetector {
    /** How much later one probe may see a packet again. */
    public static final long ON_ONE_PROBE = 100 * Times.MILLISECOND;
    /** Probes' clocks differ, but this stays below SIP's T1, the shortest timer in use. */
    private static final long ACROSS_PROBES = 400 * Times.MILLISECOND;
    /** The low bits of an expiry, less than a microsecond, tell which file the packet was in. */
    private static final long FILE_BITS = 0x3ff;

    private final RecentDigests seen = new RecentDigests();

    public boolean isDuplicate(Envelope packet, long payloadDigest) {
        long ends =
                (long) Objects.hashCode(packet.ipSource) << 32 ^ (Objects.hashCode(packet.ipDestination) & 0xffffffffL);
        long rest = (long) packet.ipId << 32 ^ (long) packet.sourcePort << 16 ^ (packet.destinationPort & 0xffff);
        long digest = Bytes.mix(Bytes.mix(payloadDigest, ends), rest);
        long expiry = ((packet.clock + ACROSS_PROBES) & ~FILE_BITS) | (packet.file & FILE_BITS);
        long before = seen.put(digest, expiry, packet.clock);
        if (before == RecentDigests.ABSENT) {
            return false;
        }
        boolean sameFile = (before & FILE_BITS) == (expiry & FILE_BITS);
        boolean duplicate = Math.abs(expiry - before) <= (sameFile ? ON_ONE_PROBE : ACROSS_PROBES);
        if (duplicate) {
            // Measure from the first sighting, or a fast retransmission would pass for a copy of the copy.
            var unused = seen.put(digest, before, packet.clock);
        }
        return duplicate;
    }
}
