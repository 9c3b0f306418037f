package dev.lookback.transport.ip;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Transport;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/**
 * IPsec: AH, and ESP with null encryption. No ESP packet says that it is unencrypted, so this class looks for a trailer
 * and an inner header that agree, as RFC 5879 does. Any other ESP packet is a hole between its two ends.
 */
public final class IpsecLayer {
    private static final int ESP_HEADER = 8;
    /** Lengths of the integrity check value and of the initialisation vector, for HMACs and for GMAC (RFC 4543). */
    private static final int[][] ICV_AND_IV_LENGTHS = {{12, 0}, {16, 0}, {16, 8}, {24, 0}, {32, 0}, {0, 0}};

    private static final PacketOutcome ENCRYPTED = PacketOutcome.encrypted("ESP");

    private IpsecLayer() {}

    public static PacketOutcome authenticationHeader(LayerStack layers, Payload payload, Envelope packet) {
        int length = payload.length() < 2 ? 8 : 4 * (payload.u8(1) + 2);
        return payload.length() < length
                ? layers.tooShort("AH", length, payload, packet)
                : layers.ipProtocol(payload.u8(0), payload.skip(length), packet);
    }

    public static PacketOutcome esp(LayerStack layers, Payload payload, Envelope packet) {
        packet.ports(Transport.NONE, Envelope.ABSENT, Envelope.ABSENT);
        if (payload.missing > 0) {
            return layers.tooShort("ESP", ESP_HEADER, payload, packet);
        }
        for (int[] lengths : ICV_AND_IV_LENGTHS) {
            int start = ESP_HEADER + lengths[1];
            int trailer = payload.length() - lengths[0] - 2;
            int length = trailer < start ? -1 : trailer - payload.u8(trailer) - start;
            if (length >= 8 && isPadding(payload, start + length, trailer)) {
                int protocol = payload.u8(trailer + 1);
                if (isHeaderOf(protocol, payload, start, length)) {
                    return layers.ipProtocol(protocol, payload.skip(start).limit(length), packet);
                }
            }
        }
        layers.lost(Hole.Cause.ENCRYPTED, packet);
        return ENCRYPTED;
    }

    /** Padding counts up from 1 (RFC 4303 §2.4). */
    private static boolean isPadding(Payload payload, int from, int to) {
        for (int at = from; at < to; at++) {
            if (payload.u8(at) != at - from + 1) {
                return false;
            }
        }
        return true;
    }

    private static boolean isHeaderOf(int protocol, Payload payload, int at, int length) {
        return switch (protocol) {
            case LayerStack.UDP -> payload.u16(at + 4) == length;
            case LayerStack.IP_IN_IP -> payload.u8(at) >> 4 == 4 && payload.u16(at + 2) == length;
            case LayerStack.IPV6_IN_IP -> payload.u8(at) >> 4 == 6 && payload.u16(at + 4) + 40 == length;
            // A sane data offset, no reserved bits and no urgent pointer.
            case LayerStack.TCP ->
                length >= 20
                        && payload.u8(at + 12) >= 0x50
                        && payload.u8(at + 12) % 16 == 0
                        && payload.u16(at + 18) == 0;
            case LayerStack.SCTP ->
                length >= 16 && length % 4 == 0 && payload.u8(at + 12) <= 15 && payload.u16(at + 14) <= length - 12;
            default -> false;
        };
    }
}
