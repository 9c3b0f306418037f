package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.protocol.sdp.negotiation.SipMessage.Method;
import dev.lookback.support.Bytes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The messages with one Call-ID. It hands each to the dialog and the hop that it belongs to. */
final class Call extends Chained<Call> {
    private static final int MAX_INVITES = 32;
    private static final int MAX_DIALOGS = 32;

    /** The digest of its Call-ID. */
    final long key;

    private final byte[] id;
    final long firstClock;

    /** The first of a chain. */
    private @Nullable Dialog dialogs;

    /** The INVITEs that are in no dialog, on every hop and fork: the oldest of a chain. */
    private @Nullable Transaction invites;

    /** The sockets that its descriptions have named. */
    List<Port> ports = List.of();

    /** What has been found of its audio, so that each hop with the same sockets does not tell it again. */
    List<String> told = List.of();

    /** Its neighbours in the {@link CallTable}. */
    @Nullable
    Call quieter;

    @Nullable
    Call later;

    /** The clock of its latest message, and that of the latest that could change the media. */
    long lastClock;

    long changedAt;

    /** How many holes the trace had at {@link #changedAt}. */
    long holes;

    /** Whether any request has come that could change the first agreement. */
    boolean renegotiated;

    boolean hasResponse;

    /** Whether it is no longer followed. */
    boolean forgotten;

    private boolean over = true;

    Call(long key, byte[] id, long firstClock) {
        this.key = key;
        this.id = id;
        this.firstClock = firstClock;
    }

    String id() {
        return Bytes.string(id, 0, id.length);
    }

    List<Dialog> dialogs() {
        return list(dialogs);
    }

    /** Takes the next message. The audit gets a dialog whose media may be about to change or end. */
    void take(SipMessage message, long holesNow, AudioAudit audit) {
        boolean disturbed = holes != holesNow;
        if (disturbed && dialogs != null) {
            dialogs().forEach(dialog -> dialog.legs().forEach(leg -> leg.complete = false));
        }
        if (message.isRequest() && !message.hasToTag()) {
            firstInvite(message);
        } else {
            route(message, disturbed, audit);
            over = hasNothingGoingOn();
        }
    }

    private void route(SipMessage message, boolean disturbed, AudioAudit audit) {
        Transaction invite = message.isRequest() || !message.is(Method.INVITE) ? null : inviteOf(message);
        if (invite != null && message.isFailure()) {
            invite.finished = true;
        }
        Dialog dialog = message.hasToTag() ? dialogOf(message, invite != null) : null;
        int side = dialog == null ? 0 : dialog.sideOf(message);
        Leg leg = dialog == null ? null : dialog.legOf(message, side);
        if (dialog == null || leg == null) {
            return;
        }
        // Reassembly may hand on a message after later ones. They were taken as if it were lost, and so it stays.
        if (message.packet().clock < leg.clock) {
            leg.complete = false;
            return;
        }
        leg.clock = message.packet().clock;
        if (message.isRequest()) {
            request(message, dialog, leg, side, disturbed, audit);
        } else {
            response(message, dialog, leg, side, invite);
        }
        if (dialog.steadySince == null && dialog.confirmed && dialog.hangsUp < 0 && dialog.isSettled(leg.clock)) {
            dialog.steadySince = message.packet().copy();
        }
    }

    private void firstInvite(SipMessage message) {
        if (!message.is(Method.INVITE)) {
            return;
        }
        boolean known = inviteOf(message) != null;
        message.role(known ? "copy" : "offer");
        if (!known) {
            Transaction invite = Transaction.of(message, 0);
            invite.offer = message.sdp();
            add(invite);
        }
    }

    /** Adds an INVITE that is in no dialog. */
    void add(Transaction invite) {
        invites = withNewest(invites, invite, MAX_INVITES);
        over = hasNothingGoingOn();
    }

    private @Nullable Transaction inviteOf(SipMessage message) {
        for (Transaction invite = invites; invite != null; invite = invite.next) {
            if (invite.branch == message.branch() && invite.cseq == message.cseq()) {
                // The callee counts its own requests, and an old client gives them no branch.
                return message.isRequest() || invite.callerTag == message.fromTag() ? invite : null;
            }
        }
        return null;
    }

    private @Nullable Dialog dialogOf(SipMessage message, boolean answersFirstInvite) {
        for (Dialog dialog = dialogs; dialog != null; dialog = dialog.next) {
            if (dialog.sideOf(message) >= 0) {
                boolean again = answersFirstInvite && dialog.firstCseq >= 0 && dialog.firstCseq < message.cseq();
                if (!again) {
                    return dialog;
                }
                // A callee may use the same tag for a second attempt.
                dialogs = without(dialogs, dialog);
                break;
            }
        }
        boolean starts = message.isRequest() ? !message.is(Method.ACK) || message.sdp() != null : !message.isFailure();
        if (!starts || message.status() == 100 || size(dialogs) == MAX_DIALOGS) {
            return null;
        }
        Dialog dialog = new Dialog(message.fromTag(), message.toTag());
        dialog.firstCseq = answersFirstInvite ? message.cseq() : -1;
        dialogs = with(dialogs, dialog);
        return dialog;
    }

