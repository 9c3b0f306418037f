package dev.lookback.session;

/**
 * An identifier's value, and where it counts.
 *
 * @param node the node that owns it, or the first of a pair; empty if it counts everywhere
 * @param peer the second node of a pair; else empty
 * @param port the port that a transaction's request came from; else 0
 */
record SessionKey(String name, String value, String node, String peer, int port) {}
