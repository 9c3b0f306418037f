package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.SdpFact;
import dev.lookback.protocol.sdp.negotiation.SipMessage.Method;
import dev.lookback.support.Times;
import org.jspecify.annotations.Nullable;

/** An INVITE, UPDATE or PRACK on one hop, with the offer and answer that belong to it (RFC 6337 §2.2). */
final class Transaction extends Chained<Transaction> {
    private static final long TIMEOUT = 32 * Times.SECOND;

    /** The side of the party that sent the request: 0 or 1. */
    final int side;

    final long cseq;
    final Method method;
    final long branch;
    final long clock;
    final long callerTag;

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
    private @Nullable Transaction crossed;

    Transaction(int side, long cseq, Method method, long branch, long clock, long callerTag) {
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
        return method == Method.INVITE;
    }

    int offerSide() {
        return lateOffer ? 1 - side : side;
    }

    boolean awaitsAnswer() {
        return offer != null && !answered && !lost;
    }

    /** Whether it may still change the session. */
    boolean isOpenAt(long now) {
        return isInvite() ? !acknowledged : !finished && (offer != null || lost) && now - clock < TIMEOUT;
    }

    /** Whether the sender of a new offer knows that this one waits. One that is still on its way to it does not count. */
    boolean forbidsOffer(SipMessage request, int sender) {
        boolean known = hasProvisional || (side == sender && request.packet().clock - clock < TIMEOUT);
        // Two INVITEs at once are a fault of their own, with or without offers.
        return known && !finished && !lateOffer && !(isInvite() && request.is(Method.INVITE));
    }

    /** Takes an earlier transaction of the leg when this one starts, to see whether the two cross. */
    void meet(Transaction earlier) {
        boolean waits = !earlier.finished && !earlier.lost && clock - earlier.clock < TIMEOUT;
        boolean clash =
                (earlier.isInvite() && isInvite()) || (earlier.awaitsAnswer() && !earlier.lateOffer && offer != null);
        crossed = waits && clash && earlier.side != side ? earlier : crossed;
    }

    /** Says of a final response that its sender's own request, which this one crossed, is still waiting. */
    void noteGlare(SipMessage response) {
        Transaction own = crossed;
        if (own == null || !response.isFinal() || own.finished || own.lost) {
            return;
        }
        // An INVITE that crosses an UPDATE must be rejected, but 491 is only advised (RFC 6337 §4.3).
        boolean anyRejection = response.isFailure() && isInvite() && !own.isInvite();
        if (!anyRejection && (own.awaitsAnswer() || (own.isInvite() && isInvite()))) {
            response.facts().add(SdpFact.CROSSED, Long.toString(own.cseq));
        }
    }
}