    private void request(SipMessage message, Dialog dialog, Leg leg, int side, boolean disturbed, AudioAudit audit) {
        leg.count(side, message.cseq());
        if (message.is(Method.ACK)) {
            leg.ack(message, side);
            dialog.acknowledged(side, message.cseq());
        } else if (message.is(Method.BYE)) {
            dialog.hangsUp = dialog.hangsUp < 0 ? side : dialog.hangsUp;
            beforeChange(dialog, leg.clock, disturbed, audit);
        } else if (message.method().negotiates()) {
            boolean fresh = leg.find(side, message.cseq(), message.method()) == null;
            if (fresh && (message.is(Method.INVITE) || message.sdp() != null || message.opaque())) {
                beforeChange(dialog, leg.clock, disturbed, audit);
                dialog.changing(leg, side, message.cseq());
                renegotiated = true;
            }
            leg.request(message, side);
        }
    }

    /** After a hole, nothing can be said of the audio so far. */
    private void beforeChange(Dialog dialog, long clock, boolean disturbed, AudioAudit audit) {
        dialog.steadySince = disturbed ? null : dialog.steadySince;
        audit.close(this, dialog, clock);
    }

    private void response(SipMessage message, Dialog dialog, Leg leg, int side, @Nullable Transaction invite) {
        if (message.is(Method.BYE)) {
            dialog.ended |= message.isFinal() && !message.isFailure();
        } else if (message.status() > 100 && message.method().negotiates()) {
            if (invite != null && side == 0 && !leg.begun) {
                leg.begin(invite.forked());
            }
            leg.response(message, side);
            if (message.is(Method.INVITE) && message.isFinal() && !message.isFailure()) {
                dialog.confirmed = true;
                if (invite != null) {
                    invite.finished = true;
                }
            }
        }
    }

    /** The offers of the first INVITEs that still wait for a final response. */
    List<Description> waitingOffers() {
        List<Description> offers = new ArrayList<>();
        for (Transaction invite = invites; invite != null; invite = invite.next) {
            if (!invite.finished && invite.offer != null) {
                offers.add(invite.offer);
            }
        }
        return offers;
    }

    /** The sockets that its first offers and its parties have named. */
    List<Socket> sockets() {
        List<Socket> sockets = new ArrayList<>();
        for (Transaction invite = invites; invite != null; invite = invite.next) {
            if (invite.offer != null) {
                invite.offer.lines().forEach(line -> sockets.addAll(line.sockets()));
            }
        }
        for (Dialog dialog = dialogs; dialog != null; dialog = dialog.next) {
            for (Leg leg : dialog.legs()) {
                sockets.addAll(leg.party(0).sockets());
                sockets.addAll(leg.party(1).sockets());
            }
        }
        return sockets;
    }

    /** The socket that the other party has named on the same media line; null if there is not exactly one. */
    @Nullable
    Socket peerOf(Socket socket) {
        Set<Socket> peers = new HashSet<>();
        for (Dialog dialog = dialogs; dialog != null; dialog = dialog.next) {
            for (Leg leg : dialog.confirmed ? dialog.legs() : List.<Leg>of()) {
                for (int side = 0; side < 2 && dialog.isCurrent(leg); side++) {
                    addPeer(socket, leg.party(side).agreed, leg.party(1 - side).agreed, peers);
                }
            }
        }
        return peers.size() == 1 ? peers.iterator().next() : null;
    }

    private static void addPeer(
            Socket socket, @Nullable Description own, @Nullable Description other, Set<Socket> into) {
        if (own == null || other == null) {
            return;
        }
        for (MediaLine line : own.lines()) {
            MediaLine peer = socket.equals(line.socket()) ? other.lineFor(line) : null;
            Socket found = peer == null ? null : peer.socket();
            if (found != null) {
                into.add(found);
            }
        }
    }

    /** Whether nothing of it is going on, as far as was seen. */
    boolean isOver() {
        return over;
    }

    private boolean hasNothingGoingOn() {
        boolean anyEnded = false;
        for (Dialog dialog = dialogs; dialog != null; dialog = dialog.next) {
            if (!dialog.ended && (dialog.confirmed || dialog.firstCseq < 0)) {
                return false;
            }
            anyEnded |= dialog.ended;
        }
        for (Transaction invite = anyEnded ? null : invites; invite != null; invite = invite.next) {
            if (!invite.finished) {
                return false;
            }
        }
        return true;
    }
}
