package dev.lookback.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lookback.support.Times;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A capture that a test makes up. It starts as raw IP packets, and each change gives a new capture. */
public record Capture(int linkType, List<Captured> packets) {
    public static final int RAW_IP = 101;

    /** One packet, its time in nanoseconds since 1970. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Captured(long time, byte[] bytes, int wireLength) {
        public Captured(long time, byte[] bytes) {
            this(time, bytes, bytes.length);
        }

        public Captured with(byte[] other) {
            return new Captured(time, other);
        }

        public Captured later(long nanos) {
            return new Captured(time + nanos, bytes, wireLength);
        }

        public Captured snapped(int length) {
            return new Captured(time, Arrays.copyOf(bytes, Math.min(length, bytes.length)), wireLength);
        }

        public boolean holds(String text) {
            return new String(bytes, ISO_8859_1).contains(text);
        }
    }

    public static Capture udp(List<Sent> messages) {
        List<Captured> packets = new ArrayList<>();
        messages.forEach(sent -> packets.add(new Captured(sent.time(), sent.ip(Wire.UDP, packets.size(), sent.udp()))));
        return new Capture(RAW_IP, packets);
    }

    /** A frame for each message, on a link of this type. */
    public static Capture of(int linkType, List<Sent> messages, Function<Sent, byte[]> frame) {
        return new Capture(
                linkType,
                messages.stream()
                        .map(sent -> new Captured(sent.time(), frame.apply(sent)))
                        .toList());
    }

    /** Puts each packet in a frame of another link type. */
    public Capture over(int newLinkType, UnaryOperator<byte[]> wrap) {
        return new Capture(newLinkType, map(packet -> packet.with(wrap.apply(packet.bytes()))).packets);
    }

    public Capture map(UnaryOperator<Captured> change) {
        return flatMap(packet -> List.of(change.apply(packet)));
    }

    public Capture flatMap(Function<Captured, List<Captured>> change) {
        return new Capture(
                linkType, packets.stream().map(change).flatMap(List::stream).toList());
    }

    public Capture without(Predicate<Captured> lost) {
        return flatMap(packet -> lost.test(packet) ? List.of() : List.of(packet));
    }

    public Capture slice(int from, int to) {
        return new Capture(linkType, packets.subList(from, to));
    }

    /** Lets a test move, add and remove packets. */
    public Capture edit(Consumer<List<Captured>> editor) {
        List<Captured> edited = new ArrayList<>(packets);
        editor.accept(edited);
        return new Capture(linkType, edited);
    }

    public Capture sorted() {
        return edit(all -> all.sort(Comparator.comparingLong(Captured::time)));
    }

    public int size() {
        return packets.size();
    }

    /** As a little-endian pcap file in microseconds. */
    public byte[] pcap() {
        return pcap(ByteOrder.LITTLE_ENDIAN, 0xa1b2c3d4);
    }

    /** As the kind of pcap file that a magic number stands for. */
    public byte[] pcap(ByteOrder order, int magic) {
        int extra = magic == 0xa1b2cd34 ? 8 : 0;
        int unit = magic == 0xa1b23c4d ? 1 : 1000;
        int size = 24
                + packets.stream()
                        .mapToInt(packet -> 16 + extra + packet.bytes().length)
                        .sum();
        ByteBuffer file = ByteBuffer.allocate(size).order(order);
        file.putInt(magic)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0)
                .putInt(262144)
                .putInt(linkType);
        for (Captured packet : packets) {
            file.putInt((int) (packet.time() / Times.SECOND)).putInt((int) (packet.time() % Times.SECOND / unit));
            file.putInt(packet.bytes().length)
                    .putInt(packet.wireLength())
                    .put(new byte[extra])
                    .put(packet.bytes());
        }
        return file.array();
    }

    public Path file() {
        return file("trace.pcap");
    }

    public Path file(String name) {
        return Scratch.file(name, pcap());
    }
}
