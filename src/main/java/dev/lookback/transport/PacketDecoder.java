package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.input.capture.Packet;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;

/** Decodes the packets of one trace, from whichever files they come, so that reassembly carries on across files. */
public final class PacketDecoder {
    private static final PacketOutcome NO_PACKET = PacketOutcome.other("records that hold no packet");
    private static final int FIRST_USER_LINK = 147;
    private static final int LAST_USER_LINK = 162;

    private final LayerStack layers;
    private final ExportedPduLayer exportedPdu;
    private final Payload payload = new Payload();

    public PacketDecoder(StreamBuilder intake, ApplicationProtocols applications) {
        layers = new LayerStack(intake, applications);
        exportedPdu = new ExportedPduLayer(layers);
    }

    public PacketOutcome decode(Packet packet, Envelope envelope) {
        envelope.frameLength = packet.wireLength;
        payload.set(packet.bytes, packet.offset, packet.offset + packet.length, packet.wireLength - packet.length);
        return switch (packet.linkType) {
            case 1 -> layers.ethernet.decode(payload, envelope);
            case 0, 108 -> afterHeader("loopback", 4, layers.ip, envelope);
            case 12, 14, 101, 228, 229 -> layers.ip.decode(payload, envelope);
            case 9, 50 -> layers.ethernet.ppp(payload, envelope);
            case 51 -> afterHeader("PPPoE", 6, layers.ethernet::ppp, envelope);
            case 104 -> typed("Cisco HDLC", 4, 2, envelope);
            case 113 -> typed("Linux cooked", 16, 14, envelope);
            case 276 -> typed("Linux cooked", 20, 0, envelope);
            case 252 -> exportedPdu.decode(payload, envelope);
            case Packet.NO_LINK -> NO_PACKET;
            default -> bare(packet.linkType, envelope);
        };
    }

    private PacketOutcome afterHeader(String name, int length, Layer next, Envelope envelope) {
        return payload.length() < length
                ? layers.tooShort(name, length, payload, envelope)
                : next.decode(payload.skip(length), envelope);
    }

    /** A header that has an EtherType somewhere in it. */
    private PacketOutcome typed(String name, int length, int typeAt, Envelope envelope) {
        if (payload.length() < length) {
            return layers.tooShort(name, length, payload, envelope);
        }
        int type = payload.u16(typeAt);
        return layers.ethernet.ofType(type, payload.skip(length), envelope);
    }

    /** A link whose frames are the messages of some protocol. */
    private PacketOutcome bare(int linkType, Envelope envelope) {
        ApplicationProtocol application = layers.applications.onLink(linkType);
        if (application != null) {
            return application.deliver(envelope, payload);
        }
        boolean user = linkType >= FIRST_USER_LINK && linkType <= LAST_USER_LINK;
        return PacketOutcome.undecoded("link type " + linkType
                + (user ? " (try --decode-as dlt:" + linkType + "=PROTOCOL)" : " (try --tshark)"));
    }

    /** Gives up on all reassembly, at the end of the trace. */
    public void finish() {
        layers.fragments.finish();
        layers.tcp.finish();
        layers.sctp.finish();
    }
}
