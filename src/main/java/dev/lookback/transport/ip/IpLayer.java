package dev.lookback.transport.ip;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/** IPv4 with its options and IPv6 with its extension headers. Checksums are not checked, since offload leaves them wrong. */
public final class IpLayer {
    private static final int V4_HEADER = 20;
    private static final int V6_HEADER = 40;
    private static final int HOP_BY_HOP = 0;
    private static final int ROUTING = 43;
    private static final int FRAGMENT = 44;
    private static final int DESTINATION_OPTIONS = 60;
    private static final int SEGMENT_ROUTING = 4;

    private final LayerStack layers;
    private final IpReassembler fragments;

    public IpLayer(LayerStack layers) {
        this.layers = layers;
        this.fragments = new IpReassembler(layers, this);
    }

    public PacketOutcome decode(Payload payload, Envelope packet) {
        if (payload.length() < V4_HEADER) {
            return layers.tooShort("IP", V4_HEADER, payload, packet);
        }
        int version = payload.u8(0) >> 4;
        if (version == 4) {
            return v4(payload, packet);
        }
        return version == 6 ? v6(payload, packet) : PacketOutcome.undecoded("IP version " + version);
    }

    private PacketOutcome v4(Payload payload, Envelope packet) {
        packet.addresses(
                layers.addresses.v4(payload.bytes, payload.at + 12),
                layers.addresses.v4(payload.bytes, payload.at + 16));
        packet.dscp = payload.u8(1) >> 2;
        packet.ipId = payload.u16(4);
        packet.hopLimit = payload.u8(8);
        int header = 4 * (payload.u8(0) & 0xf);
        int total = payload.u16(2);
        int fragment = payload.u16(6) & 0x3fff;
        int protocol = payload.u8(9);
        if (header < V4_HEADER || (total != 0 && total < header)) {
            layers.lost(Hole.Cause.UNDECODABLE, packet);
            return PacketOutcome.undecoded("IPv4 with impossible lengths");
        }
        // Segmentation offload leaves the length zero.
        if (total != 0) {
            payload.limit(total);
        }
        if (payload.length() < header) {
            return layers.tooShort("IPv4", header, payload, packet);
        }
        payload.skip(header);
        if (fragment != 0) {
            return fragments.add(protocol, 8 * (fragment & 0x1fff), fragment >= 0x2000, payload, packet);
        }
        return layers.ipProtocol(protocol, payload, packet);
    }

    private PacketOutcome v6(Payload payload, Envelope packet) {
        if (payload.length() < V6_HEADER) {
            return layers.tooShort("IPv6", V6_HEADER, payload, packet);
        }
        packet.addresses(
                layers.addresses.v6(payload.bytes, payload.at + 8),
                layers.addresses.v6(payload.bytes, payload.at + 24));
        packet.dscp = payload.u16(0) >> 6 & 0x3f;
        packet.hopLimit = payload.u8(7);
        int length = payload.u16(4);
        int next = payload.u8(6);
        payload.skip(V6_HEADER);
        return afterHeaders(next, length == 0 ? payload : payload.limit(length), packet);
    }

    /** Decodes any IPv6 extension headers, and then what they lead to. */
    PacketOutcome afterHeaders(int first, Payload payload, Envelope packet) {
        int next = first;
        while (next == HOP_BY_HOP || next == ROUTING || next == DESTINATION_OPTIONS || next == FRAGMENT) {
            int type = next;
            int length = type == FRAGMENT || payload.length() < 8 ? 8 : 8 * (payload.u8(1) + 1);
            if (payload.length() < length) {
                return layers.tooShort("IPv6 extension", length, payload, packet);
            }
            next = payload.u8(0);
            if (type == ROUTING && payload.u8(3) > 0 && length >= 24) {
                // With segments left, the IPv6 header holds only the next hop.
                int last = payload.u8(2) == SEGMENT_ROUTING ? 8 : length - 16;
                packet.destination = layers.addresses.v6(payload.bytes, payload.at + last);
            }
            if (type == FRAGMENT && (payload.u16(2) & 0xfff9) != 0) {
                int word = payload.u16(2);
                packet.ipId = payload.i32(4);
                return fragments.add(next, word & 0xfff8, (word & 1) != 0, payload.skip(length), packet);
            }
            payload.skip(length);
        }
        return layers.ipProtocol(next, payload, packet);
    }

    public void finish() {
        fragments.finish();
    }
}
