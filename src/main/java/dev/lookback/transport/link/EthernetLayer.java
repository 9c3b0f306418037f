package dev.lookback.transport.link;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Bytes;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/** Ethernet, with its VLAN tags and LLC headers. */
public final class EthernetLayer {
    private static final long SNAP_PREFIX = 0xaaaa03000000L;
    private static final PacketOutcome LLC = PacketOutcome.other("link-layer control");

    private EthernetLayer() {}

    public static PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet) {
        return layers.etherTypeHeader("Ethernet", 14, 12, payload, packet);
    }

    /** Takes off one or more VLAN tags. The envelope keeps the innermost id. */
    public static PacketOutcome vlanTags(LayerStack layers, Payload payload, Envelope packet) {
        int type;
        do {
            if (payload.length() < 4) {
                return layers.tooShort("VLAN", 4, payload, packet);
            }
            packet.vlan = payload.u16(0) & 0xfff;
            type = payload.u16(2);
            payload.skip(4);
        } while (type == 0x8100 || type == 0x88a8 || type == 0x9100 || type == 0x9200);
        return layers.etherType(type, payload, packet);
    }

    /** Takes off the tag that Cisco's fabric extenders add, which mirror ports pass on. */
    public static PacketOutcome vnTag(LayerStack layers, Payload payload, Envelope packet) {
        return layers.etherTypeHeader("VN-Tag", 6, 4, payload, packet);
    }

    /** Decodes an LLC header. Only its SNAP form has an EtherType. */
    public static PacketOutcome llc(LayerStack layers, Payload payload, Envelope packet) {
        boolean snap = payload.length() >= 8 && Bytes.number(payload.bytes, payload.at, payload.at + 6) == SNAP_PREFIX;
        return snap ? layers.etherTypeHeader("LLC", 8, 6, payload, packet) : LLC;
    }
}
