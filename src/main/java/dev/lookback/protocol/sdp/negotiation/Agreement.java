package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.Format;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the signalling says of media that goes to one socket. Several calls, forks and hops may name the same socket. What
 * any of them allows is allowed, and a doubt about any of them is a doubt about all.
 */
public final class Agreement {
    /** How long the sender may take to follow a change. */
    private static final long GRACE = Times.SECOND;

    /** Before any change there is nothing old that it could still be sending. */
    private static final long FIRST_GRACE = 100 * Times.MILLISECOND;

    /** Whether media is welcome. Of two states, the earlier one wins. */
    public enum State {
        UNKNOWN,
        OPEN,
        /** The directions do not let it flow, or the receiver has given 0.0.0.0 as its address. */
        HELD,
        /** The media line has port 0 in the offer or the answer, or is no longer RTP. */
        CLOSED,
        /** The receiver has named another socket since. */
        MOVED,
        /** The receiver has ended the dialog. */
        RELEASED,
        /** The sender has ended the dialog. */
        HUNG_UP,
        /** No offer or answer names the socket. */
        NONE;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Port port;
    private final List<MediaLine> lines = new ArrayList<>();
    private final List<MediaLine> everNamed = new ArrayList<>();
    private final List<Format> formats = new ArrayList<>();
    private State state = State.NONE;
    private String reason = "";
    private long since = Long.MIN_VALUE;
    private boolean encrypted;

    /** {@code holes} is how many the trace has had so far. */
    Agreement(Port port, long clock, long holes) {
        this.port = port;
        for (Call call : port.calls) {
            since = Math.max(since, call.changedAt + (call.renegotiated || call.isOver() ? GRACE : FIRST_GRACE));
            if (port.crowded || call.holes != holes) {
                consider(State.UNKNOWN, "");
            }
            for (Description offer : call.waitingOffers()) {
                early(offer, call.dialogs().stream().anyMatch(dialog -> dialog.confirmed));
            }
            call.dialogs().forEach(dialog -> dialog.legs().forEach(leg -> look(call, dialog, leg, clock)));
        }
    }

    /** Media may come as soon as an offer is out, from any fork (RFC 3264 §5.1). */
    private void early(Description offer, boolean answered) {
        MediaLine line = lineAt(offer);
        if (line != null && !answered) {
            open(offer, line);
        }
    }

    private void look(Call call, Dialog dialog, Leg leg, long clock) {
        for (int side = 0; side < 2; side++) {
            if (!leg.party(side).sockets().contains(port.socket)) {
                continue;
            }
            Description own = leg.party(side).agreed;
            Description peer = leg.party(1 - side).agreed;
            Description last = leg.party(side).last();
            MediaLine latest = last == null ? null : lineAt(last);
            if (latest != null) {
                everNamed.add(latest);
            }
            if (dialog.ended) {
                consider(dialog.hangsUp == 1 - side ? State.HUNG_UP : State.RELEASED, "the call has ended");
            } else if (!dialog.confirmed) {
                if (last != null && latest != null && call.dialogs().stream().noneMatch(other -> other.confirmed)) {
                    open(last, latest);
                }
            } else if (own == null || peer == null || !dialog.isCurrent(leg) || !leg.isSettled(clock)) {
                // A hop that the dialog has left says nothing more, unless another hop names the socket too.
                if (dialog.isCurrent(leg) || !namedOnCurrentLeg(dialog)) {
                    consider(State.UNKNOWN, "");
                }
            } else {
                judge(own, peer, leg.answerSide != side);
            }
        }
    }

    private boolean namedOnCurrentLeg(Dialog dialog) {
        return dialog.legs().stream()
                .filter(dialog::isCurrent)
                .anyMatch(leg -> leg.party(0).sockets().contains(port.socket)
                        || leg.party(1).sockets().contains(port.socket));
    }

    private void judge(Description own, Description peer, boolean senderAnswered) {
        MediaLine line = lineAt(own);
        MediaLine other = line == null ? null : peer.lineFor(line);
        if (line == null) {
            gone(own);
        } else if (other == null) {
            consider(State.UNKNOWN, "");
        } else if (line.isBundled()) {
            open(own, line);
        } else if (other.isDisabled()) {
            consider(State.CLOSED, "its sender gave " + other + " port 0");
        } else if (!line.isRtp()) {
            consider(State.CLOSED, line + " is no longer RTP");
        } else if (!line.direction().receives()) {
            consider(State.HELD, "its receiver is " + line.direction());
        } else if (!other.direction().sends()) {
            consider(State.HELD, "its sender is " + other.direction());
        } else {
            // An answerer sends only what both have listed (RFC 3264 §6.1).
            open(own, line, senderAnswered ? other : null);
            encrypted |= other.maybeEncrypted();
        }
    }

    /** The receiver's description no longer names the socket. */
    private void gone(Description own) {
        List<MediaLine> live =
                own.lines().stream().filter(line -> !line.isDisabled()).toList();
        if (live.stream().anyMatch(line -> line.hasOpenPath() || (line.socket() == null && !line.hasNoAddress()))) {
            consider(State.UNKNOWN, "");
        } else if (live.stream().anyMatch(MediaLine::hasNoAddress)) {
            consider(State.HELD, "its receiver has no address");
        } else if (live.size() < own.lines().size() || live.stream().noneMatch(MediaLine::isRtp)) {
            consider(State.CLOSED, "its receiver has closed the stream");
        } else {
            List<String> sockets =
                    live.stream().map(line -> String.valueOf(line.socket())).toList();
            consider(State.MOVED, "its receiver has moved from " + port.socket + " to " + String.join(", ", sockets));
        }
    }

    private void open(Description description, MediaLine line) {
        open(description, line, null);
    }

    private void open(Description description, MediaLine line, @Nullable MediaLine limit) {
        consider(line.isRtp() ? State.OPEN : State.UNKNOWN, "");
        for (MediaLine any : description.lines()) {
            if (line.isBundled() || any.sockets().contains(port.socket)) {
                lines.add(any);
                any.formats().stream()
                        .filter(format -> limit == null || limit.hasCodec(format))
                        .forEach(formats::add);
            }
        }
    }

    private @Nullable MediaLine lineAt(Description description) {
        MediaLine found = null;
        for (MediaLine line : description.lines()) {
            found = (found == null || !found.isRtp()) && line.sockets().contains(port.socket) ? line : found;
        }
        return found;
    }

    private void consider(State other, String why) {
        if (other.compareTo(state) < 0) {
            state = other;
            reason = why;
        }
    }

    public State state() {
        return state;
    }

    /** Why media is not welcome, in words; empty if it is. */
    public String reason() {
        return reason;
    }

    /** The clock from which on the sender has had time to follow. */
    public long since() {
        return since;
    }

    /** The payload types that may be sent. */
    public List<Format> formats() {
        return formats;
    }

    /** The line that gives a payload type its meaning, even while media is not welcome. */
    public @Nullable MediaLine lineOf(int type) {
        for (List<MediaLine> some : List.of(lines, everNamed)) {
            for (MediaLine line : some) {
                if (line.format(type) != null) {
                    return line;
                }
            }
        }
        return null;
    }

    /** Whether payloads may be encrypted. */
    public boolean isEncrypted() {
        return encrypted
                || lines.stream().anyMatch(MediaLine::maybeEncrypted)
                || everNamed.stream().anyMatch(MediaLine::maybeEncrypted);
    }

    /** Whether RTCP may come to this socket too. */
    public boolean allowsRtcp() {
        return lines.stream().anyMatch(line -> line.multiplexesRtcp() || line.hasOpenPath());
    }
}
