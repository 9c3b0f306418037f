package dev.lookback.procedure;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.support.Times;

/** Hears how requests and answers pair up on each hop. That is the evidence for flaws of the probe. */
public interface ExchangeListener {
    /** How long before its request an answer may be stamped, and still be paired with it. */
    long MAX_LEAD = 5 * Times.SECOND;

    ExchangeListener NOBODY = new ExchangeListener() {};

    /** What became of a request that got no answer. */
    enum Silence {
        /** It was sent only once. */
        SENT_ONCE,
        SENT_AGAIN,

        /** An answer came that may be meant for it, but does not fit. */
        STRAY_ANSWER
    }

    /** Gives a protocol's declarations, before its first message. */
    default void declared(ProtocolProcedures procedures) {}

    /** Every message, before it is paired. */
    default void message(Message message) {}

    default void hole(Hole hole) {}

    /** The first answer to a request. */
    default void answered(Procedure procedure, Message request, Message answer) {}

    /** An answer that came before its request. It has also been reported as {@link #unasked}. */
    default void answeredEarly(Procedure procedure, Message request, Message answer) {}

    /**
     * An answer that no request waits for, and that is no retransmission.
     *
     * @param passedOn whether it goes to a node that got its request from a third one, and was never seen to pass it on
     */
    default void unasked(Procedure procedure, Message answer, boolean rejects, boolean passedOn) {}

    /** A request that needed an answer, and had none by the clock {@code until}. */
    default void unanswered(Procedure procedure, Message request, Silence silence, long until) {}
}
