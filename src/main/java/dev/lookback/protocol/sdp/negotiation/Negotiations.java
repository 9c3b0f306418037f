package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.DescriptionReader;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.protocol.sdp.negotiation.SipMessage.Method;
import dev.lookback.stream.HealthCounter;
import dev.lookback.stream.StreamBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the calls of one trace. It adds facts to each SIP message, and tells which calls a socket belongs to. */
public final class Negotiations {
    private final StreamBuilder output;
    private final SipMessageReader reader;
    private final Ports ports = new Ports();
    private final Calls calls;
    private final AudioAudit audit = new AudioAudit(ports);

    /** Whether any packet has looked like media. */
    private boolean mayHaveMedia;

    private int newPorts;

    private Negotiations(NegotiationRules rules, StreamBuilder output) {
        DescriptionReader descriptions = new DescriptionReader();
        this.output = output;
        this.reader = new SipMessageReader(rules, output.slots(), descriptions);
        this.calls = new Calls(output, ports, descriptions);
    }

    /** Asks for the fields that it needs. Null if nothing that it finds is wanted. */
    public static @Nullable Negotiations of(NegotiationRules rules, StreamBuilder output) {
        return rules.isWanted(output.slots()) ? new Negotiations(rules, output) : null;
    }

    /** Takes a SIP message whose fields are in the builder, and adds to them. */
    public void see(FieldValuesBuilder fields, Envelope packet, Depth intact) {
        reader.start(fields);
        Method method = reader.method();
        long key = reader.callKey();
        Call call = calls.get(key);
        ParkedInvites parked = call == null ? calls.parked() : null;
        long place = parked == null ? ParkedInvites.NONE : parked.find(key);
        if (call == null && place == ParkedInvites.NONE && !method.negotiates() && !reader.has(SipField.SDP)) {
            return;
        }
        SipMessage message = reader.read(method, packet, intact);
        boolean readable = intact.isBeyond(Depth.START);
        if (parked != null && place != ParkedInvites.NONE) {
            if (readable && message.isFirstInvite() && parked.repeat(place, message, holes())) {
                message.role("copy");
                return;
            }
            call = unpark(parked, place);
        } else if (call == null && method.negotiates() && !message.isFailure()) {
            call = start(key, message, readable);
        }
        if (call != null) {
            take(call, message, readable);
        }
    }

    /** Null if the call needs no more for now. */
    private @Nullable Call start(long key, SipMessage message, boolean readable) {
        byte[] id = reader.callId();
        if (id.length == 0) {
            return null;
        }
        long clock = message.packet().clock;
        calls.dropEnded(clock);
        calls.dropQuiet(clock);
        Description sdp = message.sdp();
        ParkedInvites parking = readable && message.isFirstInvite() ? calls.parking() : null;
        if (parking != null && parking.park(key, id, message, reader.body(), reader.bodyLength(), holes())) {
            message.role("offer");
            if (sdp != null) {
                ports.changed(sdp);
                newPorts++;
            }
            return null;
        }
        Call call = new Call(key, id, clock);
        calls.add(call);
        return call;
    }

    private Call unpark(ParkedInvites parked, long place) {
        Call call = parked.unpark(place);
        calls.add(call);
        for (Description offer : call.waitingOffers()) {
            newPorts += ports.changed(call, offer);
        }
        return call;
    }

    private void take(Call call, SipMessage message, boolean readable) {
        long clock = message.packet().clock;
        long holes = holes();
        if (!readable) {
            // The cut may have taken a tag, so any of its dialogs may have changed.
            call.dialogs().forEach(dialog -> dialog.legs().forEach(leg -> leg.lose(null)));
        } else if (message.cseq() >= 0) {
            call.take(message, holes, audit);
            if (call.isOver() && (message.isFinal() || message.is(Method.ACK))) {
                calls.ended(call, clock);
            }
        }
        calls.took(call, message);
        if (!message.is(Method.OTHER)) {
            call.changedAt = call.lastClock;
            call.holes = holes;
            newPorts += ports.changed(call, message.is(Method.BYE) ? null : message.sdp());
        }
        // This comes last, as the message may have been a new attempt of a call that had ended.
        calls.dropEnded(clock);
        if (!mayHaveMedia && !ports.isResting() && audit.isFull()) {
            ports.rest();
        }
    }

    private long holes() {
        Map<Hole.Cause, HealthCounter.Counter> kinds = output.health().holes();
        if (kinds.isEmpty()) {
            return 0;
        }
        long count = 0;
        for (Map.Entry<Hole.Cause, HealthCounter.Counter> kind : kinds.entrySet()) {
            // Encryption hides other calls, and no part of one that can be read.
            count += kind.getKey() == Hole.Cause.ENCRYPTED ? 0 : kind.getValue().count();
        }
        return count;
    }

    private void expectMedia() {
        mayHaveMedia = true;
        if (ports.isResting()) {
            ports.wake(calls.quietestFirst());
            newPorts++;
        }
    }

    /** Null if no call has named the socket. */
    public @Nullable Port port(Socket socket) {
        expectMedia();
        Port port = ports.get(socket);
        ParkedInvites parked = calls.parked();
        while (parked != null && (port == null || !port.crowded)) {
            long place = parked.find(socket);
            if (place == ParkedInvites.NONE) {
                break;
            }
            var unused = unpark(parked, place);
            port = ports.get(socket);
        }
        return port;
    }

    /** The socket that the peer of a port has named; null if that is not clear. */
    public @Nullable Port peerOf(Port port) {
        Socket peer = port.calls.size() == 1 ? port.calls.get(0).peerOf(port.socket) : null;
        return peer == null ? null : port(peer);
    }

    /** Changes whenever {@link #port} may know a further socket. */
    public int version() {
        return newPorts;
    }

    public Agreement agreementAt(Port port, long clock) {
        return new Agreement(port, clock, holes());
    }

    public AudioAudit audit() {
        expectMedia();
        return audit;
    }

    /** Looks at the audio of the calls that are still going on when the trace ends. */
    public void finish(long clock) {
        expectMedia();
        for (Call call : calls.quietestFirst()) {
            if (call.holes == holes()) {
                call.dialogs().forEach(dialog -> audit.close(call, dialog, clock));
            }
        }
    }
}
