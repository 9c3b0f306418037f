package dev.lookback.testing;

import static dev.lookback.testing.Wire.*;

import dev.lookback.testing.Capture.Captured;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Carries messages over TCP, with a connection for each pair of sockets. */
public final class TcpPackets {
    private static final int FIN = 0x01;
    private static final int SYN = 0x02;
    private static final int ACK = 0x10;

    private final List<Captured> packets = new ArrayList<>();
    private final Map<String, Integer> next = new HashMap<>();
    private final List<Sent> openers = new ArrayList<>();
    private int firstSequence;

    public TcpPackets(int firstSequence) {
        this.firstSequence = firstSequence;
    }

    /** One segment for each message, between handshakes and FINs. */
    public static Capture of(List<Sent> segments) {
        return new TcpPackets(1000).send(segments).close().capture();
    }

    /**
     * Cuts each direction's bytes anew into pieces of up to {@code longest} bytes. A piece may run on into the next
     * message, but every message is still completed at its own time.
     */
    public static List<Sent> resegmented(List<Sent> messages, int longest, Random random) {
        List<Sent> pieces = new ArrayList<>();
        Map<String, Integer> sentEarly = new HashMap<>();
        for (int i = 0; i < messages.size(); i++) {
            Sent sent = messages.get(i);
            String following = messages.subList(i + 1, messages.size()).stream()
                    .filter(later -> later.direction().equals(sent.direction()))
                    .map(Sent::latin1)
                    .findFirst()
                    .orElse(" ");
            String bytes = sent.latin1() + following.substring(0, following.length() - 1);
            int at = sentEarly.getOrDefault(sent.direction(), 0);
            while (at < sent.latin1().length()) {
                int end = Math.min(bytes.length(), at + 1 + random.nextInt(longest));
                pieces.add(sent.withText(bytes.substring(at, end)));
                at = end;
            }
            sentEarly.put(sent.direction(), at - sent.latin1().length());
        }
        return pieces;
    }

    /** Sends each as one segment, after a handshake if its connection is new. */
    public TcpPackets send(List<Sent> segments) {
        for (Sent segment : segments) {
            if (!next.containsKey(segment.direction())) {
                Sent empty = segment.withText("");
                openers.add(empty);
                next.put(empty.direction(), firstSequence);
                add(empty, SYN);
                next.put(empty.reversed().direction(), firstSequence + 7);
                add(empty.reversed(), SYN | ACK);
                add(empty, ACK);
            }
            add(segment, ACK);
        }
        return this;
    }

    /** Closes every connection, so that the next segment on its ports opens another. */
    public TcpPackets close() {
        long now = packets.get(packets.size() - 1).time();
        for (Sent opener : openers) {
            add(opener.withTime(now), FIN | ACK);
            add(opener.withTime(now).reversed(), FIN | ACK);
            add(opener.withTime(now), ACK);
        }
        openers.clear();
        next.clear();
        firstSequence += 100_000;
        return this;
    }

    private void add(Sent sent, int flags) {
        int sequence = next.get(sent.direction());
        int acknowledged = next.getOrDefault(sent.reversed().direction(), 0);
        byte[] ports = join(u16(sent.sourcePort()), u16(sent.destinationPort()));
        byte[] tcp =
                join(ports, u32(sequence), u32(acknowledged), u8(0x50), u8(flags), hex("ffff 0000 0000"), sent.bytes());
        packets.add(new Captured(sent.time(), sent.ip(TCP, packets.size(), tcp)));
        next.put(sent.direction(), sequence + sent.bytes().length + ((flags & (SYN | FIN)) != 0 ? 1 : 0));
    }

    public Capture capture() {
        return new Capture(Capture.RAW_IP, List.copyOf(packets));
    }
}
