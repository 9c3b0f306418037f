package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;
import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.SdpFact;
import org.jspecify.annotations.Nullable;

/**
 * What a SIP message means to its call. The numbers that it lacks are -1. Its tags and its branch are digests.
 *
 * @param method that of its CSeq
 * @param opaque whether it has a body that may be an offer or an answer, and cannot be read as one
 * @param facts takes what is worked out about it
 */
record SipMessage(
        Envelope packet,
        long fromTag,
        long toTag,
        long cseq,
        Method method,
        int status,
        long branch,
        long rseq,
        long rackRseq,
        long rackCseq,
        @Nullable Description sdp,
        boolean opaque,
        SdpFact.Sink facts) {
    /** A tag or branch that is missing or empty. */
    static final long NO_TOKEN = 0;

    /** The methods that can change or end a session. */
    enum Method {
        INVITE,
        UPDATE,
        PRACK,
        ACK,
        BYE,
        OTHER;

        /** Whether its transactions can hold an offer. */
        boolean negotiates() {
            return this == INVITE || this == UPDATE || this == PRACK;
        }
    }

    boolean isRequest() {
        return status < 0;
    }

    boolean is(Method other) {
        return method == other;
    }

    boolean hasToTag() {
        return toTag != NO_TOKEN;
    }

    /** Whether it is an INVITE outside any dialog. */
    boolean isFirstInvite() {
        return isRequest() && !hasToTag() && is(Method.INVITE) && cseq >= 0;
    }

    boolean isFinal() {
        return status >= 200;
    }

    boolean isFailure() {
        return status >= 300;
    }

    /** Whether a response is one that is sent until it is acknowledged. */
    boolean isReliable() {
        return isFinal() || rseq >= 0;
    }

    /** Gives its SDP a role, if it has any. */
    void role(String role) {
        if (sdp != null) {
            facts.add(SdpFact.ROLE, role);
        }
    }
}
