package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;
import dev.lookback.protocol.sdp.negotiation.SipMessage.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One dialog of a call, on all hops. Side 0 is the caller or, if the start was not seen, who was seen to ask first. */
final class Dialog extends Chained<Dialog> {
    private static final int MAX_LEGS = 16;

    private final long firstTag;
    private final long secondTag;

    /** The first of a chain. */
    private @Nullable Leg legs;

    /** The CSeq of the INVITE that made it; -1 if that was not seen. */
    long firstCseq = -1;

    boolean confirmed;

    /** The side that has sent a BYE; -1 before that. */
    int hangsUp = -1;

    boolean ended;

    /** The message from which on nothing has changed; null while something may be changing. */
    @Nullable
    Envelope steadySince;

    /** How many requests that can change the session it has had, and the last of them. */
    private int changes;

    private long lastChange;

    Dialog(long firstTag, long secondTag) {
        this.firstTag = firstTag;
        this.secondTag = secondTag;
    }

    List<Leg> legs() {
        return list(legs);
    }

    /** The side that a request with these tags comes from; -1 if it is of another dialog. */
    int sideOf(SipMessage message) {
        if (firstTag == message.fromTag() && secondTag == message.toTag()) {
            return 0;
        }
        return secondTag == message.fromTag() && firstTag == message.toTag() ? 1 : -1;
    }

    /** The leg that a message travels on. Null if the dialog has too many. */
    @Nullable
    Leg legOf(SipMessage message, int side) {
        if (!message.isRequest() && message.method().negotiates()) {
            for (Leg leg = legs; leg != null; leg = leg.next) {
                Transaction asked = leg.find(side, message.cseq(), message.method());
                // A response may go to another address than its request came from.
                if (asked != null && asked.branch == message.branch()) {
                    return leg;
                }
            }
        }
        boolean fromNear = message.isRequest() == (side == 0);
        for (Leg leg = legs; leg != null; leg = leg.next) {
            if (leg.carries(message.packet(), fromNear)) {
                return leg;
            }
        }
        if (size(legs) == MAX_LEGS) {
            return null;
        }
        Leg added = new Leg(message.packet(), fromNear);
        legs = with(legs, added);
        return added;
    }

    /** Whether the session is agreed on any hop of its present path. */
    boolean isSettled(long clock) {
        for (Leg leg = legs; leg != null; leg = leg.next) {
            if (isCurrent(leg) && leg.isSettled(clock)) {
                return true;
            }
        }
        return false;
    }

    /** The ACK may take another path than the INVITE did, so every leg hears of it. */
    void acknowledged(int side, long cseq) {
        for (Leg leg = legs; leg != null; leg = leg.next) {
            Transaction invite = leg.find(side, cseq, Method.INVITE);
            if (invite != null) {
                invite.acknowledged = true;
            }
        }
    }

    /** Notes a request that can change the session, before its leg takes it. */
    void changing(Leg leg, int side, long cseq) {
        long change = 2 * cseq + side + 1;
        if (change != leg.lastChange) {
            changes += change == lastChange ? 0 : 1;
            lastChange = change;
            leg.lastChange = change;
            leg.complete &= ++leg.changes == changes;
        }
    }

    /** Whether the latest change has passed this hop. If not, the dialog has found another path. */
    boolean isCurrent(Leg leg) {
        return leg.lastChange == lastChange;
    }
}
