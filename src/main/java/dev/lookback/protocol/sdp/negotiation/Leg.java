package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import dev.lookback.protocol.sdp.AnswerReview;
import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.SdpFact;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.protocol.sdp.negotiation.SipMessage.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The offers and answers of a dialog, as they pass one hop. A proxy may rewrite them, so each hop has its own. Whatever
 * shows that a message was missed makes the agreement unknown until the next whole exchange.
 */
final class Leg extends Chained<Leg> {
    private static final int MAX_TRANSACTIONS = 8;

    /** The two neighbours of its hop. The near one is on the side of party 0. */
    final @Nullable Address near;

    final @Nullable Address far;
    private final int nearPort;
    private final int farPort;

    private final Party nearParty = new Party();
    private final Party farParty = new Party();

    /** The oldest of a chain. */
    private @Nullable Transaction transactions;

    /** How many of its dialog's requests that can change the session it has seen, and the last of them. */
    int changes;

    long lastChange;

    /** Whether no description can have been missed. */
    boolean complete = true;

    /** Whether it has been given the INVITE that made its dialog. */
    boolean begun;

    /** The clock of its latest message. */
    long clock = Long.MIN_VALUE;

    /** The two sockets between which its audio was last heard. */
    @Nullable
    List<Socket> heardAt;

    /** Whether the last exchange changed any media. */
    boolean changedMedia;

    /** The side that gave the last answer. */
    int answerSide;

    /** The leg of a packet, which comes from the near end or from the far one. */
    Leg(Envelope packet, boolean fromNear) {
        near = fromNear ? packet.source : packet.destination;
        far = fromNear ? packet.destination : packet.source;
        nearPort = fromNear ? packet.sourcePort : packet.destinationPort;
        farPort = fromNear ? packet.destinationPort : packet.sourcePort;
    }

    /** Ports count only between nodes with one address, since a node may send from any port. */
    boolean carries(Envelope packet, boolean fromNear) {
        return Objects.equals(fromNear ? near : far, packet.source)
                && Objects.equals(fromNear ? far : near, packet.destination)
                && (!Objects.equals(packet.source, packet.destination)
                        || ((fromNear ? nearPort : farPort) == packet.sourcePort
                                && (fromNear ? farPort : nearPort) == packet.destinationPort));
    }

    Party party(int side) {
        return side == 0 ? nearParty : farParty;
    }

    /** Starts with the INVITE that made its dialog. */
    void begin(Transaction invite) {
        begun = true;
        if (transactions != null) {
            // A request has come first, so the response that made the dialog was missed.
            invite.lost = true;
        } else if (invite.offer != null) {
            party(0).sent(invite.offer);
        }
        transactions = with(transactions, invite);
        count(0, invite.cseq);
    }

    boolean isAgreed() {
        return party(0).agreed != null && party(1).agreed != null;
    }

    boolean isSettled(long now) {
        for (Transaction one = transactions; one != null; one = one.next) {
            if (one.isOpenAt(now)) {
                return false;
            }
        }
        return isAgreed();
    }

    @Nullable
    Transaction find(int side, long cseq, Method method) {
        for (Transaction one = transactions; one != null; one = one.next) {
            if (one.side == side && one.cseq == cseq && one.method == method) {
                return one;
            }
        }
        return null;
    }

    /** Notes the CSeq of any request, since a gap shows that one was missed. */
    void count(int side, long cseq) {
        complete &= party(side).cseq < 0 || cseq <= party(side).cseq + 1;
        party(side).cseq = Math.max(party(side).cseq, cseq);
    }

