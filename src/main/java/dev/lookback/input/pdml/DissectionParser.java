package dev.lookback.input.pdml;

import org.jspecify.annotations.Nullable;

/** Streams the packets of one of Wireshark's exports. */
abstract class DissectionParser {
    static final int MAX_CHARACTERS = 16 << 20;
    static final int MAX_LAYERS = 5000;
    static final int MAX_ITEMS = 200_000;
    static final String OVER_LIMIT =
            "a packet is over the limit of " + MAX_ITEMS + " fields, " + MAX_LAYERS + " protocol elements or 16 MB";
    static final String LIMIT_CURE = " (export fewer protocols with tshark's -J, or give the capture itself)";

    /** Why reading stopped short of a clean end, if it did. */
    @Nullable
    String damage;

    /** Whether all that is wrong is a missing closing tag or bracket. */
    boolean endsBetweenPackets;

    /** Whether the file goes on after the damage. */
    boolean leftUnread;

    /** The next whole packet, or null at the end of the readable part. */
    abstract @Nullable PdmlPacket next();
}
