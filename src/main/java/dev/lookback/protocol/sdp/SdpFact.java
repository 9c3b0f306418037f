package dev.lookback.protocol.sdp;

import dev.lookback.event.value.Field;
import dev.lookback.protocol.spi.Fact;

/** What is worked out about the SDP of a SIP message. The SIP definition says what each means. */
public enum SdpFact implements Fact {
    // Its place in the exchange
    ROLE,
    DUE,
    FOLLOWS,
    CROSSED,
    UNANSWERED,

    // One value for each media line
    DIRECTION,
    SOCKET,
    CODECS,

    // Faults of the description itself, in words
    GRAMMAR,
    FORM,
    NO_ADDRESS,
    NO_RTPMAP,
    CLOCK_RATE,
    CRYPTO,
    NO_KEYS,
    ICE,

    // Faults of an answer, against its offer
    ANSWER_LINES,
    ANSWER_PORT,
    ANSWER_DIRECTION,
    ANSWER_CODECS,
    ANSWER_PARAMETERS,
    ANSWER_TRANSPORT,
    ANSWER_ADDRESS,
    ANSWER_CRYPTO,
    ANSWER_MUX,
    ANSWER_SETUP,
    ANSWER_TIME,
    ANSWER_ORIGIN,

    // Faults against the earlier descriptions of the session
    CHANGED_ANSWER,
    CHANGED_ORIGIN,
    STALE_VERSION,
    SKIPPED_VERSION,
    DROPPED_LINES,
    REMAPPED,
    REUSED_KEY;

    /** Drops what it is given. */
    public static final Sink NOWHERE = (fact, value) -> {};

    /** Takes the values of facts. */
    public interface Sink {
        void add(SdpFact fact, String value);
    }

    @Override
    public Field.Type type() {
        return this == CROSSED || this == UNANSWERED ? Field.Type.NUMBER : Field.Type.TEXT;
    }
}
