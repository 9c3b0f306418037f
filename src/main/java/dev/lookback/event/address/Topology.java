package dev.lookback.event.address;

import org.jspecify.annotations.Nullable;

/** What is known about the nodes of the network that a trace comes from. */
public interface Topology {
    /** Names the node at an address and port, where either may be unknown. */
    Endpoint endpoint(@Nullable Address address, int port);

    /** Whether the name of the node at this address depends on the port. */
    boolean namesByPort(Address address);

    /** Whether messages from and to this endpoint are to be left out. */
    boolean ignores(Endpoint endpoint);
}
