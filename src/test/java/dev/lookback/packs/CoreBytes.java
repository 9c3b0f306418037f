package dev.lookback.packs;

import dev.lookback.testing.Scratch;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;

/** Builds a raw-IP capture of the mobile core's UDP protocols, in hexadecimal, from the figures of the standards. */
final class CoreBytes {
    private final StringBuilder hex = new StringBuilder("a1b2c3d40002000400000000000000000000ffff00000065");
    private int packets;
    private long millis;

    /** Adds a datagram between two of the hosts 10.0.0.N, 1 ms after the last. */
    CoreBytes send(int from, int to, int port, String payload) {
        return add(udp(host(from), host(to), port, payload, ++packets));
    }

    /** The same between two of the hosts 2001:db8::N. */
    CoreBytes sendOverIpv6(int from, int to, int port, String payload) {
        return add(udp(ipv6Host(from), ipv6Host(to), port, payload, 0));
    }

    private CoreBytes add(String packet) {
        int size = packet.length() / 2;
        millis++;
        hex.append("%08x%08x%08x%08x".formatted(0x60000000 + millis / 1000, millis % 1000 * 1000, size, size))
                .append(packet);
        return this;
    }

    CoreBytes pause(int seconds) {
        millis += 1000L * seconds;
        return this;
    }

    Path file() {
        return Scratch.file("core.pcap", HexFormat.of().parseHex(hex));
    }

    static String host(int number) {
        return "0a0000%02x".formatted(number);
    }

    static String ipv6Host(int number) {
        return "20010db8%024x".formatted(number);
    }

    /** The length of the addresses decides the version of IP. */
    static String udp(String from, String to, int port, String payload, int id) {
        int size = 8 + payload.length() / 2;
        String start = from.length() == 8
                ? "4500%04x%04x000040110000".formatted(20 + size, id)
                : "60000000%04x1140".formatted(size);
        return start + from + to + "%04x%04x%04x0000".formatted(port, port, size) + payload;
    }

    static String text(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.US_ASCII));
    }

    /** A GTPv1 message with a sequence number (TS 29.060 §6). */
    static String gtpv1(int type, int teid, int sequence, String ies) {
        return "32%02x%04x%08x%04x0000%s".formatted(type, 4 + ies.length() / 2, teid, sequence, ies);
    }

    /** A GTPv1 IE of a type from 128 on. */
    static String tlv(int type, String value) {
        return "%02x%04x%s".formatted(type, value.length() / 2, value);
    }

    static String gtpv2(int type, int teid, int sequence, String ies) {
        return "48%02x%04x%08x%06x00%s".formatted(type, 8 + ies.length() / 2, teid, sequence, ies);
    }

    static String ie(int type, int instance, String value) {
        return "%02x%04x%02x%s".formatted(type, value.length() / 2, instance, value);
    }

    static String pfcp(int type, long seid, int sequence, String ies) {
        return "21%02x%04x%016x%06x00%s".formatted(type, 12 + ies.length() / 2, seid, sequence, ies);
    }

    /** A PFCP IE. */
    static String ie(int type, String value) {
        return "%04x%04x%s".formatted(type, value.length() / 2, value);
    }
}
