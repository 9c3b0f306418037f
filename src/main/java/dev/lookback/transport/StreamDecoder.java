package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;

/** Reads one direction of a TCP connection whose messages depend on earlier ones, and on those of the other direction. */
public interface StreamDecoder {
    /** The other direction of the same connection. */
    StreamDecoder reverse();

    /** Whether the connection has shown that it holds this decoder's protocol. Until then it may be another's. */
    boolean isRecognised();

    /** Takes the next bytes. It does not change the payload. */
    PacketOutcome accept(Payload data, Envelope packet);

    /** Bytes are missing at the current position. */
    void gap(Hole.Cause cause, long since, long until, Envelope noticed);

    /** Bytes are missing at an earlier position. */
    void lost(Hole.Cause cause, long since, long until, Envelope noticed);

    /** This packet, from either end, said that no more bytes will come in this direction. */
    void ended(Envelope packet);

    /** Stops waiting for anything. */
    void close(Hole.Cause cause);

    int heldBytes();
}
