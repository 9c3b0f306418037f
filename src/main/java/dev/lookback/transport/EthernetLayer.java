package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Bytes;
import java.util.HexFormat;

/** Ethernet, and the headers that an EtherType can announce: VLAN tags, PPPoE, MPLS and LLC. */
final class EthernetLayer implements Layer {
    static final int BRIDGED = 0x6558;

    private static final int HEADER = 14;
    private static final int LONGEST_802_3_FRAME = 1500;
    private static final long SNAP_PREFIX = 0xaaaa03000000L;
    private static final PacketOutcome ARP = PacketOutcome.other("ARP");
    private static final PacketOutcome LLC = PacketOutcome.other("link-layer control");
    private static final PacketOutcome PPP_CONTROL = PacketOutcome.other("PPP control");

    private final LayerStack layers;

    EthernetLayer(LayerStack layers) {
        this.layers = layers;
    }

    @Override
    public PacketOutcome decode(Payload payload, Envelope packet) {
        if (payload.length() < HEADER) {
            return layers.tooShort("Ethernet", HEADER, payload, packet);
        }
        int type = payload.u16(12);
        return ofType(type, payload.skip(HEADER), packet);
    }

    PacketOutcome ofType(int outerType, Payload payload, Envelope packet) {
        int type = outerType;
        for (; type == 0x8100 || type == 0x88a8 || type == 0x9100 || type == 0x9200; payload.skip(4)) {
            if (payload.length() < 4) {
                return layers.tooShort("VLAN", 4, payload, packet);
            }
            packet.vlan = payload.u16(0) & 0xfff;
            type = payload.u16(2);
        }
        return switch (type) {
            case 0x0800, 0x86dd -> layers.ip.decode(payload, packet);
            case 0x8847, 0x8848 -> mpls(payload, packet);
            case 0x8864 ->
                payload.length() < 6 ? layers.tooShort("PPPoE", 6, payload, packet) : ppp(payload.skip(6), packet);
            case BRIDGED -> layers.nested(this, payload, packet);
            case 0x0806 -> ARP;
            default ->
                type <= LONGEST_802_3_FRAME
                        ? layers.nested(this::llc, payload, packet)
                        : PacketOutcome.other("EtherType 0x" + HexFormat.of().toHexDigits((short) type));
        };
    }

    private PacketOutcome llc(Payload payload, Envelope packet) {
        if (payload.length() < 8 || Bytes.number(payload.bytes, payload.at, payload.at + 6) != SNAP_PREFIX) {
            return LLC;
        }
        int type = payload.u16(6);
        return ofType(type, payload.skip(8), packet);
    }

    PacketOutcome ppp(Payload payload, Envelope packet) {
        if (payload.length() < 4) {
            return layers.tooShort("PPP", 4, payload, packet);
        }
        payload.skip(payload.u16(0) == 0xff03 ? 2 : 0);
        // An odd first byte is a protocol number compressed to one byte (RFC 1661 §6.5).
        int length = payload.u8(0) % 2 == 1 ? 1 : 2;
        int protocol = length == 1 ? payload.u8(0) : payload.u16(0);
        payload.skip(length);
        return switch (protocol) {
            case 0x21, 0x57 -> layers.ip.decode(payload, packet);
            case 0x281 -> mpls(payload, packet);
            default -> PPP_CONTROL;
        };
    }

    /** MPLS does not say what it carries; the first four bits tell IP from an Ethernet pseudowire (RFC 4385). */
    private PacketOutcome mpls(Payload payload, Envelope packet) {
        boolean bottom;
        do {
            if (payload.length() < 8) {
                return layers.tooShort("MPLS", 8, payload, packet);
            }
            bottom = (payload.u8(2) & 1) != 0;
            payload.skip(4);
        } while (!bottom);
        int version = payload.u8(0) >> 4;
        if (version == 4 || version == 6) {
            return layers.ip.decode(payload, packet);
        }
        boolean controlWord = payload.u16(0) == 0;
        return layers.nested(this, payload.skip(controlWord ? 4 : 0), packet);
    }
}
