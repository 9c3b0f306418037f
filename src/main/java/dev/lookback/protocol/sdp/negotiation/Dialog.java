package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One dialog of a call, on all hops. Side 0 is the caller or, if the start was not seen, who was seen to ask first. */
final class Dialog {
    private static final int MAX_LEGS = 16;

    final String[] tags;
    final List<Leg> legs = new ArrayList<>(1);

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

    Dialog(String firstTag, String secondTag) {
        tags = new String[] {firstTag, secondTag};
    }

    /** The side that a request with these tags comes from; -1 if it is of another dialog. */
    int sideOf(SipMessage message) {
        for (int side = 0; side < 2; side++) {
            if (tags[side].equals(message.fromTag()) && tags[1 - side].equals(message.toTag())) {
                return side;
            }
        }
        return -1;
    }

    /** The leg that a message travels on. Null if the dialog has too many. */
    @Nullable
    Leg legOf(SipMessage message, int side) {
        Hop hop = Hop.of(message.packet(), message.isRequest() == (side == 0));
        for (Leg leg : legs) {
            Transaction asked = message.isRequest() ? null : leg.find(side, message.cseq(), message.method());
            // A response may go to another address than its request came from.
            if (asked != null && asked.branch == message.branch()) {
                return leg;
            }
        }
        for (Leg leg : legs) {
            if (leg.hop.isSame(hop)) {
                return leg;
            }
        }
        if (legs.size() == MAX_LEGS) {
            return null;
        }
        legs.add(new Leg(hop));
        return legs.get(legs.size() - 1);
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
