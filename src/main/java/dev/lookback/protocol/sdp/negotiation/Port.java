package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A socket that some calls have named for their media, with the latest RTP to and from it. */
public final class Port {
    /** Load generators use one socket for all calls, and then nothing can be said of any. */
    static final int MAX_CALLS = 8;

    final Socket socket;

    /** The latest last. */
    final List<Call> calls = new ArrayList<>(1);

    boolean crowded;
    private int version;
    final Traffic in = new Traffic();
    final Traffic out = new Traffic();

    /** The RTP in one direction. */
    public static final class Traffic {
        long clock = Hole.ALWAYS;

        /** The ends of the latest stream. */
        @Nullable
        Envelope ends;

        /** Whether its sender is known to fall silent when nobody speaks. */
        boolean suppressesSilence;

        /** Notes a packet. The envelope must not change its addresses later. */
        public void add(Envelope latest, boolean comfortNoise) {
            clock = latest.clock;
            ends = latest;
            suppressesSilence |= comfortNoise;
        }

        /** Whether the latest stream came from where this packet goes. */
        public boolean cameFromDestinationOf(Envelope packet) {
            return ends != null
                    && ends.sourcePort == packet.destinationPort
                    && Objects.equals(ends.source, packet.destination);
        }

        public boolean isActiveAt(long now) {
            return now - clock < Times.SECOND / 2;
        }
    }

    Port(Socket socket) {
        this.socket = socket;
    }

    void changed() {
        version++;
    }

    /** Changes whenever what is agreed for it may have. */
    public int version() {
        return version;
    }

    public Traffic in() {
        return in;
    }

    public Traffic out() {
        return out;
    }

    /** The Call-ID of the latest call that has it or, better, both it and another. Null if it has none. */
    public @Nullable String callId(@Nullable Port other) {
        for (int i = calls.size() - 1; other != null && i >= 0; i--) {
            if (other.calls.contains(calls.get(i))) {
                return calls.get(i).id();
            }
        }
        return calls.isEmpty() ? null : calls.get(calls.size() - 1).id();
    }
}
