package dev.lookback.stream;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What became of a packet. Every packet has exactly one outcome, so that the counts add up. */
public record PacketOutcome(Kind kind, String label) {
    public static final PacketOutcome DECODED = new PacketOutcome(Kind.DECODED, "");
    public static final PacketOutcome DUPLICATE = new PacketOutcome(Kind.DUPLICATE, "seen twice");
    public static final PacketOutcome TRUNCATED = new PacketOutcome(Kind.TRUNCATED, "cut by the snap length");
    public static final PacketOutcome HTTP2 = new PacketOutcome(Kind.OTHER, "HTTP2");
    public static final PacketOutcome IGNORED = new PacketOutcome(Kind.IGNORED, "from or to an ignored node");

    /** Not yet known, because the packet is held for reassembly. Whoever holds it counts it later. */
    public static final PacketOutcome HELD = new PacketOutcome(Kind.OTHER, "held");

    /** The headings of the capture-health table. */
    public enum Kind {
        /** Held a message, or a part of one. */
        DECODED,
        DUPLICATE,
        TRUNCATED,
        ENCRYPTED,
        /** Malformed, or in an encapsulation that lookback cannot open. */
        UNDECODED,
        /** Left out at the user's wish. */
        IGNORED,
        /** Traffic of no protocol that has a definition. */
        OTHER;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    // These two are written out because the JVM is slow to set up a record's own, which shows in a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PacketOutcome outcome && kind == outcome.kind && label.equals(outcome.label);
    }

    @Override
    public int hashCode() {
        return label.hashCode();
    }

    public static PacketOutcome other(String label) {
        return new PacketOutcome(Kind.OTHER, label);
    }

    public static PacketOutcome undecoded(String label) {
        return new PacketOutcome(Kind.UNDECODED, label);
    }

    public static PacketOutcome encrypted(String label) {
        return new PacketOutcome(Kind.ENCRYPTED, label);
    }
}
