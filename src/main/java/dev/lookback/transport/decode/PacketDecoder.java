package dev.lookback.transport.decode;

import dev.lookback.event.Envelope;
import dev.lookback.input.capture.Packet;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.Flows;
import dev.lookback.transport.Layer;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.OtherTrafficClassifier;
import dev.lookback.transport.Payload;
import dev.lookback.transport.ip.IcmpLayer;
import dev.lookback.transport.ip.IpLayer;
import dev.lookback.transport.ip.IpsecLayer;
import dev.lookback.transport.ip.UdpLayer;
import dev.lookback.transport.link.EthernetLayer;
import dev.lookback.transport.link.ExportedPduLayer;
import dev.lookback.transport.link.MplsLayer;
import dev.lookback.transport.link.PppLayer;
import dev.lookback.transport.link.UserLinks;
import dev.lookback.transport.sctp.SctpLayer;
import dev.lookback.transport.tcp.TcpLayer;
import dev.lookback.transport.tcp.WebSocketDecoder;
import dev.lookback.transport.tunnel.GreLayer;
import dev.lookback.transport.tunnel.HepDecoder;
import dev.lookback.transport.tunnel.TzspLayer;
import dev.lookback.transport.tunnel.UdpTunnels;
import java.util.HexFormat;
import java.util.List;

/**
 * Decodes the packets of one trace. There is one decoder for all its files, so reassembly continues across them.
 *
 * <p>To add a layer, write its class and add a case to the switch for its link type, EtherType or IP protocol. The
 * switch for UDP ports is in {@link UdpTunnels}.
 */
public final class PacketDecoder extends LayerStack {
    private static final PacketOutcome NO_PACKET = PacketOutcome.other("records that hold no packet");
    private static final PacketOutcome ARP = PacketOutcome.other("ARP");

    private static final int MAX_802_3_LENGTH = 1500;
    private static final int NAT_TRAVERSAL = 4500;
    private static final int SCTP_OVER_UDP = 9899;

    private final IpLayer ip = new IpLayer(this);
    private final TcpLayer tcp = new TcpLayer(this);
    private final SctpLayer sctp = new SctpLayer(this);
    private final HepDecoder hep = new HepDecoder(this);
    private final UserLinks userLinks = new UserLinks();
    private final Payload frame = new Payload();
    private final Flows flows = applications.flows();

    public PacketDecoder(StreamBuilder output, ApplicationProtocols applications) {
        super(output, applications);
    }

    public PacketOutcome decode(Packet captured, Envelope packet) {
        packet.frameLength = captured.wireLength;
        int end = captured.offset + captured.length;
        frame.set(captured.bytes, captured.offset, end, captured.wireLength - captured.length);
        return switch (captured.linkType) {
            case 1 -> EthernetLayer.decode(this, frame, packet);
            case 0, 108 -> skipHeader("loopback", 4, LayerStack::ip, frame, packet);
            case 12, 14, 101, 228, 229 -> ip(frame, packet);
            case 9, 50 -> PppLayer.decode(this, frame, packet);
            case 51 -> skipHeader("PPPoE", 6, PppLayer::decode, frame, packet);
            case 104 -> etherTypeHeader("Cisco HDLC", 4, 2, frame, packet);
            case 113 -> etherTypeHeader("Linux cooked", 16, 14, frame, packet);
            case 276 -> etherTypeHeader("Linux cooked", 20, 0, frame, packet);
            case 252 -> ExportedPduLayer.decode(this, frame, packet);
            case Packet.NO_LINK -> NO_PACKET;
            default -> applicationLink(captured.linkType, packet);
        };
    }

    /** Decodes a link type whose frames are the messages of an application protocol. */
    private PacketOutcome applicationLink(int linkType, Envelope packet) {
        ApplicationProtocol application = applications.onLink(linkType);
        application = application != null ? application : userLinks.recognise(applications, linkType, frame);
        if (application != null) {
            return application.deliver(packet, frame);
        }
        boolean user = UserLinks.includes(linkType);
        return PacketOutcome.undecoded("link type " + linkType
                + (user ? " (try --decode-as dlt:" + linkType + "=PROTOCOL)" : " (try --tshark)"));
    }

