package dev.lookback.event;

import dev.lookback.event.value.Field;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A known loss: between {@code clock} and {@code until}, messages may have been sent that the trace does not hold.
 *
 * @param protocols the protocols it may hide; empty if that is not known
 * @param shadow what is known of any message that it hides: where it was noticed and, often, its two ends
 * @param scope null unless it was inferred from what one link shows, and so concerns only the messages of that link
 */
public record Hole(
        Cause cause,
        long clock,
        long until,
        Set<String> protocols,
        Message shadow,
        @Nullable Scope scope) implements Event {
    /** The protocols of a hole that hides no message, and only says that times across it are unsure. */
    public static final Set<String> NO_PROTOCOL = Set.of("");

    /** A time before every trace. Far enough from the limits of a long to add a window to. */
    public static final long ALWAYS = Long.MIN_VALUE / 2;
    /** A time after every trace. */
    public static final long FOREVER = Long.MAX_VALUE;

    /** The messages between a hole's two nodes whose verdicts it bears on: those with one of these values in a field. */
    public record Scope(@Nullable Field field, Set<String> values) {
        public static final Scope WHOLE_LINK = new Scope(null, Set.of());
    }

    public Hole(Cause cause, long clock, long until, Set<String> protocols, Message shadow) {
        this(cause, clock, until, protocols, shadow, null);
    }

    /** Why messages are missing, and what a user can do about it. */
    public enum Cause {
        TCP_GAP("tcp-gap", "a gap in a TCP stream", Cause.CAPTURE_AGAIN),
        SCTP_GAP("sctp-gap", "a gap in an SCTP association", Cause.CAPTURE_AGAIN),
        FRAGMENT("lost-fragment", "a lost IP fragment", "capture without a port filter, which drops later fragments"),
        INCOMPLETE("incomplete", "a message that the capture holds only part of", "a longer capture"),
        SNAP_LENGTH("snap-length", "a packet cut by the snap length", "capture whole packets (-s 0)"),
        UNDECODABLE("undecodable", "data that could not be decoded", "look at that frame in Wireshark"),
        ENCRYPTED("encrypted", "encrypted traffic", "export the decrypted PDUs from Wireshark, or use --tshark"),
        DROPS("drops", "packets that the capturing host dropped", Cause.CAPTURE_AGAIN),
        CLOCK_STEP(
                "clock-step", "a jump back in time", "capture with a steady clock, or sort the file with reordercap"),
        LIMIT("limit", "data dropped at a limit", "check a shorter or filtered trace"),
        DAMAGED("damaged-file", "a damaged part of the file", "an undamaged copy of the file"),
        UNMONITORED("unmonitored", "a link that was not monitored", "monitor that link"),
        MISSING_FILE("missing-file", "a missing file of a rotation", "add the missing file"),
        UNCOVERED("uncovered", "time that a probe did not cover", "run all probes for the whole time"),
        ONE_WAY(
                "one-way",
                "a direction that was not captured",
                "capture both directions, and both requests and answers"),
        LOST_DATAGRAM("lost-datagram", "an answer that the probe must have missed", Cause.CAPTURE_AGAIN),
        LOSSY_PROBE("lossy-probe", "a time in which the probe lost packets", Cause.CAPTURE_AGAIN),
        OTHER_LINK("other-link", "traffic on another link of a shared load", "capture all the links, and give --merge"),
        OUTAGE(
                "outage",
                "a jump forward in time or an outage of the probe",
                "capture without a break, with a steady clock");

        private static final String CAPTURE_AGAIN = "capture again without loss (a larger buffer, a narrower filter)";

        private final String id;
        private final String description;
        private final String cure;

        Cause(String id, String description, String cure) {
            this.id = id;
            this.description = description;
            this.cure = cure;
        }

        public String id() {
            return id;
        }

        public String description() {
            return description;
        }

        public String cure() {
            return cure;
        }
    }

    @Override
    public long ordinal() {
        return clock == shadow.clock() ? shadow.ordinal() : -1;
    }

    public boolean mayHide(String protocol) {
        return protocols.isEmpty() || protocols.contains(protocol);
    }
}
