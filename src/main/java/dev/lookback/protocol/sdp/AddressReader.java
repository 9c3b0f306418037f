package dev.lookback.protocol.sdp;

import dev.lookback.event.address.Address;

/** Reads the addresses in descriptions. A trace has too many IPv4 addresses for a cache, and they are quick to read. */
final class AddressReader {
    private static final int OCTETS = 4;

    private final TextCache<Address> others = new TextCache<>(1024, Address::parse);
    private final byte[] octets = new byte[OCTETS];

    Address read(byte[] text, int from, int to) {
        int at = from;
        for (int i = 0; i < OCTETS; i++) {
            int start = at;
            int octet = 0;
            while (at < to && at < start + 3 && text[at] >= '0' && text[at] <= '9') {
                octet = 10 * octet + text[at++] - '0';
            }
            boolean ends = i == OCTETS - 1 ? at == to : at < to && text[at] == '.';
            if (!ends || at == start || octet > 0xff || (text[start] == '0' && at > start + 1)) {
                return others.get(text, from, to);
            }
            octets[i] = (byte) octet;
            at++;
        }
        return Address.of(octets, 0, OCTETS);
    }
}
