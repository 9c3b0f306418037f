package dev.lookback.event.address;

import dev.lookback.support.Bytes;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An IP address, a point code, or any text that a log gave as an address. The canonical text of an IP address is made on first use. */
public final class Address {
    /** 4 or 16 bytes, or 0 if it is no IP address. */
    private final int length;

    private final long high;
    private final long low;
    private @Nullable String text;
    private @Nullable String shown;

    private Address(int length, long high, long low, @Nullable String text) {
        this.length = length;
        this.high = high;
        this.low = low;
        this.text = text;
    }

    /** A point code. Its value is its number, but ANSI's are shown in their three parts. */
    public static Address ofPointCode(long code, boolean ansi) {
        Address address = parse(Long.toString(code));
        address.shown = ansi ? (code >> 16) + "-" + (code >> 8 & 0xff) + "-" + (code & 0xff) : null;
        return address;
    }

    /** The text for reports. It differs from {@link #toString} only for an ANSI point code. */
    public String shown() {
        return shown != null ? shown : toString();
    }

    /** The IPv4 or IPv6 address in 4 or 16 bytes. */
    public static Address of(byte[] bytes, int from, int length) {
        return length == 4
                ? new Address(4, 0, Bytes.u32(bytes, from), null)
                : new Address(16, Bytes.number(bytes, from, from + 8), Bytes.number(bytes, from + 8, from + 16), null);
    }

    public static Address parse(String text) {
        byte[] ip = text.indexOf('.') < 0 && text.indexOf(':') < 0 ? null : IpAddressFormat.parse(text);
        return ip == null ? new Address(0, 0, text.hashCode(), text) : of(ip, 0, ip.length);
    }

    public boolean isIp() {
        return length > 0;
    }

    public boolean isIpv6() {
        return length == 16;
    }

    /** The address in network order; empty if it is no IP address. */
    public byte[] toBytes() {
        return Arrays.copyOfRange(
                ByteBuffer.allocate(16).putLong(high).putLong(low).array(), 16 - length, 16);
    }

    /** Whether this address starts with the first {@code bits} bits of {@code network}. */
    public boolean isIn(Address network, int bits) {
        int same = high != network.high
                ? Long.numberOfLeadingZeros(high ^ network.high)
                : 64 + Long.numberOfLeadingZeros(low ^ network.low);
        return isIp() && length == network.length && same - 8 * (16 - length) >= bits;
    }

    /** The four bytes of an IPv4 address as one number. */
    public int toIpv4() {
        return (int) low;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Address address
                && low == address.low
                && high == address.high
                && length == address.length
                && (isIp() || toString().equals(address.toString()));
    }

    @Override
    public int hashCode() {
        return (int) (Bytes.mix(high, low) >>> 32);
    }

    @Override
    public String toString() {
        String known = text;
        if (known == null) {
            known = IpAddressFormat.format(toBytes());
            text = known;
        }
        return known;
    }
}
