package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The protocols above the transport layer, and how each is recognised. */
public interface ApplicationProtocols {
    /** Recognises and decodes a datagram, an SCTP user message or the like; null if it is of no known protocol. */
    @Nullable
    PacketOutcome datagram(Envelope packet, Payload payload);

    /** Takes an ICMP error, with the ports and the payload that it quotes. It matters if those are of a known protocol. */
    void deliveryError(Envelope packet, Payload error, Envelope quoted, Payload quotedPayload);

    Flows flows();

    /** The protocol that the last call of {@link #datagram} found. */
    @Nullable
    ApplicationProtocol lastRecognised();

    /** Returns 1 if a message is recognised at the start of the bytes, else NEED_MORE or NOT_A_START. */
    int startsMessage(byte[] bytes);

    /** The protocol that is forced or usual on this transport, port and payload id. */
    @Nullable
    ApplicationProtocol expected(Envelope packet);

    /** The protocol that usually runs inside TLS on this port. */
    @Nullable
    ApplicationProtocol expectedInsideTls(Envelope packet);

    /** The protocols that a TCP stream on this port could be. */
    List<ApplicationProtocol> onStream(Envelope packet);

    /** Fresh state for a TCP connection that looks like HTTP; null if no protocol runs over that. */
    @Nullable
    StreamDecoder http(Envelope packet);

    /** The protocol whose messages are the frames of this link type. */
    @Nullable
    ApplicationProtocol onLink(int linkType);

    /** The protocol with this name, as Wireshark calls its dissector. */
    @Nullable
    ApplicationProtocol named(String name);
}
