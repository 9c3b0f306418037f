package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.support.Bytes;
import dev.lookback.support.Times;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Finds a datagram that was captured twice: on two interfaces, a mirror port or two probes. It has the same ends, IP
 * identification and payload, and comes sooner than a protocol would retransmit.
 *
 * <p>A duplicate is dropped, so the bytes themselves are compared. Recent datagrams are kept in two generations. When the
 * newer one has covered the time window, or is full, the older one is forgotten and its buffer is used again. The copy of
 * a forgotten datagram is kept as a packet of its own. Every datagram comes here, and objects in a HashMap were slower.
 */
public final class DuplicatePacketDetector {
    /** How much later one probe may see a packet again. */
    public static final long ON_ONE_PROBE = 100 * Times.MILLISECOND;

    /** Probes' clocks differ, but this stays below SIP's T1, the shortest timer in use. */
    private static final long ACROSS_PROBES = 400 * Times.MILLISECOND;

    /** A small generation is kept past the window, in case packets turn out to be out of order. */
    private static final int MIN_GENERATION_BYTES = 128 << 10;

    private static final int MAX_GENERATION_BYTES = 4 << 20;

    /** By then a capture whose interfaces are written in turns has shown how far out of order it is. */
    private static final long WARM_UP = 10 * Times.SECOND;

    // A record starts with three words. The rest is what a copy must share: the ends, the position and the payload.
    private static final int LENGTH_AND_LINK = 0;
    private static final int HASH_AND_FILE = 8;
    private static final int CLOCK = 16;
    private static final int HEADER = 24;

    private final TraceClock clock;
    private final NatDetector nat;
    private final boolean severalFiles;
    private final CRC32C checksum = new CRC32C();
    private Generation newer = new Generation(new byte[0], 0, Hole.ALWAYS);
    private Generation older = new Generation(new byte[0], 0, Hole.ALWAYS);

    DuplicatePacketDetector(TraceClock clock, NatDetector nat, boolean severalFiles) {
        this.nat = nat;
        this.clock = clock;
        this.severalFiles = severalFiles;
    }

    /** Records in one array, and a hash table of their offsets. Each record links to the one before it in its bucket. */
    private static final class Generation {
        final long start;
        final int[] buckets;

        /** A bit for each record's hash. Most look-ups end here, without a cache miss on a record. */
        final long[] hashBits;

        byte[] bytes;
        int count;

        /** No record is at offset 0, which ends a chain. */
        int size = 8;

        Generation(byte[] bytes, int expectedCount, long start) {
            this.bytes = bytes;
            this.buckets = new int[Math.max(1024, 4 * Integer.highestOneBit(expectedCount))];
            this.hashBits = new long[buckets.length / 4];
            this.start = start;
        }

        void add(long word) {
            if (size + 8 > bytes.length) {
                bytes = Bytes.room(bytes, size + 8);
            }
            Bytes.setWord(bytes, size, word);
            size += 8;
        }

        void add(byte[] more, int from, int to) {
            bytes = Bytes.room(bytes, size + to - from);
            System.arraycopy(more, from, bytes, size, to - from);
            size += to - from;
        }

        void add(@Nullable Address address) {
            if (address != null && address.isIp() && !address.isIpv6()) {
                add((long) address.toIpv4() << 32);
            } else {
                byte[] spelling = address == null
                        ? new byte[0]
                        : address.isIp() ? address.toBytes() : Bytes.of(address.toString());
                add(spelling.length + 1L);
                add(spelling, 0, spelling.length);
            }
        }

        /** The offset of the latest record with the same content as the one in this range; 0 if there is none. */
        int find(byte[] record, int from, int to, int hash) {
            if ((hashBits[(hash >>> 6) & (hashBits.length - 1)] & (1L << hash)) == 0) {
                return 0;
            }
            for (int at = buckets[hash & (buckets.length - 1)];
                    at != 0;
                    at = (int) Bytes.word(bytes, at + LENGTH_AND_LINK)) {
                int end = at + (int) (Bytes.word(bytes, at + LENGTH_AND_LINK) >>> 32);
                if (Bytes.word(bytes, at + HASH_AND_FILE) >> 32 == hash
                        && Arrays.equals(bytes, at + HEADER, end, record, from + HEADER, to)) {
                    return at;
                }
            }
            return 0;
        }