    /** Takes an INVITE, UPDATE or PRACK within the dialog. */
    void request(SipMessage message, int side) {
        Transaction known = find(side, message.cseq(), message.method());
        if (known != null) {
            if (known.branch != message.branch()) {
                lose(known);
            }
            message.role("copy");
            return;
        }
        Transaction transaction = Transaction.of(message, side);
        boolean answers = message.is(Method.PRACK) && acknowledgeProvisional(message, side);
        Description sdp = message.sdp();
        if (message.opaque()) {
            lose(transaction);
        } else if (sdp != null && !answers) {
            transaction.offer = sdp;
            noteWaitingOffer(message, side);
            offer(message, sdp, side);
        }
        transaction.finished = answers;
        for (Transaction other = transactions; other != null; other = other.next) {
            transaction.meet(other);
            // A party's next INVITE shows that its last one is over, whatever was seen of that.
            other.acknowledged |= other.side == side && transaction.isInvite();
        }
        transactions = withNewest(transactions, transaction, MAX_TRANSACTIONS);
    }

    private void noteWaitingOffer(SipMessage message, int side) {
        for (Transaction other = transactions; other != null; other = other.next) {
            if (other.offer != null && other.awaitsAnswer()) {
                // Its rejection may have been missed.
                complete = false;
                party(other.offerSide()).history().withdraw(other.offer);
                if (other.forbidsOffer(message, side)) {
                    message.facts().add(SdpFact.UNANSWERED, Long.toString(other.cseq));
                }
            }
        }
    }

    /** Returns whether any SDP in the PRACK is something other than a new offer. */
    private boolean acknowledgeProvisional(SipMessage prack, int side) {
        Transaction invite = find(side, prack.rackCseq(), Method.INVITE);
        if (invite == null || invite.lost || !invite.hasReliable) {
            if (invite != null || prack.sdp() != null) {
                lose(invite);
            }
            return true;
        } else if (invite.lateOffer && !invite.answered && invite.offerRseq == prack.rackRseq()) {
            answerInRequest(prack, invite);
            return true;
        } else if (!invite.answered && prack.rackRseq() > invite.lastRseq) {
            lose(invite);
        }
        return !invite.answered;
    }

    void ack(SipMessage message, int side) {
        Transaction invite = find(side, message.cseq(), Method.INVITE);
        if (invite == null || !invite.finished) {
            lose(invite);
        } else if (invite.lateOffer && invite.awaitsAnswer() && invite.offerRseq < 0) {
            answerInRequest(message, invite);
        } else {
            message.role(invite.acknowledged ? "copy" : "ignored");
        }
    }

    private void answerInRequest(SipMessage message, Transaction invite) {
        message.facts().add(SdpFact.DUE, "answer");
        Description sdp = message.sdp();
        if (sdp == null) {
            lose(invite);
        } else {
            answer(message, sdp, invite, true);
        }
    }

    /** Takes a response to a request of this side. */
    void response(SipMessage message, int side) {
        Transaction transaction = find(side, message.cseq(), message.method());
        if (transaction == null || transaction.branch != message.branch()) {
            if (!message.isFailure() && (message.sdp() != null || message.opaque() || message.is(Method.INVITE))) {
                lose(transaction);
            }
        } else if (transaction.finished) {
            message.role("copy");
        } else if (message.isFailure()) {
            message.role("ignored");
            transaction.noteGlare(message);
            reject(transaction);
        } else {
            transaction.noteGlare(message);
            if (!transaction.lost) {
                accept(message, transaction);
            }
            transaction.hasProvisional = true;
            transaction.hasReliable |= message.isReliable();
            transaction.lastRseq = Math.max(transaction.lastRseq, message.rseq());
            transaction.finished = message.isFinal();
        }
    }

    private void reject(Transaction transaction) {
        if (transaction.answer != null) {
            // The parties must go back to the session that they had, and often do not agree on how (RFC 6141).
            lose(transaction);
        } else if (transaction.offer != null) {
            party(transaction.offerSide()).history().withdraw(transaction.offer);
        }
        transaction.finished = true;
        transaction.answered = true;
        transaction.acknowledged = true;
    }

