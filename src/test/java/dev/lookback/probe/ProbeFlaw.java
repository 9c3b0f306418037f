package dev.lookback.probe;

import static dev.lookback.support.Times.MILLISECOND;
import static dev.lookback.support.Times.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * One way in which a probe damages a generated capture, which is IPv4 over Ethernet.
 *
 * @param named a regular expression for what capture health must say
 */
record ProbeFlaw(String kind, String size, String named, UnaryOperator<Capture> damage) {
    private static final int SOURCE = 26;
    private static final int DESTINATION = 30;

    static Capture generated(List<String> flows, int sessions, Object... options) throws IOException {
        Path file = Files.createTempFile("lookback", ".pcap");
        try {
            Run run = Run.of("generate", flows, "-o", file, "--sessions", sessions, List.of(options));
            assertThat(run.status()).as(run.err()).isZero();
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
            bytes.order(bytes.get(0) == (byte) 0xa1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            long unit = bytes.getInt(0) == 0xa1b23c4d ? 1 : 1000;
            List<Captured> packets = new ArrayList<>();
            for (bytes.position(24); bytes.hasRemaining(); ) {
                long time = bytes.getInt() * SECOND + bytes.getInt() * unit;
                byte[] frame = new byte[bytes.getInt()];
                bytes.position(bytes.position() + 4).get(frame);
                packets.add(new Captured(time, frame));
            }
            return new Capture(1, packets);
        } finally {
            Files.delete(file);
        }
    }

    static int source(Captured packet) {
        return ByteBuffer.wrap(packet.bytes()).getInt(SOURCE);
    }

    static int destination(Captured packet) {
        return ByteBuffer.wrap(packet.bytes()).getInt(DESTINATION);
    }

    /** The host that gets the most packets. */
    static int server(Capture capture) {
        Map<Integer, Long> counts = new TreeMap<>();
        capture.packets().forEach(packet -> counts.merge(destination(packet), 1L, Long::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static long middle(Capture capture) {
        return capture.packets().get(capture.size() / 2).time();
    }

    static List<ProbeFlaw> all() {
        List<ProbeFlaw> flaws = new ArrayList<>(List.of(oneWay(true), oneWay(false), nat(0), nat(1000)));
        for (long offset : new long[] {-2, 3, -30, 400}) {
            flaws.add(twoClocks(offset * MILLISECOND, true));
        }
        flaws.add(twoClocks(-50 * MILLISECOND, false));
        for (long step : new long[] {-30, -600, -5000, 45_000, 86_400_000}) {
            flaws.add(step(step * MILLISECOND));
        }
        flaws.addAll(List.of(outage(3 * SECOND), loss(2), loss(10)));
        return flaws;
    }

    static ProbeFlaw oneWay(boolean toServer) {
        return new ProbeFlaw("one direction", toServer ? "in" : "out", "one-way|-gap", capture -> {
            int server = server(capture);
            return capture.without(packet -> (toServer ? source(packet) : destination(packet)) == server);
        });
    }

    static ProbeFlaw twoClocks(long offset, boolean sorted) {
        return new ProbeFlaw(
                "two clocks",
                offset / MILLISECOND + (sorted ? "ms" : "ms-unsorted"),
                "two clocks|out of order",
                capture -> {
                    int server = server(capture);
                    Capture shifted = capture.map(packet -> source(packet) == server ? packet.later(offset) : packet);
                    return sorted ? shifted.sorted() : shifted;
                });
    }

    static ProbeFlaw step(long size) {
        return new ProbeFlaw(
                size < 0 ? "step back" : "jump forward",
                size / MILLISECOND + "ms",
                "steps back|out of order|outage",
                capture -> {
                    long at = middle(capture);
                    return capture.map(packet -> packet.time() >= at ? packet.later(size) : packet);
                });
    }

    static ProbeFlaw outage(long length) {
        return new ProbeFlaw("outage", length / SECOND + "s", "outage|-gap", capture -> {
            long at = middle(capture);
            return capture.without(packet -> Math.abs(packet.time() - at) < length / 2);
        });
    }

    /** It needs some TCP or SCTP beside UDP, to show the loss. */
    static ProbeFlaw loss(int percent) {
        return new ProbeFlaw("loss", percent + "%", "-gap", capture -> {
            Random random = new Random(percent);
            return capture.without(packet -> random.nextInt(100) < percent);
        });
    }

    /** The server's address is translated, and its ports are raised by {@code ports}. */
    static ProbeFlaw nat(int ports) {
        return new ProbeFlaw("NAT", "ports+" + ports, "NAT", capture -> {
            int server = server(capture);
            return capture.flatMap(packet -> {
                ByteBuffer copy = ByteBuffer.wrap(packet.bytes().clone());
                for (int end = 0; end < 2; end++) {
                    if (copy.getInt(SOURCE + 4 * end) == server) {
                        copy.putInt(SOURCE + 4 * end, 0xc6336409);
                        copy.putShort(34 + 2 * end, (short) (copy.getShort(34 + 2 * end) + ports));
                    }
                }
                return Arrays.equals(copy.array(), packet.bytes())
                        ? List.of(packet)
                        : List.of(packet, packet.with(copy.array()).later(20_000));
            });
        });
    }

    @Override
    public String toString() {
        return kind + " " + size;
    }
}
