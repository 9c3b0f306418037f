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

/** HEP version 3, in which capture agents send messages to a collector, over UDP or TCP. */
public record HepDecoder(LayerStack layers) implements ApplicationProtocol {
    private static final byte[] MAGIC = Bytes.of("HEP3");
    private static final int HEADER = 6;
    private static final int CHUNK_HEADER = 6;
    private static final PacketOutcome NO_PAYLOAD = PacketOutcome.other("HEP without a message");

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
        long seconds = -1;
        long micros = 0;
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
            } else {
                readChunk(packet, type, bytes, from, to);
            }
        }
        if (message == null) {
            return payload.missing > 0 ? layers.tooShort("HEP", HEADER, payload, packet) : NO_PAYLOAD;
        }
        // The agent's time is the better one, unless its clock is plainly off from the capture's.
        long shift = seconds * Times.SECOND + micros * 1000 - packet.time;
        if (Math.abs(shift) < Times.SECOND) {
            packet.time += shift;
            packet.clock += shift;
        }
        message.firstFragmentOnly = payload.firstFragmentOnly;
        return layers.datagram(message, packet);
    }

    private void readChunk(Envelope packet, int type, byte[] bytes, int from, int to) {
        int length = to - from;
        Address address = (type == 3 || type == 4) && length == 4
                ? Address.of(bytes, from, 4)
                : (type == 5 || type == 6) && length == 16 ? layers.addresses.v6(bytes, from) : null;
        if (address != null && type % 2 == 1) {
            packet.ipSource = address;
            packet.source = address;
        } else if (address != null) {
            packet.ipDestination = address;
            packet.destination = address;
        } else if (type == 2 && length == 1) {
            int protocol = Bytes.u8(bytes, from);
            packet.transport = protocol == LayerStack.UDP
                    ? Transport.UDP
                    : protocol == LayerStack.SCTP ? Transport.SCTP : Transport.TCP;
        } else if (type == 7 && length == 2) {
            packet.sourcePort = Bytes.u16(bytes, from);
        } else if (type == 8 && length == 2) {
            packet.destinationPort = Bytes.u16(bytes, from);
        }
    }

    @Override
    public void lost(Hole.Cause cause, long from, long until, Envelope noticed) {
        layers.output.holeAnywhere(cause, from, until, noticed);
    }
}
