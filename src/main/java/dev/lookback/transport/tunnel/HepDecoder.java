package dev.lookback.transport.tunnel;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Transport;
import dev.lookback.event.address.Address;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Bytes;
import dev.lookback.support.Times;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** HEP, in which capture agents send messages to a collector: version 3 over UDP or TCP, and versions 1 and 2 over UDP. */
public final class HepDecoder implements ApplicationProtocol {
    private static final byte[] MAGIC = Bytes.of("HEP3");
    private static final int HEADER = 6;
    private static final int CHUNK_HEADER = 6;
    private static final int OLD_HEADER = 8;

    /** Seconds, microseconds and the agent's id, padded as C pads them. */
    private static final int OLD_TIME_HEADER = 12;

    private static final int INET = 2;

    /** AF_INET6 is the agent's own number for it: that of Linux, Windows, OpenBSD, Solaris, FreeBSD or macOS. */
    private static final Set<Integer> INET6 = Set.of(10, 23, 24, 26, 28, 30);

    private static final PacketOutcome NO_PAYLOAD = PacketOutcome.other("HEP without a message");

    private final LayerStack layers;
    private final AgentClocks clocks;

    public HepDecoder(LayerStack layers) {
        this.layers = layers;
        this.clocks = new AgentClocks(layers.output);
    }

    public static boolean fits(Payload payload) {
        return payload.length() >= 4 && payload.i32(0) == Bytes.i32(MAGIC, 0);
    }

    @Override
    public int length(byte[] bytes, int from, int to) {
        int known = Math.min(to - from, MAGIC.length);
        if (!Arrays.equals(bytes, from, from + known, MAGIC, 0, known)) {
            return NOT_A_START;
        }
        return to - from < HEADER ? NEED_MORE : Math.max(HEADER, Bytes.u16(bytes, from + 4));
    }

    @Override
    public PacketOutcome deliver(Envelope outer, Payload payload) {
        layers.noteTunnelEnd(outer);
        Envelope packet = outer.copy();
        packet.addresses(null, null);
        Payload message = null;
        long seconds = 0;
        long micros = 0;
        long agent = 0;
        byte[] bytes = payload.bytes;
        for (int at = payload.at + HEADER, length; at + CHUNK_HEADER <= payload.end; at += length) {
            length = Math.max(CHUNK_HEADER, Bytes.u16(bytes, at + 4));
            int from = at + CHUNK_HEADER;
            int to = Math.min(at + length, payload.end);
            // The vendor id is the upper half; only generic chunks, of vendor 0, are read.
            int type = Bytes.i32(bytes, at);
            if (type == 0x0f) {
                message = Payload.of(bytes, from, to, at + length - to);
            } else if (type == 0x09 && to - from == 4) {
                seconds = Bytes.u32(bytes, from);
            } else if (type == 0x0a && to - from == 4) {
                micros = Bytes.u32(bytes, from);
            } else if (type == 0x0c && to - from <= 4) {
                agent = Bytes.number(bytes, from, to);
            } else {
                readChunk(packet, type, bytes, from, to);
            }
        }
        if (message == null) {
            return payload.missing > 0 ? layers.tooShort("HEP", HEADER, payload, packet) : NO_PAYLOAD;
        }
        stamp(outer, agent, seconds, micros, packet);
        message.firstFragmentOnly = payload.firstFragmentOnly;
        return layers.datagram(message, packet);
    }

    private void stamp(Envelope outer, long agent, long seconds, long micros, Envelope packet) {
        if (seconds > 0 && micros < 1_000_000) {
            clocks.stamp(outer, agent, seconds * Times.SECOND + micros * 1000, packet);
        }
    }

    private void readChunk(Envelope packet, int type, byte[] bytes, int from, int to) {
        int length = to - from;
        boolean isAddress = ((type == 3 || type == 4) && length == 4) || ((type == 5 || type == 6) && length == 16);
        if (isAddress && type % 2 == 1) {
            packet.ipSource = address(bytes, from, length);
            packet.source = packet.ipSource;
        } else if (isAddress) {
            packet.ipDestination = address(bytes, from, length);
            packet.destination = packet.ipDestination;
        } else if (type == 2 && length == 1) {
            packet.transport = transport(Bytes.u8(bytes, from));
        } else if (type == 7 && length == 2) {
            packet.sourcePort = Bytes.u16(bytes, from);
        } else if (type == 8 && length == 2) {
            packet.destinationPort = Bytes.u16(bytes, from);
        }
    }

    private Address address(byte[] bytes, int from, int length) {
        return length == 4 ? Address.of(bytes, from, 4) : layers.addresses.v6(bytes, from);
    }

    private static Transport transport(int protocol) {
        return protocol == LayerStack.UDP
                ? Transport.UDP
                : protocol == LayerStack.SCTP ? Transport.SCTP : Transport.TCP;
    }

    /**
     * Decodes a datagram of version 1 or 2; null if it is none. These have no mark, and agents disagree about the length
     * in the header, so a message must be recognised after it.
     */
    public @Nullable PacketOutcome oldVersion(Envelope outer, Payload payload) {
        int version = payload.length() > OLD_HEADER ? payload.u8(0) : 0;
        if (version != 1 && version != 2) {
            return null;
        }
        int size = payload.u8(2) == INET ? 4 : INET6.contains(payload.u8(2)) ? 16 : 0;

        int timeAt = OLD_HEADER + 2 * size;
        int start = payload.at + timeAt + (version == 2 ? OLD_TIME_HEADER : 0);
        if (size == 0
                || start >= payload.end
                || layers.applications.startsMessage(Arrays.copyOfRange(payload.bytes, start, payload.end)) <= 0) {
            return null;
        }
        layers.noteTunnelEnd(outer);
        Envelope packet = outer.copy();
        int addresses = payload.at + OLD_HEADER;
        packet.addresses(address(payload.bytes, addresses, size), address(payload.bytes, addresses + size, size));
        packet.ports(transport(payload.u8(3)), payload.u16(4), payload.u16(6));
        if (version == 2) {
            stampInEitherOrder(outer, payload, timeAt, packet);
        }
        return layers.datagram(payload.skip(start - payload.at), packet);
    }

    /** The time is in the byte order of the agent's host, which is nearly always little-endian. */
    private void stampInEitherOrder(Envelope outer, Payload payload, int at, Envelope packet) {
        long big = Integer.toUnsignedLong(payload.i32(at));
        long little = Integer.toUnsignedLong(Integer.reverseBytes(payload.i32(at)));
        long arrival = outer.time / Times.SECOND;
        boolean bigEndian = Math.abs(big - arrival) < Math.min(Math.abs(little - arrival), 24 * 3600);
        int micros = bigEndian ? payload.i32(at + 4) : Integer.reverseBytes(payload.i32(at + 4));
        stamp(outer, payload.u16(at + 8), bigEndian ? big : little, Integer.toUnsignedLong(micros), packet);
    }

    @Override
    public void lost(Hole.Cause cause, long from, long until, Envelope noticed) {
        layers.output.holeAnywhere(cause, from - clocks.longestDelay(), until, noticed);
    }

    /** Call it at the end of the trace. */
    public void finish() {
        clocks.finish();
    }
}
