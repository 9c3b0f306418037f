package dev.lookback.session;

import org.jspecify.annotations.Nullable;

/**
 * An identifier's value, and where it counts.
 *
 * @param node the node that owns it, or the first of a pair; empty if it counts everywhere
 * @param peer the second node of a pair; else empty
 * @param port the port that a transaction's request came from; else 0
 */
record SessionKey(String name, String value, String node, String peer, int port) {
    // These two are written out because the generated ones are slow until they are compiled, and most readings are
    // short.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SessionKey key
                && port == key.port
                && value.equals(key.value)
                && name.equals(key.name)
                && node.equals(key.node)
                && peer.equals(key.peer);
    }

    @Override
    public int hashCode() {
        return (((name.hashCode() * 8191 + node.hashCode()) * 8191 + peer.hashCode()) * 8191 + port) * 8191
                + value.hashCode();
    }
}
