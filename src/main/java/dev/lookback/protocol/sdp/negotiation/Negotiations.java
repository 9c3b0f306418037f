package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.stream.HealthCounter;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Times;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Follows the calls of one trace. It adds facts to each SIP message, and tells which calls a socket belongs to. */
public final class Negotiations {
    /** About 100 MB. */
    private static final int MAX_CALLS = 30_000;

    private static final int MAX_PORTS_OF_CALL = 256;

    /** How long a call is kept after its end, for a second attempt or for media that goes on. */
    private static final long LINGER = 5 * Times.SECOND;

    /** How long a call is kept without any response, and without any message. */
    private static final long UNANSWERED = 64 * Times.SECOND;

    private static final long LONGEST_QUIET = 24 * 3600 * Times.SECOND;

    private record Ended(Call call, long clock) {}

    private final StreamBuilder output;
    private final SipMessageReader reader;

    /** The one that has been quiet longest first. */
    private final Map<String, Call> calls = new LinkedHashMap<>(64, 0.75f, true);

    private final Queue<Ended> ended = new ArrayDeque<>();
    private final Map<Socket, Port> ports = new HashMap<>();
    private final AudioAudit audit = new AudioAudit(ports);
    private int newPorts;

    private Negotiations(NegotiationRules rules, StreamBuilder output) {
        this.output = output;
        this.reader = new SipMessageReader(rules, output.slots());
    }

    /** Asks for the fields that it needs. Null if nothing that it finds is wanted. */
    public static @Nullable Negotiations of(NegotiationRules rules, StreamBuilder output) {
        return rules.isWanted(output.slots()) ? new Negotiations(rules, output) : null;
    }

    /** Takes a SIP message whose fields are in the builder, and adds to them. */
    public void see(FieldValuesBuilder fields, Envelope packet, Depth intact) {
        reader.start(fields);
        String method = reader.text(SipField.METHOD);
        boolean negotiates = method.equals("INVITE") || method.equals("UPDATE") || method.equals("PRACK");
        String id = reader.text(SipField.CALL_ID);
        Call call = calls.get(id);
        if (call == null && !negotiates && !reader.has(SipField.SDP)) {
            return;
        }
        SipMessage message = reader.read(packet, intact);
        if (id.isEmpty() || (call == null && (!negotiates || message.isFailure()))) {
            return;
        }
        dropEnded(packet.clock);
        call = call != null ? call : start(id, packet.clock);
        if (!intact.isBeyond(Depth.START)) {
            // The cut may have taken a tag, so any of its dialogs may have changed.
            call.dialogs.forEach(dialog -> dialog.legs.forEach(leg -> leg.lose(null)));
        } else if (message.cseq() >= 0) {
            take(call, message);
        }
        call.hasResponse |= !message.isRequest();
        call.lastClock = Math.max(call.lastClock, packet.clock);
        if (negotiates || method.equals("ACK") || method.equals("BYE")) {
            changed(call, negotiates || method.equals("ACK") ? message.sdp() : null);
        }
    }

    private Call start(String id, long clock) {
        Call quietest = calls.isEmpty() ? null : calls.values().iterator().next();
        if (quietest != null && clock - quietest.lastClock > (quietest.hasResponse ? LONGEST_QUIET : UNANSWERED)) {
            forget(quietest);
        }
        if (calls.size() >= MAX_CALLS) {
            Call oldest = ended.isEmpty() ? null : ended.remove().call();
            if (oldest == null || oldest.forgotten || !oldest.isOver()) {
                oldest = calls.values().iterator().next();
                output.health()
                        .warn("more than " + MAX_CALLS + " calls are open at once, so the SDP and media of the"
                                + " quietest were not followed to their end; use a shorter or filtered trace");
            }
            forget(oldest);
        }
        Call call = new Call(id, clock);
        calls.put(id, call);
        return call;
    }

    private void take(Call call, SipMessage message) {
        long clock = message.packet().clock;
        if (call.holes != holes()) {
            call.dialogs.forEach(dialog -> dialog.legs.forEach(leg -> leg.complete = false));
        }
        boolean undisturbed = call.holes == holes();
        call.take(message, dialog -> {
            dialog.steadySince = undisturbed ? dialog.steadySince : null;
            audit.close(call, dialog, clock);
        });
        if (call.isOver() && (message.isFinal() || message.is("ACK")) && ended.size() < 4 * MAX_CALLS) {
            ended.add(new Ended(call, clock));
        }
    }

    private void changed(Call call, @Nullable Description sdp) {
        call.changedAt = call.lastClock;
        call.holes = holes();
        for (MediaLine line : sdp == null ? List.<MediaLine>of() : sdp.lines()) {
            line.sockets().forEach(socket -> name(call, socket));
        }
        call.ports.forEach(Port::changed);
    }

    private void name(Call call, Socket socket) {
        Port port = ports.get(socket);
        if (call.ports.size() >= MAX_PORTS_OF_CALL || (port != null && call.ports.contains(port))) {
            return;
        } else if (port == null) {
            port = new Port(socket);
            ports.put(socket, port);
            newPorts++;
        }
        port.calls.removeIf(Call::isOver);
        if (port.calls.size() == Port.MAX_CALLS) {
            port.crowded = true;
            port.calls.remove(0);
        }
        port.calls.add(call);
        call.ports.add(port);
    }

    private void dropEnded(long clock) {
        while (!ended.isEmpty() && clock - ended.element().clock() > LINGER) {
            Call call = ended.remove().call();
            if (!call.forgotten && call.isOver()) {
                forget(call);
            }
        }
    }

    private void forget(Call call) {
        call.forgotten = true;
        calls.remove(call.id);
        for (Port port : call.ports) {
            port.calls.remove(call);
            port.changed();
            if (port.calls.isEmpty()) {
                ports.remove(port.socket, port);
            }
        }
    }

    private long holes() {
        long count = 0;
        for (Map.Entry<Hole.Cause, HealthCounter.Counter> kind :
                output.health().holes().entrySet()) {
            // Encryption hides other calls, and no part of one that can be read.
            count += kind.getKey() == Hole.Cause.ENCRYPTED ? 0 : kind.getValue().count();
        }
        return count;
    }

    /** Null if no call has named the socket. */
    public @Nullable Port port(Socket socket) {
        return ports.get(socket);
    }

    /** The socket that the peer of a port has named; null if that is not clear. */
    public @Nullable Port peerOf(Port port) {
        Socket peer = port.calls.size() == 1 ? port.calls.get(0).peerOf(port.socket) : null;
        return peer == null ? null : ports.get(peer);
    }

    /** Changes whenever {@link #port} knows a further socket. */
    public int version() {
        return newPorts;
    }

    public Agreement agreementAt(Port port, long clock) {
        return new Agreement(port, clock, holes());
    }

    public AudioAudit audit() {
        return audit;
    }

    /** Looks at the audio of the calls that are still going on when the trace ends. */
    public void finish(long clock) {
        for (Call call : calls.values()) {
            if (call.holes == holes()) {
                call.dialogs.forEach(dialog -> audit.close(call, dialog, clock));
            }
        }
    }
}
