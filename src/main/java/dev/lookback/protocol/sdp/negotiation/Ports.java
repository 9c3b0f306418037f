package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.Socket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which calls have named each socket. Many traces have signalling alone, so this can rest, and be made again from the calls
 * if media comes after all.
 */
final class Ports {
    private static final int MAX_OF_CALL = 256;

    private final Map<Socket, Port> bySocket = new HashMap<>();
    private boolean resting;

    @Nullable
    Port get(Socket socket) {
        return bySocket.get(socket);
    }

    boolean isResting() {
        return resting;
    }

    void rest() {
        resting = true;
        bySocket.values().forEach(port -> port.calls.forEach(call -> call.ports = List.of()));
        bySocket.clear();
    }

    /** Takes all calls, the latest last. */
    void wake(List<Call> calls) {
        resting = false;
        for (Call call : calls) {
            call.ports = List.of();
            call.sockets().forEach(socket -> name(call, socket));
        }
    }

    /** Notes that a call's media may have changed, perhaps by a description. Returns how many sockets are new. */
    int changed(Call call, @Nullable Description sdp) {
        if (resting) {
            return 0;
        }
        int before = bySocket.size();
        for (int i = 0; sdp != null && i < sdp.size(); i++) {
            for (Socket socket : sdp.line(i).sockets()) {
                name(call, socket);
            }
        }
        for (int i = 0; i < call.ports.size(); i++) {
            call.ports.get(i).changed();
        }
        return bySocket.size() - before;
    }

    private void name(Call call, Socket socket) {
        Port port = bySocket.get(socket);
        if (call.ports.size() >= MAX_OF_CALL || (port != null && call.ports.contains(port))) {
            return;
        } else if (port == null) {
            port = new Port(socket);
            bySocket.put(socket, port);
        }
        port.calls.removeIf(Call::isOver);
        if (port.calls.size() == Port.MAX_CALLS) {
            port.crowded = true;
            port.calls.remove(0);
        }
        port.calls.add(call);
        call.ports = call.ports.isEmpty() ? new ArrayList<>(2) : call.ports;
        call.ports.add(port);
    }

    /** Notes that a parked call has named some sockets, so that their streams ask for them again. */
    void changed(Description offer) {
        for (int i = 0; !resting && i < offer.size(); i++) {
            for (Socket socket : offer.line(i).sockets()) {
                Port port = bySocket.get(socket);
                if (port != null) {
                    port.changed();
                }
            }
        }
    }

    void forget(Call call) {
        for (int i = 0; !resting && i < call.ports.size(); i++) {
            Port port = call.ports.get(i);
            port.calls.remove(call);
            port.changed();
            if (port.calls.isEmpty()) {
                bySocket.remove(port.socket, port);
            }
        }
    }
}
