package dev.lookback.testing;

import java.io.ByteArrayOutputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Writes packet headers. Checksums are left zero, as offload leaves them. */
public final class Wire {
    public static final int TCP = 6;
    public static final int UDP = 17;
    public static final int SCTP = 132;

    private Wire() {}

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    /** Hexadecimal digits, which spaces may separate. */
    public static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    public static byte[] u8(int value) {
        return new byte[] {(byte) value};
    }

    public static byte[] u16(int value) {
        return ByteBuffer.allocate(2).putShort((short) value).array();
    }

    public static byte[] u32(long value) {
        return ByteBuffer.allocate(4).putInt((int) value).array();
    }

    /** With zeros up to a multiple of four bytes. */
    public static byte[] padded(byte[] bytes) {
        return Arrays.copyOf(bytes, (bytes.length + 3) & ~3);
    }

    /** A literal IPv4 or IPv6 address. */
    public static byte[] address(String literal) {
        try {
            return InetAddress.getByName(literal).getAddress();
        } catch (UnknownHostException e) {
            throw new AssertionError(e);
        }
    }

    public static byte[] ethernet(int type, byte[] payload) {
        return join(hex("020000000002 020000000001"), u16(type), payload);
    }

    /** An Ethernet frame around an IP packet. */
    public static byte[] ethernet(byte[] ip) {
        return ethernet(isV6(ip) ? 0x86dd : 0x0800, ip);
    }

    private static boolean isV6(byte[] ip) {
        return ip[0] >> 4 == 6;
    }

    /** An IPv4 or IPv6 packet, as the addresses are. Only IPv4 has a place for the id. */
    public static byte[] ip(String source, String destination, int protocol, int id, byte[] payload) {
        byte[] header = source.contains(":")
                ? join(hex("60000000"), u16(payload.length), u8(protocol), u8(64))
                : join(hex("4500"), u16(20 + payload.length), u16(id), hex("0000 40"), u8(protocol), u16(0));
        return join(header, address(source), address(destination), payload);
    }

    public static int ipPayloadLength(byte[] ip) {
        return ip.length - (isV6(ip) ? 40 : 20);
    }

    /** The fragment with a range of the payload of a packet that {@link #ip} made. */
    public static byte[] fragment(byte[] ip, int id, int from, int to) {
        int header = ip.length - ipPayloadLength(ip);
        int more = header + to < ip.length ? 1 : 0;
        byte[] part = Arrays.copyOfRange(ip, header + from, header + to);
        ByteBuffer head = ByteBuffer.wrap(Arrays.copyOf(ip, header));
        if (isV6(ip)) {
            head.put(4, u16(8 + part.length)).put(6, u8(44));
            return join(head.array(), u8(ip[6]), u8(0), u16(from | more), u32(id), part);
        }
        head.put(2, u16(header + part.length)).put(4, u16(id)).put(6, u16(more << 13 | from / 8));
        return join(head.array(), part);
    }

    public static byte[] udp(int sourcePort, int destinationPort, byte[] payload) {
        return join(u16(sourcePort), u16(destinationPort), u16(8 + payload.length), u16(0), payload);
    }
}
