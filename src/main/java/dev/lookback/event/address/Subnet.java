package dev.lookback.event.address;

import dev.lookback.support.Numbers;
import org.jspecify.annotations.Nullable;

/** The IP addresses that share a prefix. */
public record Subnet(Address network, int bits) {

    /** The subnet written as {@code 10.0.0.0/8}, or null if the text is no such thing. */
    public static @Nullable Subnet parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return null;
        }
        Address network = Address.parse(text.substring(0, slash));
        int bits = Numbers.natural(text.substring(slash + 1));
        return network.isIp() && bits >= 0 && bits <= (network.isIpv6() ? 128 : 32) ? new Subnet(network, bits) : null;
    }

    public boolean contains(Address address) {
        return address.isIn(network, bits);
    }
}
