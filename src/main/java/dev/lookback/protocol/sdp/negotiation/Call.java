package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.protocol.sdp.Socket;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The messages with one Call-ID. It hands each to the dialog and the hop that it belongs to. */
final class Call {
    private static final int MAX_INVITES = 32;
    private static final int MAX_DIALOGS = 32;

    final String id;
    final long firstClock;
    final List<Dialog> dialogs = new ArrayList<>(1);

    /** The INVITEs that are in no dialog, on every hop and fork. */
    final List<Transaction> invites = new ArrayList<>(1);

    /** The sockets that its descriptions have named. */
    final List<Port> ports = new ArrayList<>(2);

    /** What has been found of its audio, so that each hop with the same sockets does not tell it again. */
    final List<String> told = new ArrayList<>(0);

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

    Call(String id, long firstClock) {
        this.id = id;
        this.firstClock = firstClock;
    }

    /** Takes the next message. {@code beforeChange} gets a dialog whose media may be about to change or end. */
    void take(SipMessage message, Consumer<Dialog> beforeChange) {
        if (message.isRequest() && message.toTag().isEmpty()) {
            firstInvite(message);
            return;
        }
        Transaction invite = message.isRequest() ? null : inviteOf(message);
        if (invite != null && message.isFailure()) {
            invite.finished = true;
        }
        Dialog dialog = message.toTag().isEmpty() ? null : dialogOf(message, invite != null);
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
            request(message, dialog, leg, side, beforeChange);
        } else {
            response(message, dialog, leg, side, invite);
        }
        if (dialog.steadySince == null && dialog.confirmed && dialog.hangsUp < 0 && isSettled(dialog, message)) {
            dialog.steadySince = message.packet().copy();
        }
    }

    private static boolean isSettled(Dialog dialog, SipMessage message) {
        for (Leg leg : dialog.legs) {
            if (dialog.isCurrent(leg) && leg.isSettled(message.packet().clock)) {
                return true;
            }
        }
        return false;
    }

    private void firstInvite(SipMessage message) {
        if (!message.is("INVITE")) {
            return;
        }
        boolean known = inviteOf(message) != null;
        message.role(known ? "copy" : "offer");
        if (!known) {
            Transaction invite = Transaction.of(message, 0);
            invite.offer = message.sdp();
            if (invites.size() == MAX_INVITES) {
                invites.remove(0);
            }
            invites.add(invite);
        }
    }

    private @Nullable Transaction inviteOf(SipMessage message) {
        for (Transaction invite : invites) {
            if (invite.branch == message.branch() && invite.cseq == message.cseq() && message.is("INVITE")) {
                // The callee counts its own requests, and an old client gives them no branch.
                return message.isRequest() || invite.callerTag.equals(message.fromTag()) ? invite : null;
            }
        }
        return null;
    }

    private @Nullable Dialog dialogOf(SipMessage message, boolean answersFirstInvite) {
        for (Dialog dialog : dialogs) {
            if (dialog.sideOf(message) >= 0) {
                boolean again = answersFirstInvite && dialog.firstCseq >= 0 && dialog.firstCseq < message.cseq();
                if (!again) {
                    return dialog;
                }
                // A callee may use the same tag for a second attempt.
                dialogs.remove(dialog);
                break;
            }
        }
        boolean starts = message.isRequest() ? !message.is("ACK") || message.sdp() != null : !message.isFailure();
        if (!starts || message.status() == 100 || dialogs.size() == MAX_DIALOGS) {
            return null;
        }
        Dialog dialog = new Dialog(message.fromTag(), message.toTag());
        dialog.firstCseq = answersFirstInvite ? message.cseq() : -1;
        dialogs.add(dialog);
        return dialog;
    }

    private void request(SipMessage message, Dialog dialog, Leg leg, int side, Consumer<Dialog> beforeChange) {
        leg.count(side, message.cseq());
        if (message.is("ACK")) {
            leg.ack(message, side);
            dialog.legs.forEach(any -> any.acknowledged(side, message.cseq()));
        } else if (message.is("BYE")) {
            dialog.hangsUp = dialog.hangsUp < 0 ? side : dialog.hangsUp;
            beforeChange.accept(dialog);
        } else if (message.is("INVITE") || message.is("UPDATE") || message.is("PRACK")) {
            boolean fresh = leg.find(side, message.cseq(), message.method()) == null;
            if (fresh && (message.is("INVITE") || message.sdp() != null || message.opaque())) {
                beforeChange.accept(dialog);
                dialog.changing(leg, side, message.cseq());
                renegotiated = true;
            }
            leg.request(message, side);
        }
    }

    private void response(SipMessage message, Dialog dialog, Leg leg, int side, @Nullable Transaction invite) {
        if (message.is("BYE")) {
            dialog.ended |= message.isFinal() && !message.isFailure();
        } else if (message.status() > 100 && (message.is("INVITE") || message.is("UPDATE") || message.is("PRACK"))) {
            if (invite != null && side == 0 && !leg.begun) {
                leg.begin(invite.forked());
            }
            leg.response(message, side);
            if (message.is("INVITE") && message.isFinal() && !message.isFailure()) {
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
        for (Transaction invite : invites) {
            if (!invite.finished && invite.offer != null) {
                offers.add(invite.offer);
            }
        }
        return offers;
    }

    /** The socket that the other party has named on the same media line; null if there is not exactly one. */
    @Nullable
    Socket peerOf(Socket socket) {
        Set<Socket> peers = new HashSet<>();
        for (Dialog dialog : dialogs) {
            for (Leg leg : dialog.confirmed ? dialog.legs : List.<Leg>of()) {
                for (int side = 0; side < 2 && dialog.isCurrent(leg); side++) {
                    addPeer(socket, leg.parties[side].agreed, leg.parties[1 - side].agreed, peers);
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
        boolean anyEnded = false;
        for (Dialog dialog : dialogs) {
            if (!dialog.ended && (dialog.confirmed || dialog.firstCseq < 0)) {
                return false;
            }
            anyEnded |= dialog.ended;
        }
        for (Transaction invite : invites) {
            if (!invite.finished && !anyEnded) {
                return false;
            }
        }
        return true;
    }
}
