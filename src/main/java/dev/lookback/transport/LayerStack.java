package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Plurals;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The layers of one trace, as each of them sees the others. A layer passes on the number that its header gives for the
 * next one, so it need not know that layer. This class also has the handling of bad headers that all layers share.
 */
public abstract class LayerStack {
    public static final int IP_IN_IP = 4;
    public static final int TCP = 6;
    public static final int UDP = 17;
    public static final int IPV6_IN_IP = 41;
    public static final int GRE = 47;
    public static final int SCTP = 132;

    private static final int MAX_DEPTH = 32;
    private static final int MAX_TUNNEL_ENDS = 10_000;
    private static final PacketOutcome TOO_DEEP =
            PacketOutcome.undecoded("more than " + MAX_DEPTH + " layers of encapsulation");

    public final StreamBuilder output;
    public final ApplicationProtocols applications;
    public final AddressCache addresses = new AddressCache();
    private final Set<Address> tunnelEnds = new HashSet<>();
    private int depth;

    protected LayerStack(StreamBuilder output, ApplicationProtocols applications) {
        this.output = output;
        this.applications = applications;
    }

    /** Decodes the layer that has this EtherType. */
    public abstract PacketOutcome etherType(int type, Payload payload, Envelope packet);

    /** Decodes an IPv4 or IPv6 packet. */
    public abstract PacketOutcome ip(Payload payload, Envelope packet);

    /** Decodes the layer that has this IP protocol number. */
    public abstract PacketOutcome ipProtocol(int protocol, Payload payload, Envelope packet);

    /** Decodes the payload of a UDP datagram, which is a tunnel or a message. */
    public abstract PacketOutcome udpPayload(Payload payload, Envelope packet);

    /** Decodes the next bytes of a TCP stream that another tool has already put in order. */
    public abstract PacketOutcome orderedTcpPayload(Payload payload, Envelope packet);

    /** The protocols that can wrap messages in a TCP stream, with fresh state for one direction of it. */
    public abstract List<ApplicationProtocol> tcpTunnels();

    /** Skips a header that holds nothing of interest, and decodes the next layer. */
    public PacketOutcome skipHeader(String name, int length, Layer next, Payload payload, Envelope packet) {
        return payload.length() < length
                ? tooShort(name, length, payload, packet)
                : next.decode(this, payload.skip(length), packet);
    }

    /** Skips a header that has an EtherType at the offset {@code typeAt}, and decodes the layer of that type. */
    public PacketOutcome etherTypeHeader(String name, int length, int typeAt, Payload payload, Envelope packet) {
        return payload.length() < length
                ? tooShort(name, length, payload, packet)
                : etherType(payload.u16(typeAt), payload.skip(length), packet);
    }

    /** Decodes a layer that can contain itself, directly or not. A limit on the depth protects the stack. */
    public PacketOutcome nested(Layer layer, Payload payload, Envelope packet) {
        if (depth == MAX_DEPTH) {
            output.holeAnywhere(Hole.Cause.LIMIT, packet.clock, packet.clock, packet);
            return TOO_DEEP;
        }
        depth++;
        PacketOutcome outcome = layer.decode(this, payload, packet);
        depth--;
        return outcome;
    }

    /** Decodes a tunnel. Its own addresses are dropped, as they say nothing about the messages inside. */
    public PacketOutcome tunnel(Layer layer, Payload payload, Envelope packet) {
        noteTunnelEnd(packet);
        packet.addresses(null, null);
        return nested(layer, payload, packet);
    }

    /** Remembers that this packet's sender runs a tunnel, so its lost fragments may hide any node's messages. */
    public void noteTunnelEnd(Envelope outer) {
        if (outer.ipSource != null && tunnelEnds.size() < MAX_TUNNEL_ENDS) {
            tunnelEnds.add(outer.ipSource);
        }
    }

    public boolean isTunnelEnd(@Nullable Address address) {
        return tunnelEnds.contains(address);
    }

    /** Handles an incomplete header. If the capture cut it, that is a hole; otherwise the packet is malformed. */
    public PacketOutcome tooShort(String header, int needed, Payload payload, Envelope packet) {
        if (payload.missing > 0) {
            lost(payload.causeOfCut(), packet);
            return PacketOutcome.TRUNCATED;
        }
        return PacketOutcome.undecoded(header + " header of " + Plurals.count(payload.length(), "byte") + ", where "
                + Plurals.are(needed) + " needed");
    }

    /** Reports a hole for any protocol between the two ends of this packet. */
    public void lost(Hole.Cause cause, Envelope packet) {
        output.hole(cause, packet.clock, packet.clock, packet, Set.of());
    }

    /** Hands one whole payload to its application protocol, or counts it as other traffic. */
    public PacketOutcome datagram(Payload payload, Envelope packet) {
        PacketOutcome outcome = applications.datagram(packet, payload);
        return outcome != null ? outcome : OtherTrafficClassifier.datagram(applications, payload, packet);
    }
}
