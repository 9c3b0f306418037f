package dev.lookback.protocol.gtpu;

import dev.lookback.event.Envelope;
import dev.lookback.protocol.flow.Flow;
import dev.lookback.protocol.flow.FlowAnalysis;
import dev.lookback.protocol.flow.FlowOutput;
import dev.lookback.protocol.gtpu.GtpuAnalysis.TunnelFact;
import dev.lookback.transport.Payload;
import org.jspecify.annotations.Nullable;

/**
 * Follows one tunnel. The first packet with each kind of header (TS 29.281 §5) yields the event {@code header}: each
 * QFI, each type of container or none, and a fault. So a flow yields at most 69 of them.
 */
final class TunnelObserver implements FlowAnalysis.Observer {
    private static final String HEADER = "header";
    private static final String WRONG_LENGTH = "its length field does not agree with its bytes";
    private static final int FIXED_HEADER = 8;
    private static final int LONG_HEADER = 12;
    private static final int HAS_EXTENSIONS = 0x04;
    private static final int PDU_SESSION_CONTAINER = 0x85;
    private static final int IPV4_HEADER = 20;
    private static final int PLAIN_IPV4 = 0x45;
    private static final int PROOF_OF_IP = 3;
    private static final int NONE = -1;
    private static final int UNKNOWN = -2;

    private final Flow flow;
    private long qfisSeen;
    /** A bit each for no container, one for downlink, one for uplink, and any other. */
    private int containersSeen;

    private boolean faultSeen;
    private long unicast;
    private long wholePackets;

    private int container;
    private int qfi;
    private @Nullable String fault;

    TunnelObserver(Flow flow) {
        this.flow = flow;
    }

    @Override
    public void packet(Envelope packet, Payload payload, int skipped) {
        container = NONE;
        qfi = NONE;
        fault = null;
        int content = readHeader(payload);
        if (container == UNKNOWN) {
            return;
        }
        unicast += fault == null && isUnicast(payload, content) ? 1 : 0;
        int containerBit = fault != null ? 0 : 1 << Math.min(container + 1, 3);
        long qfiBit = qfi == NONE ? 0 : 1L << qfi;
        if ((containerBit & ~containersSeen) != 0 || (qfiBit & ~qfisSeen) != 0 || (fault != null && !faultSeen)) {
            flow.tell(HEADER);
        }
        containersSeen |= containerBit;
        qfisSeen |= qfiBit;
        faultSeen |= fault != null;
    }

    /** Returns where the user's packet starts. */
    private int readHeader(Payload payload) {
        int size = FIXED_HEADER + payload.u16(2);
        int at = (payload.u8(0) & 0x07) == 0 ? FIXED_HEADER : LONG_HEADER;
        if (!payload.firstFragmentOnly && size > payload.wireLength()) {
            fault = WRONG_LENGTH;
        } else if (at > size) {
            fault = "its flags announce fields that it lacks";
        }
        // Each extension header starts with its length in words, and ends with the type of the next.
        while (fault == null && (payload.u8(0) & HAS_EXTENSIONS) != 0) {
            if (at <= payload.length() && payload.u8(at - 1) == 0) {
                break;
            } else if (at + 4 > payload.length() && at + 4 <= size) {
                container = UNKNOWN;
                break;
            } else if (at + 4 > size || payload.u8(at) == 0 || at + 4 * payload.u8(at) > size) {
                fault = "an extension header has the length 0, or runs past the end";
            } else {
                if (payload.u8(at - 1) == PDU_SESSION_CONTAINER) {
                    container = payload.u8(at + 1) >> 4;
                    qfi = payload.u8(at + 2) & 0x3f;
                }
                at += 4 * payload.u8(at);
            }
        }
        if (fault == null && container != UNKNOWN && cutsPacket(payload, at, size)) {
            fault = WRONG_LENGTH;
        } else if (fault == null && container != UNKNOWN && at + IPV4_HEADER <= Math.min(size, payload.length())) {
            fault = faultOfContent(payload, at, size);
        }
        return at;
    }

    /** Bytes after the length are harmless padding, unless they are the end of the user's IPv4 packet. */
    private static boolean cutsPacket(Payload payload, int at, int size) {
        return size < payload.wireLength()
                && at + 4 <= payload.length()
                && payload.u8(at) >> 4 == 4
                && at + payload.u16(at + 2) == payload.wireLength();
    }

    /** A G-PDU holds one packet (TS 29.281 §6.1). That is an IP packet, if the tunnel has shown that it carries IP. */
    private @Nullable String faultOfContent(Payload payload, int at, int size) {
        if (payload.u8(at) != PLAIN_IPV4) {
            int version = payload.u8(at) >> 4;
            return wholePackets >= PROOF_OF_IP && version != 4 && version != 6
                    ? "it holds no IP packet, unlike those before it"
                    : null;
        }
        int next = at + payload.u16(at + 2);
        wholePackets += next == size ? 1 : 0;
        boolean hasSecond = next >= at + IPV4_HEADER
                && next + IPV4_HEADER <= Math.min(size, payload.length())
                && payload.u8(next) == PLAIN_IPV4
                && payload.u16(next + 2) >= IPV4_HEADER
                && next + payload.u16(next + 2) <= size;
        return hasSecond ? "it holds more than one IP packet" : null;
    }

    /** False for multicast, broadcast and link-local packets, those from no address, and what is not IP. */
    private static boolean isUnicast(Payload payload, int at) {
        int version = at < payload.length() ? payload.u8(at) >> 4 : 0;
        if (version == 4 && at + 20 <= payload.length()) {
            return payload.i32(at + 12) != 0 && payload.u8(at + 16) < 224;
        }
        return version == 6
                && at + 40 <= payload.length()
                && isRoutable(payload.u8(at + 8))
                && isRoutable(payload.u8(at + 24));
    }

    private static boolean isRoutable(int firstByte) {
        return firstByte >= 0x20 && firstByte < 0xfe;
    }

    @Override
    public void duplicate(Payload payload) {}

    @Override
    public void ending() {}

    @Override
    public void describe(String event, FlowOutput message) {
        message.add(TunnelFact.UNICAST, unicast);
        if (event.equals(HEADER)) {
            message.add(TunnelFact.FAULT, fault);
            if (fault == null) {
                message.add(TunnelFact.CONTAINER, container);
            }
            if (qfi != NONE) {
                message.add(TunnelFact.QFI, qfi);
            }
        }
    }
}
