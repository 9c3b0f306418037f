package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Endpoint;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import java.util.Set;

/** The layers of one trace, which call each other through here, and what they all do when a header is no good. */
final class LayerStack {
    static final int IP_IN_IP = 4;
    static final int TCP = 6;
    static final int UDP = 17;
    static final int IPV6_IN_IP = 41;
    static final int GRE = 47;
    static final int ESP = 50;
    static final int SCTP = 132;

    private static final int AUTHENTICATION = 51;
    private static final int DEEPEST = 32;
    private static final PacketOutcome TOO_DEEP =
            PacketOutcome.undecoded("more than " + DEEPEST + " layers of encapsulation");
    private static final PacketOutcome ICMP = PacketOutcome.other("ICMP");

    final StreamBuilder intake;
    final ApplicationProtocols applications;
    final AddressCache addresses = new AddressCache();
    final EthernetLayer ethernet = new EthernetLayer(this);
    final IpLayer ip = new IpLayer(this);
    final IpReassembler fragments = new IpReassembler(this);
    final GreLayer gre = new GreLayer(this);
    final EspLayer esp = new EspLayer(this);
    final UdpLayer udp = new UdpLayer(this);
    final TcpLayer tcp = new TcpLayer(this);
    final SctpLayer sctp = new SctpLayer(this);
    final HepDecoder hep = new HepDecoder(this);
    private int depth;

    LayerStack(StreamBuilder intake, ApplicationProtocols applications) {
        this.intake = intake;
        this.applications = applications;
    }

    /** Decodes a layer that can contain itself, directly or not. */
    PacketOutcome nested(Layer layer, Payload payload, Envelope packet) {
        if (depth == DEEPEST) {
            lostAnywhere(Hole.Cause.LIMIT, packet.clock, packet.clock, packet);
            return TOO_DEEP;
        }
        depth++;
        PacketOutcome fate = layer.decode(payload, packet);
        depth--;
        return fate;
    }

    /** Decodes what an IP header's protocol number announces. */
    PacketOutcome above(int protocol, Payload payload, Envelope packet) {
        return switch (protocol) {
            case UDP -> udp.decode(payload, packet);
            case TCP -> tcp.decode(payload, packet);
            case SCTP -> sctp.decode(payload, packet);
            case IP_IN_IP, IPV6_IN_IP -> tunnelled(ip, payload, packet);
            case GRE -> nested(gre, payload, packet);
            case ESP -> nested(esp, payload, packet);
            case AUTHENTICATION -> nested(this::authenticationHeader, payload, packet);
            // What an ICMP error quotes was sent earlier, and is no message of its own.
            case 1, 58 -> ICMP;
            default -> PacketOutcome.other("IP protocol " + protocol);
        };
    }

    /** Decodes the inside of a tunnel, whose own ends say nothing about those of the messages in it. */
    PacketOutcome tunnelled(Layer inner, Payload payload, Envelope packet) {
        fragments.noteTunnel(packet);
        packet.addresses(null, null);
        return nested(inner, payload, packet);
    }

    private PacketOutcome authenticationHeader(Payload payload, Envelope packet) {
        int length = payload.length() < 2 ? 8 : 4 * (payload.u8(1) + 2);
        if (payload.length() < length) {
            return tooShort("AH", length, payload, packet);
        }
        int protocol = payload.u8(0);
        return above(protocol, payload.skip(length), packet);
    }

    /** A header is not all there: the capture cut it, which is a hole, or the packet is malformed. */
    PacketOutcome tooShort(String header, int needed, Payload payload, Envelope packet) {
        if (payload.missing > 0) {
            lost(payload.orphan ? Hole.Cause.FRAGMENT : Hole.Cause.SNAP_LENGTH, packet);
            return PacketOutcome.TRUNCATED;
        }
        return PacketOutcome.undecoded(
                header + " header of " + payload.length() + " bytes, where " + needed + " are needed");
    }

    /** This packet may have held messages of any protocol. */
    void lost(Hole.Cause cause, Envelope packet) {
        intake.hole(cause, packet.clock, packet.clock, packet, Set.of());
    }

    /** Messages of any protocol, between any two nodes, may be lost. */
    void lostAnywhere(Hole.Cause cause, long from, long until, Envelope noticed) {
        intake.hole(cause, from, until, noticed, Endpoint.UNKNOWN, Endpoint.UNKNOWN, Set.of());
    }

    /** Hands one whole payload to whichever protocol it is of. */
    PacketOutcome datagram(Payload payload, Envelope packet) {
        PacketOutcome fate = applications.datagram(packet, payload);
        return fate != null ? fate : OtherTrafficClassifier.datagram(this, payload, packet);
    }
}
