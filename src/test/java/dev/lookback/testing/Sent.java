package dev.lookback.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lookback.event.address.Address;
import dev.lookback.input.capture.Packet;
import dev.lookback.input.capture.PacketReader;
import dev.lookback.input.capture.TraceStream;
import dev.lookback.support.Bytes;
import dev.lookback.support.Times;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What one node sent to another, before any transport carries it.
 *
 * @param time nanoseconds since 1970
 */
public record Sent(long time, String source, int sourcePort, String destination, int destinationPort, String latin1) {
    /** When made-up traces start: 2025-06-15T15:06:40Z. */
    public static final long START = 1_750_000_000 * Times.SECOND;

    public static long at(long millisecond) {
        return START + millisecond * Times.MILLISECOND;
    }

    /** A SIP OPTIONS request. */
    public static Sent request(long millisecond, String source, String destination, String callId) {
        String text = """
                OPTIONS sip:b@example.net SIP/2.0
                Via: SIP/2.0/UDP a.example.net;branch=z9hG4bK%1$s
                Max-Forwards: 70
                From: <sip:a@example.net>;tag=1
                To: <sip:b@example.net>
                Call-ID: %1$s
                CSeq: 1 OPTIONS
                Content-Length: 0

                """.formatted(callId).replace("\n", "\r\n");
        return new Sent(at(millisecond), source, 5060, destination, 5060, text);
    }

    /** The 200 to a {@link #request}. */
    public Sent answer(long millisecond) {
        return reversed()
                .withTime(at(millisecond))
                .withText(latin1.replaceFirst(".*", "SIP/2.0 200 OK").replaceFirst("To: .*", "$0;tag=2"));
    }

    /** The UDP and TCP payloads of a file in sample-traces. */
    public static List<Sent> sample(String name) {
        List<Sent> all = new ArrayList<>();
        try (TraceStream stream = TraceStream.open(name, Files.newInputStream(Path.of("sample-traces", name)));
                PacketReader reader = PacketReader.open(stream.format(), stream.content())) {
            for (Packet packet = new Packet(); reader.next(packet); ) {
                byte[] ip = Arrays.copyOfRange(packet.bytes, packet.offset + 14, packet.offset + packet.length);
                int start = 20 + (ip[9] == Wire.UDP ? 8 : 4 * (Bytes.u8(ip, 32) >> 4));
                if (start < ip.length) {
                    all.add(new Sent(
                            packet.time,
                            Address.of(ip, 12, 4).toString(),
                            Bytes.u16(ip, 20),
                            Address.of(ip, 16, 4).toString(),
                            Bytes.u16(ip, 22),
                            new String(ip, start, ip.length - start, ISO_8859_1)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }

    public byte[] bytes() {
        return latin1.getBytes(ISO_8859_1);
    }

    public Sent withBytes(byte[] bytes) {
        return withText(new String(bytes, ISO_8859_1));
    }

    public Sent withText(String text) {
        return new Sent(time, source, sourcePort, destination, destinationPort, text);
    }

    public Sent withTime(long newTime) {
        return new Sent(newTime, source, sourcePort, destination, destinationPort, latin1);
    }

    public Sent withPorts(int from, int to) {
        return new Sent(time, source, from, destination, to, latin1);
    }

    public Sent reversed() {
        return new Sent(time, destination, destinationPort, source, sourcePort, latin1);
    }

    /** The same between IPv6 addresses that end as the IPv4 ones do. */
    public Sent overIpv6() {
        UnaryOperator<String> v6 = v4 -> "2001:db8::" + v4.substring(v4.lastIndexOf('.') + 1);
        return new Sent(time, v6.apply(source), sourcePort, v6.apply(destination), destinationPort, latin1);
    }

    /** The same for all that goes this way between these two sockets. */
    public String direction() {
        return source + " " + sourcePort + " " + destination + " " + destinationPort;
    }

    /** An IP packet between the two ends. */
    public byte[] ip(int protocol, int id, byte[] payload) {
        return Wire.ip(source, destination, protocol, id, payload);
    }

    public byte[] udp() {
        return Wire.udp(sourcePort, destinationPort, bytes());
    }
}