    @Override
    public PacketOutcome etherType(int type, Payload payload, Envelope packet) {
        return switch (type) {
            case 0x0800, 0x86dd -> ip(payload, packet);
            case 0x8100, 0x88a8, 0x9100, 0x9200 -> EthernetLayer.vlanTags(this, payload, packet);
            case 0x8926 -> nested(EthernetLayer::vnTag, payload, packet);
            case 0x8847, 0x8848 -> MplsLayer.decode(this, payload, packet);
            case 0x8864 -> skipHeader("PPPoE", 6, PppLayer::decode, payload, packet);
            case 0x6558 -> nested(EthernetLayer::decode, payload, packet);
            case 0x0806 -> ARP;
            default ->
                type <= MAX_802_3_LENGTH
                        ? nested(EthernetLayer::llc, payload, packet)
                        : PacketOutcome.other("EtherType 0x" + HexFormat.of().toHexDigits((short) type));
        };
    }

    @Override
    public PacketOutcome ip(Payload payload, Envelope packet) {
        return ip.decode(payload, packet);
    }

    @Override
    public PacketOutcome ipProtocol(int protocol, Payload payload, Envelope packet) {
        return switch (protocol) {
            case UDP -> UdpLayer.decode(this, payload, packet);
            case TCP -> tcp.decode(payload, packet);
            case SCTP -> sctp.decode(payload, packet);
            case IP_IN_IP, IPV6_IN_IP -> tunnel(LayerStack::ip, payload, packet);
            case GRE -> tunnel(GreLayer::decode, payload, packet);
            case 50 -> nested(IpsecLayer::esp, payload, packet);
            case 51 -> nested(IpsecLayer::authenticationHeader, payload, packet);
            case 1, 58 -> IcmpLayer.decode(applications, payload, packet);
            default -> PacketOutcome.other("IP protocol " + protocol);
        };
    }

    @Override
    public PacketOutcome udpPayload(Payload payload, Envelope packet) {
        Layer inner = UdpTunnels.on(packet.sourcePort, payload, packet);
        inner = inner != null ? inner : UdpTunnels.on(packet.destinationPort, payload, packet);
        inner = inner == null && TzspLayer.fits(payload) ? TzspLayer::decode : inner;
        if (inner != null) {
            return udpTunnel(inner, payload, packet);
        }
        PacketOutcome ofFlow = flows.continued(packet, payload);
        if (ofFlow != null) {
            return ofFlow;
        }
        PacketOutcome outcome =
                HepDecoder.fits(payload) ? hep.deliver(packet, payload) : hep.oldVersion(packet, payload);
        outcome = outcome != null ? outcome : applications.datagram(packet, payload);
        if (outcome != null) {
            return outcome;
        }
        // ESP and SCTP cannot be recognised by their first bytes, so they are tried last.
        if (packet.hasPort(NAT_TRAVERSAL) && payload.length() >= 16 && payload.i32(0) != 0) {
            return nested(IpsecLayer::esp, payload, packet);
        }
        if (packet.hasPort(SCTP_OVER_UDP)) {
            return sctp.decode(payload, packet);
        }
        outcome = flows.unknown(packet, payload);
        return outcome != null ? outcome : OtherTrafficClassifier.datagram(applications, payload, packet);
    }

    /** Decodes what a tunnel carries. The tunnel itself may be a flow. */
    private PacketOutcome udpTunnel(Layer inner, Payload payload, Envelope packet) {
        Envelope outerPacket = packet.copy();
        Payload outerPayload = Payload.of(payload.bytes, payload.at, payload.end, payload.missing);
        PacketOutcome outcome = tunnel(inner, payload, packet);
        flows.carried(outerPacket, outerPayload, packet);
        return outcome;
    }

    @Override
    public PacketOutcome orderedTcpPayload(Payload payload, Envelope packet) {
        return tcp.decodeOrdered(payload, packet);
    }

    @Override
    public List<ApplicationProtocol> tcpTunnels() {
        return List.of(hep, new WebSocketDecoder(this));
    }

    /** Ends all reassembly at the end of the trace. Incomplete data becomes holes. */
    public void finish() {
        ip.finish();
        tcp.finish();
        sctp.finish();
        hep.finish();
    }
}