    private void accept(SipMessage message, Transaction transaction) {
        Description sdp = message.sdp();
        boolean needsOffer = transaction.offer == null && transaction.isInvite();
        boolean needsAnswer = transaction.awaitsAnswer() && !transaction.lateOffer;
        if (needsOffer && message.isReliable() && (message.isFinal() || !transaction.hasReliable)) {
            message.facts().add(SdpFact.DUE, "offer");
        } else if (needsAnswer && message.isFinal()) {
            message.facts().add(SdpFact.DUE, "answer");
        }
        if (sdp == null) {
            boolean mayHold = message.opaque() && message.isReliable();
            if ((needsOffer || needsAnswer) && (message.isFinal() || mayHold)) {
                lose(transaction);
            }
        } else if (needsOffer && message.isReliable()) {
            transaction.offer = sdp;
            transaction.lateOffer = true;
            transaction.offerRseq = message.isFinal() ? -1 : message.rseq();
            offer(message, sdp, 1 - transaction.side);
        } else if (needsAnswer) {
            answer(message, sdp, transaction, message.isReliable());
        } else if (transaction.offer == null) {
            message.role("ignored");
        } else {
            message.role("copy");
            var unused = repeats(message, sdp, transaction);
        }
    }

    private void offer(SipMessage message, Description sdp, int side) {
        message.role("offer");
        for (int i = 0; i < sdp.size(); i++) {
            party(side).holdsByAddress |= sdp.line(i).hasNoAddress();
        }
        follow(message, sdp, side);
    }

    private void answer(SipMessage message, Description sdp, Transaction transaction, boolean reliable) {
        int side = 1 - transaction.offerSide();
        Description offer = transaction.offer;
        message.role(reliable ? "answer" : "preview");
        boolean same = true;
        if (offer != null && (transaction.answer == null || transaction.answer.digest() != sdp.digest())) {
            AnswerReview.review(offer, sdp, message.facts());
        }
        if (transaction.answer == null) {
            transaction.answer = sdp;
            follow(message, sdp, side);
        } else {
            same = repeats(message, sdp, transaction);
        }
        transaction.answered = reliable;
        answerSide = side;
        Description before = party(1 - side).agreed;
        changedMedia = before != null && offer != null && !offer.isSameMedia(before);
        party(1 - side).agreed = offer;
        party(side).agreed = same ? sdp : null;
    }

    /** Takes a further SDP in the responses to one INVITE. Returns whether it says what an earlier one did. */
    private boolean repeats(SipMessage message, Description sdp, Transaction transaction) {
        Party party = party(1 - transaction.side);
        Description first = transaction.lateOffer ? transaction.offer : transaction.answer;
        Description last = party.last();
        boolean same = (first != null && sdp.isSameMedia(first)) || (last != null && sdp.isSameMedia(last));
        message.facts().add(SdpFact.FOLLOWS, "response");
        party.agreed = same ? party.agreed : null;
        // An exchange of which a part was missed may have changed it.
        if (!same && first != null && complete && !waitsBesides(transaction)) {
            message.facts().add(SdpFact.CHANGED_ANSWER, sdp.differenceFrom(first));
        }
        if (last == null || (last.digest() != sdp.digest() && (first == null || first.digest() != sdp.digest()))) {
            party.sent(sdp);
        }
        return same;
    }

    @SuppressWarnings("ReferenceEquality") // A transaction is equal only to itself.
    private boolean waitsBesides(Transaction transaction) {
        return list(transactions).stream().anyMatch(other -> other != transaction && other.awaitsAnswer());
    }

    private void follow(SipMessage message, Description sdp, int side) {
        if (party(side).last() != null) {
            message.facts().add(SdpFact.FOLLOWS, "exchange");
            party(side).history().review(sdp, complete, message.facts());
        }
        party(side).sent(sdp);
    }

    void lose(@Nullable Transaction transaction) {
        if (transaction != null) {
            transaction.lost = true;
        }
        complete = false;
        for (int side = 0; side < 2; side++) {
            party(side).agreed = null;
            party(side).history().clear();
        }
    }
}
