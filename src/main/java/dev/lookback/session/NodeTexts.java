package dev.lookback.session;

import dev.lookback.event.address.Address;
import dev.lookback.event.address.Endpoint;
import org.jspecify.annotations.Nullable;

/** The texts of recent nodes, so that an address is not formatted for each message and its keys share one text. */
final class NodeTexts {
    private final @Nullable Address[] recent = new Address[1024];

    /** The address comes before the name, because one name may stand for a pool of nodes. */
    String of(Endpoint end) {
        Address address = end.address();
        if (address == null) {
            return end.shown();
        }
        int at = address.hashCode() & (recent.length - 1);
        Address known = recent[at];
        if (known != null && known.equals(address)) {
            return known.toString();
        }
        recent[at] = address;
        return address.toString();
    }
}