        boolean isRecent(int at, Envelope packet) {
            boolean sameFile = (int) Bytes.word(bytes, at + HASH_AND_FILE) == packet.file;
            return Math.abs(packet.clock - Bytes.word(bytes, at + CLOCK)) <= (sameFile ? ON_ONE_PROBE : ACROSS_PROBES);
        }

        /** Fills in the header of the last record, and enters it in the table. */
        void index(int at, int hash, Envelope packet) {
            int bucket = hash & (buckets.length - 1);
            Bytes.setWord(bytes, at + LENGTH_AND_LINK, (long) (size - at) << 32 | buckets[bucket]);
            Bytes.setWord(bytes, at + HASH_AND_FILE, (long) hash << 32 | packet.file);
            Bytes.setWord(bytes, at + CLOCK, packet.clock);
            buckets[bucket] = at;
            hashBits[(hash >>> 6) & (hashBits.length - 1)] |= 1L << hash;
            count++;
        }
    }

    /**
     * Whether this datagram was captured a moment ago.
     *
     * @param position a number that a copy must share too, such as a fragment's offset or a link's sequence number
     */
    public boolean isDuplicate(Envelope packet, long position, byte[] payload, int from, int to) {
        return isKnown(packet, position, payload, from, to, checksum(payload, from, to), true);
    }

    /** The same for a packet of UDP, TCP or SCTP, which may have been captured on the other side of a NAT. */
    boolean isDuplicateOnEitherSide(Envelope packet, long position, byte[] payload, int from, int to) {
        nat.translate(packet);
        long checked = checksum(payload, from, to);
        // TCP's two random sequence numbers tell as much as a payload.
        int length = to - from + (position == Envelope.ABSENT ? 0 : 16);
        NatDetector.Flow twin = nat.twinOf(packet, Bytes.mix(checked, position), length);
        if (twin != null) {
            Envelope translated = packet.copy();
            twin.applyTo(translated);
            if (isKnown(translated, position, payload, from, to, checked, false)) {
                nat.learn(packet, twin);
                return true;
            }
        }
        return isKnown(packet, position, payload, from, to, checked, true);
    }

    private long checksum(byte[] payload, int from, int to) {
        checksum.reset();
        checksum.update(payload, from, to - from);
        return checksum.getValue();
    }

    private boolean isKnown(
            Envelope packet, long position, byte[] payload, int from, int to, long checked, boolean remember) {
        if (newer.size + to - from > MAX_GENERATION_BYTES
                || (newer.size > MIN_GENERATION_BYTES && packet.clock > newer.start + window())) {
            // A buffer that a busier time made large is given back.
            byte[] buffer = older.bytes.length <= 3 * newer.size ? older.bytes : new byte[newer.size];
            Generation next = new Generation(buffer, newer.count, packet.clock);
            older = newer;
            newer = next;
        }
        int at = newer.size;
        newer.size += HEADER;
        newer.add(packet.ipSource);
        newer.add(packet.ipDestination);
        long idAndPorts =
                (long) packet.ipId << 32 | (packet.sourcePort & 0xffffL) << 16 | (packet.destinationPort & 0xffff);
        newer.add(idAndPorts);
        newer.add(position);
        long ends = Objects.hashCode(packet.ipSource) * 31L + Objects.hashCode(packet.ipDestination);
        int hash = (int) Bytes.mix(Bytes.mix(ends << 32 ^ checked, idAndPorts), position);
        newer.add(payload, from, to);

        int inNewer = newer.find(newer.bytes, at, newer.size, hash);
        int inOlder = inNewer != 0 ? 0 : older.find(newer.bytes, at, newer.size, hash);
        boolean known =
                inNewer != 0 ? newer.isRecent(inNewer, packet) : inOlder != 0 && older.isRecent(inOlder, packet);
        if (known || !remember) {
            // A copy is not remembered, or a fast retransmission would pass for a copy of the copy.
            newer.size = at;
            return known;
        }
        newer.index(at, hash, packet);
        return false;
    }

    /** How long to remember a datagram. The shorter window stays in the processor's cache, which shows in a long run. */
    private long window() {
        return clock.disorder()
                + (severalFiles || clock.latest() - clock.first() < WARM_UP ? ACROSS_PROBES : ON_ONE_PROBE);
    }
}
