package dev.lookback.event;

import java.util.Locale;

/** What a log may not tell about a message. These are the values of the field {@code msg.unlogged}. */
public enum LogGap {
    /** The address and port of the node that wrote the log. */
    ADDRESS("the logging node's own address and port"),

    /** The exact text, as someone has edited it. */
    TEXT("the message's exact text"),

    /** The date, or its year. */
    DATE("the date"),

    /** Fractions of a second. */
    FRACTION("fractions of a second"),

    /** Any time at all. */
    TIME("times");

    private final String description;

    LogGap(String description) {
        this.description = description;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }
}
