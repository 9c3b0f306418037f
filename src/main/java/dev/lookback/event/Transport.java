package dev.lookback.event;

import org.jspecify.annotations.Nullable;

/** The layer that carried a message. */
public enum Transport {
    UDP("udp"),
    TCP("tcp"),
    SCTP("sctp"),
    /** Straight on a link, or not known. */
    NONE("");

    private final String label;

    Transport(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public static @Nullable Transport named(String label) {
        for (Transport transport : values()) {
            if (transport != NONE && transport.label.equals(label)) {
                return transport;
            }
        }
        return null;
    }
}
