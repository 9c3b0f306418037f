package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.protocol.sdp.AnswerReview;
import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.protocol.sdp.SdpFact;
import dev.lookback.protocol.sdp.Socket;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The offers and answers of a dialog, as they pass one hop. A proxy may rewrite them, so each hop has its own. Whatever
 * shows that a message was missed makes the agreement unknown until the next whole exchange.
 */
final class Leg {
    private static final int MAX_TRANSACTIONS = 8;

    final Hop hop;
    final Party[] parties = {new Party(), new Party()};
    private final List<Transaction> transactions = new ArrayList<>(2);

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

    Leg(Hop hop) {
        this.hop = hop;
    }

    /** Starts with the INVITE that made its dialog. */
    void begin(Transaction invite) {
        begun = true;
        if (!transactions.isEmpty()) {
            // A request has come first, so the response that made the dialog was missed.
            invite.lost = true;
        } else if (invite.offer != null) {
            parties[0].sent(invite.offer);
        }
        transactions.add(invite);
        count(0, invite.cseq);
    }

    boolean isAgreed() {
        return parties[0].agreed != null && parties[1].agreed != null;
    }

    boolean isSettled(long now) {
        for (Transaction one : transactions) {
            if (one.isOpenAt(now)) {
                return false;
            }
        }
        return isAgreed();
    }

    @Nullable
    Transaction find(int side, long cseq, String method) {
        for (Transaction one : transactions) {
            if (one.side == side && one.cseq == cseq && one.method.equals(method)) {
                return one;
            }
        }
        return null;
    }

    /** Notes the CSeq of any request, since a gap shows that one was missed. */
    void count(int side, long cseq) {
        complete &= parties[side].cseq < 0 || cseq <= parties[side].cseq + 1;
        parties[side].cseq = Math.max(parties[side].cseq, cseq);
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
        boolean answers = message.is("PRACK") && acknowledgeProvisional(message, side);
        Description sdp = message.sdp();
        if (message.opaque()) {
            lose(transaction);
        } else if (sdp != null && !answers) {
            transaction.offer = sdp;
            noteWaitingOffer(message, side);
            offer(message, sdp, side);
        }
        transaction.finished = answers;
        for (Transaction other : transactions) {
            transaction.meet(other);
            // A party's next INVITE shows that its last one is over, whatever was seen of that.
            other.acknowledged |= other.side == side && transaction.isInvite();
        }
        if (transactions.size() == MAX_TRANSACTIONS) {
            transactions.remove(0);
        }
        transactions.add(transaction);
    }

    private void noteWaitingOffer(SipMessage message, int side) {
        for (Transaction other : transactions) {
            if (other.offer != null && other.awaitsAnswer()) {
                // Its rejection may have been missed.
                complete = false;
                parties[other.offerSide()].history.withdraw(other.offer);
                if (other.forbidsOffer(message, side)) {
                    message.facts().add(SdpFact.UNANSWERED, Long.toString(other.cseq));
                }
            }
        }
    }

    /** Returns whether any SDP in the PRACK is something other than a new offer. */
    private boolean acknowledgeProvisional(SipMessage prack, int side) {
        Transaction invite = find(side, prack.rackCseq(), "INVITE");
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
        Transaction invite = find(side, message.cseq(), "INVITE");
        if (invite == null || !invite.finished) {
            lose(invite);
        } else if (invite.lateOffer && invite.awaitsAnswer() && invite.offerRseq < 0) {
            answerInRequest(message, invite);
        } else {
            message.role(invite.acknowledged ? "copy" : "ignored");
        }
    }

    /** The ACK may take another path than the INVITE did, so every leg of the dialog hears of it. */
    void acknowledged(int side, long cseq) {
        Transaction invite = find(side, cseq, "INVITE");
        if (invite != null) {
            invite.acknowledged = true;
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
            if (!message.isFailure() && (message.sdp() != null || message.opaque() || message.is("INVITE"))) {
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
            parties[transaction.offerSide()].history.withdraw(transaction.offer);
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
        parties[side].holdsByAddress |= sdp.lines().stream().anyMatch(MediaLine::hasNoAddress);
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
        Description before = parties[1 - side].agreed;
        changedMedia = before != null && offer != null && !offer.isSameMedia(before);
        parties[1 - side].agreed = offer;
        parties[side].agreed = same ? sdp : null;
    }

    /** Takes a further SDP in the responses to one INVITE. Returns whether it says what an earlier one did. */
    private boolean repeats(SipMessage message, Description sdp, Transaction transaction) {
        Party party = parties[1 - transaction.side];
        Description first = transaction.lateOffer ? transaction.offer : transaction.answer;
        Description last = party.history.last();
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
        return transactions.stream().anyMatch(other -> other != transaction && other.awaitsAnswer());
    }

    private void follow(SipMessage message, Description sdp, int side) {
        if (parties[side].history.last() != null) {
            message.facts().add(SdpFact.FOLLOWS, "exchange");
            parties[side].history.review(sdp, complete, message.facts());
        }
        parties[side].sent(sdp);
    }

    void lose(@Nullable Transaction transaction) {
        if (transaction != null) {
            transaction.lost = true;
        }
        complete = false;
        for (Party party : parties) {
            party.agreed = null;
            party.history.clear();
        }
    }
}
