package dev.lookback.protocol.sdp.negotiation;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Transport;
import dev.lookback.event.address.Address;
import dev.lookback.event.address.Subnet;
import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.Direction;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.support.Times;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks back at each stretch of a call in which audio was agreed in both directions, and finds what was missing. A
 * direction has audio if RTP went to its receiver's socket or came from its sender's, since NAT hides one of the two.
 */
public final class AudioAudit {
    private static final long SHORTEST = 2 * Times.SECOND;

    /** Packets this soon after a change may be left over from before it. */
    private static final long LEFT_OVER = 500 * Times.MILLISECOND;

    /** A shorter silence may be a pause in speech. */
    private static final long LONG_SILENCE = 10 * Times.SECOND;

    private static final int MAX_FOUND = 1000;
    private static final int MAX_ADDRESSES = 100_000;
    private static final List<Subnet> PRIVATE = Stream.of(
                    "10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "100.64.0.0/10")
            .map(text -> requireNonNull(Subnet.parse(text)))
            .toList();

    private final Ports ports;
    private final Queue<Silence> found = new ArrayDeque<>();
    private final Map<Address, Port.Traffic> unclaimed = new HashMap<>();
    private @Nullable Runnable listener;

    AudioAudit(Ports ports) {
        this.ports = ports;
    }

    /** Sets who is told that there is something to {@link #poll}. It is called while a SIP message is being built. */
    public void onFound(Runnable told) {
        listener = told;
    }

    public @Nullable Silence poll() {
        return found.poll();
    }

    /** Where to note the RTP of an address that fits no call. It may be the audio that seems to be missing. */
    public Port.Traffic unclaimed(Address address) {
        if (unclaimed.size() > MAX_ADDRESSES) {
            unclaimed.clear();
        }
        return unclaimed.computeIfAbsent(address, same -> new Port.Traffic());
    }

    /** Whether it looks at no further calls until somebody listens. */
    boolean isFull() {
        return listener == null && found.size() >= MAX_FOUND;
    }

    /** Ends a dialog's present stretch. */
    void close(Call call, Dialog dialog, long clock) {
        Envelope start = dialog.steadySince;
        dialog.steadySince = null;
        if (start == null || isFull()) {
            return;
        }
        for (Leg leg : dialog.legs()) {
            Description first = leg.party(0).agreed;
            Description second = leg.party(1).agreed;
            if (first == null || second == null || !dialog.isCurrent(leg) || !leg.isSettled(clock)) {
                continue;
            }
            for (MediaLine line : first.lines()) {
                MediaLine other = second.lineFor(line);
                if (other != null && dialog.hangsUp >= 0 && clock - start.clock >= SHORTEST) {
                    new Stretch(call, leg, start, clock, false).auditAnswer(line, other);
                }
                Port one = portOf(line);
                Port two = other == null ? null : portOf(other);
                if (other != null && one != null && two != null && !one.socket.equals(two.socket)) {
                    new Stretch(call, leg, start, clock, line.hasOpenPath() && other.hasOpenPath()).audit(one, two);
                    break;
                }
            }
        }
    }

    private @Nullable Port portOf(MediaLine line) {
        Socket socket = line.isAudio() && line.isRtp() && line.direction() == Direction.SENDRECV ? line.socket() : null;
        Port port = socket == null ? null : ports.get(socket);
        return port == null || port.crowded ? null : port;
    }

    /** One hop between two changes. With ICE, audio may take any of several paths. */
    private final class Stretch {
        private final Call call;
        private final Leg leg;
        private final Envelope start;
        private final long end;
        private final boolean openPath;

        Stretch(Call call, Leg leg, Envelope start, long end, boolean openPath) {
            this.call = call;
            this.leg = leg;
            this.start = start;
            this.end = end;
            this.openPath = openPath;
        }

        /** Takes the lines of the two sides, in the last stretch of a call. */
        void auditAnswer(MediaLine first, MediaLine second) {
            MediaLine answer = leg.answerSide == 0 ? first : second;
            Port offerer = portOf(leg.answerSide == 0 ? second : first);
            if (offerer != null
                    && answer.hasNoAddress()
                    && !answer.isDisabled()
                    && !answer.hasOpenPath()
                    && answer.direction() == Direction.SENDRECV
                    && !leg.party(leg.answerSide).holdsByAddress
                    && !isFresh(offerer.out.clock)) {
                tell(
                        Silence.Kind.NO_ADDRESS,
                        offerer.socket,
                        new Socket(Address.parse("0.0.0.0"), 0),
                        end - start.clock);
            }
        }

        void audit(Port one, Port two) {
            List<Socket> before = leg.heardAt;
            long toOne = Math.max(latest(0, true), latest(1, false));
            long toTwo = Math.max(latest(1, true), latest(0, false));
            if (Math.max(toOne, toTwo) > start.clock) {
                leg.heardAt = List.of(one.socket, two.socket);
            }
            if (end - start.clock < SHORTEST || isExcused(one, two)) {
                return;
            }
            if (isFresh(toOne) || isFresh(toTwo)) {
                direction(one, two, toTwo, toOne);
                direction(two, one, toOne, toTwo);
            } else if (!openPath && (hasNeverHadAudio() || shouldHaveResumed(before, one, two))) {
                tell(Silence.Kind.NO_AUDIO, one.socket, two.socket, end - start.clock);
            }
        }

        /** The clock of the latest packet to or from any socket of a party. */
        private long latest(int side, boolean in) {
            long latest = Hole.ALWAYS;
            for (Socket socket : leg.party(side).sockets()) {
                Port port = ports.get(socket);
                latest = port == null ? latest : Math.max(latest, (in ? port.in : port.out).clock);
            }
            return latest;
        }

        private boolean isFresh(long clock) {
            return clock > start.clock + LEFT_OVER;
        }

        private boolean isExcused(Port one, Port two) {
            return Stream.of(one.socket.address(), two.socket.address(), leg.near, leg.far)
                    .map(unclaimed::get)
                    .anyMatch(traffic -> traffic != null && isFresh(traffic.clock));
        }

        private boolean hasNeverHadAudio() {
            return call.ports.stream().allMatch(port -> Math.max(port.in.clock, port.out.clock) < call.firstClock);
        }

        /** After a move to other hosts, audio may pass elsewhere. After a mere refresh, the capture may have left it out. */
        private boolean shouldHaveResumed(@Nullable List<Socket> before, Port one, Port two) {
            return before != null
                    && before.get(0).address().equals(one.socket.address())
                    && before.get(1).address().equals(two.socket.address())
                    && leg.changedMedia;
        }

        private void direction(Port sender, Port receiver, long latest, long latestBack) {
            boolean mayPause = sender.out.suppressesSilence || receiver.in.suppressesSilence;
            if (!isFresh(latest) && (!mayPause || end - start.clock >= LONG_SILENCE)) {
                tell(Silence.Kind.ONE_WAY, sender.socket, receiver.socket, end - start.clock);
            } else if (latestBack - latest >= LONG_SILENCE && !mayPause) {
                tell(Silence.Kind.STOPPED, sender.socket, receiver.socket, latestBack - latest);
            } else if (!openPath && isFresh(sender.out.clock) && isFresh(sender.in.clock)) {
                destination(sender, receiver);
            }
        }

        /** Compares where a party sends its audio with where its peer's comes from. */
        private void destination(Port sender, Port receiver) {
            Envelope sent = sender.out.ends;
            Envelope back = sender.in.ends;
            if (sent == null || back == null || sent.destination == null || back.source == null) {
                return;
            }
            Socket to = new Socket(sent.destination, sent.destinationPort);
            Socket from = new Socket(back.source, back.sourcePort);
            // A probe that sees both sides of a NAT also sees the receiver send from its own socket.
            if (to.equals(receiver.socket)
                    && isPrivate(to.address())
                    && !isPrivate(from.address())
                    && !isPrivate(sender.socket.address())
                    && !isFresh(receiver.out.clock)) {
                tell(Silence.Kind.BEHIND_NAT, sender.socket, to, end - start.clock);
            } else if (from.equals(receiver.socket) && ports.get(to) == null && !isFresh(receiver.in.clock)) {
                tell(Silence.Kind.ASTRAY, sender.socket, to, end - start.clock);
            }
        }

        private void tell(Silence.Kind kind, Socket sender, Socket receiver, long duration) {
            String what = kind + " " + (kind == Silence.Kind.NO_AUDIO ? "" : sender + " " + receiver);
            if (call.told.contains(what) || call.told.size() >= Port.MAX_CALLS) {
                return;
            }
            call.told = call.told.isEmpty() ? new ArrayList<>(1) : call.told;
            call.told.add(what);
            Envelope place = start.copy();
            place.addresses(sender.address(), receiver.address());
            place.ports(Transport.UDP, sender.port(), receiver.port());
            found.add(new Silence(kind, call.id(), place, duration));
            if (listener != null) {
                listener.run();
            }
        }
    }

    private static boolean isPrivate(Address address) {
        return PRIVATE.stream().anyMatch(subnet -> subnet.contains(address));
    }
}
