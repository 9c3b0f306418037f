package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.protocol.sdp.Description;
import org.jspecify.annotations.Nullable;

/** An INVITE, UPDATE or PRACK on one hop, with the offer and answer that belong to it (RFC 6337 §2.2). */
final class Transaction {
    /** The side of the party that sent the request: 0 or 1. */
    final int side;

    final long cseq;
    final String method;
    final long branch;
    final long clock;
    final String callerTag;

    @Nullable
    Description offer;

    /** Whether the offer came in a response. */
    boolean lateOffer;

    /** The RSeq of the response with a late offer; -1 if that was the 2xx. */
    long offerRseq = -1;

    /** The first SDP that came back: the answer, or a preview of it. */
    @Nullable
    Description answer;

    /** Whether the offer has had its answer, or will never have one. */
    boolean answered;

    /** Whether a part of it was missed or could not be read, so that the role of any further SDP is unknown. */
    boolean lost;

    /** The highest RSeq of its responses. */
    long lastRseq = -1;

    boolean hasProvisional;
    boolean hasReliable;
    boolean finished;
    boolean acknowledged;

    /** The other party's request that was waiting when this one came. */
    @Nullable
    Transaction crossed;

    Transaction(int side, long cseq, String method, long branch, long clock, String callerTag) {
        this.side = side;
        this.cseq = cseq;
        this.method = method;
        this.branch = branch;
        this.clock = clock;
        this.callerTag = callerTag;
    }

    static Transaction of(SipMessage request, int side) {
        Transaction transaction = new Transaction(
                side, request.cseq(), request.method(), request.branch(), request.packet().clock, request.fromTag());
        transaction.lost = request.opaque();
        return transaction;
    }

    /** A first INVITE as it is in one of the dialogs that it makes. */
    Transaction forked() {
        Transaction copy = new Transaction(side, cseq, method, branch, clock, callerTag);
        copy.offer = offer;
        copy.lost = lost;
        return copy;
    }

    boolean isInvite() {
        return method.equals("INVITE");
    }

    int offerSide() {
        return lateOffer ? 1 - side : side;
    }

    boolean awaitsAnswer() {
        return offer != null && !answered && !lost;
    }

    /** Whether it may still change the session. */
    boolean isOpen() {
        return isInvite() ? !acknowledged : !finished && (offer != null || lost);
    }
}
