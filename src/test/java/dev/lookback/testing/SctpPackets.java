package dev.lookback.testing;

import static dev.lookback.testing.Wire.*;

import dev.lookback.support.Bytes;
import dev.lookback.testing.Capture.Captured;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Carries messages over SCTP, with an association for each pair of sockets and a SACK for each packet of data. */
public final class SctpPackets {
    /** Close enough to the end of the number space for a short trace to wrap. */
    private static final int FIRST_TSN = -3;

    private final List<Captured> packets = new ArrayList<>();
    private final Map<String, Integer> nextTsn = new HashMap<>();
    private final Map<String, Integer> streamSequence = new HashMap<>();
    private final int payloadId;
    private final int longestChunk;

    public SctpPackets(int payloadId, int longestChunk) {
        this.payloadId = payloadId;
        this.longestChunk = longestChunk;
    }

    /** One chunk and packet for each message, with payload id 0. */
    public static Capture of(List<Sent> messages) {
        return new SctpPackets(0, 60_000).send(messages).capture();
    }

    /** Sends each chunk in a packet of its own. */
    public SctpPackets send(List<Sent> messages) {
        messages.forEach(message -> chunks(message).forEach(chunk -> add(message, chunk)));
        return this;
    }

    /** Sends all the chunks of messages that go the same way in one packet. */
    public SctpPackets bundle(List<Sent> messages) {
        add(
                messages.get(0),
                join(messages.stream().flatMap(one -> chunks(one).stream()).toArray(byte[][]::new)));
        return this;
    }

    private List<byte[]> chunks(Sent message) {
        if (!nextTsn.containsKey(message.direction())) {
            initiate(message, 1, 0);
            initiate(message.reversed(), 2, tag(message.reversed()));
        }
        byte[] bytes = message.bytes();
        byte[] stream = join(u16(0), u16(streamSequence.merge(message.direction(), 1, Integer::sum) - 1));
        List<byte[]> chunks = new ArrayList<>();
        for (int from = 0; from < bytes.length; from += longestChunk) {
            int to = Math.min(bytes.length, from + longestChunk);
            int flags = (from == 0 ? 2 : 0) | (to == bytes.length ? 1 : 0);
            int tsn = nextTsn.merge(message.direction(), 1, Integer::sum) - 1;
            chunks.add(chunk(0, flags, join(u32(tsn), stream, u32(payloadId), Arrays.copyOfRange(bytes, from, to))));
        }
        return chunks;
    }

    private void initiate(Sent way, int type, int tag) {
        nextTsn.put(way.direction(), FIRST_TSN);
        packet(way, tag, chunk(type, 0, join(u32(tag(way.reversed())), hex("0000ffff 0001 0001"), u32(FIRST_TSN))));
    }

    private void add(Sent way, byte[] chunks) {
        packet(way, tag(way), chunks);
        int last = 0;
        for (int at = 0; at < chunks.length; at += (Bytes.u16(chunks, at + 2) + 3) & ~3) {
            last = Bytes.i32(chunks, at + 4);
        }
        packet(way.reversed(), tag(way.reversed()), chunk(3, 0, join(u32(last), hex("0000ffff 0000 0000"))));
    }

    private static int tag(Sent way) {
        return way.direction().hashCode() | 1;
    }

    private static byte[] chunk(int type, int flags, byte[] value) {
        return padded(join(u8(type), u8(flags), u16(4 + value.length), value));
    }

    private void packet(Sent way, int tag, byte[] chunks) {
        byte[] sctp = join(u16(way.sourcePort()), u16(way.destinationPort()), u32(tag), u32(0), chunks);
        packets.add(new Captured(way.time(), way.ip(SCTP, packets.size(), sctp)));
    }

    public Capture capture() {
        return new Capture(Capture.RAW_IP, List.copyOf(packets));
    }
}
