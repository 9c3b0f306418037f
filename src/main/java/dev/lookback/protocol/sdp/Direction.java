package dev.lookback.protocol.sdp;

import java.util.Locale;

/** What the author of a description will do with a stream (RFC 8866 §6.7). */
public enum Direction {
    SENDRECV,
    SENDONLY,
    RECVONLY,
    INACTIVE;

    private final String attribute = name().toLowerCase(Locale.ROOT);

    public boolean sends() {
        return this == SENDRECV || this == SENDONLY;
    }

    public boolean receives() {
        return this == SENDRECV || this == RECVONLY;
    }

    @Override
    public String toString() {
        return attribute;
    }
}
