package dev.lookback.input.pdml;

import org.jspecify.annotations.Nullable;

/** Streams the packets of one of Wireshark's exports. */
public abstract class DissectionParser {
    protected static final int MAX_CHARACTERS = 16 << 20;
    protected static final int MAX_LAYERS = 5000;
    protected static final int MAX_ITEMS = 200_000;
    protected static final String OVER_LIMIT =
            "a packet is over the limit of " + MAX_ITEMS + " fields, " + MAX_LAYERS + " protocol elements or 16 MB";
    protected static final String LIMIT_CURE = " (export fewer protocols with tshark's -J, or give the capture itself)";

    /** Why reading stopped short of a clean end, if it did. */
    protected @Nullable String damage;

    /** Whether all that is wrong is a missing closing tag or bracket. */
    protected boolean endsBetweenPackets;

    /** Whether the file goes on after the damage. */
    protected boolean leftUnread;

    /** The next whole packet, or null at the end of the readable part. */
    protected abstract @Nullable PdmlPacket next();
}
