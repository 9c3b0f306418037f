package dev.lookback.event.address;

import dev.lookback.support.SipHash;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One end of a message.
 *
 * @param address null where the trace does not tell
 * @param port {@link #NO_PORT} where there is none or the trace does not tell
 * @param name what the network file calls it, if anything
 */
public record Endpoint(
        @Nullable Address address, int port, @Nullable String name) {
    public static final int NO_PORT = -1;
    public static final Endpoint UNKNOWN = new Endpoint(null, NO_PORT, null);

    /** Stands for both ends in a capture of messages that have no addresses. All are taken to be on one link. */
    public static final Endpoint LINK = new Endpoint(null, NO_PORT, "link");

    /** Its name, else its address; null if it has neither. */
    public @Nullable String node() {
        return name != null ? name : address != null ? address.toString() : null;
    }

    /** The node, or a question mark. */
    public String shown() {
        return name != null ? name : address != null ? address.shown() : "?";
    }

    /** Adds its node and port to a digest. */
    public void addTo(SipHash digest) {
        if (name == null && address != null && address.isIp() && !address.isIpv6()) {
            digest.add((long) address.toIpv4() << 32 | (port & 0xffffffL) << 8 | 1);
        } else {
            digest.add((long) port << 8).add(Objects.requireNonNullElse(node(), ""));
        }
    }
}
