package dev.lookback.transport.sctp;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Transport;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Bytes;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/** SCTP (RFC 9260): walks the chunks of a packet, and delivers each user message once. */
public final class SctpLayer {
    private static final int HEADER = 12;
    private static final int DATA_HEADER = 16;
    private static final int DATA = 0;
    private static final int INIT = 1;
    private static final int INIT_ACK = 2;
    private static final int SACK = 3;
    private static final int SHUTDOWN = 7;
    private static final int INTERLEAVED_DATA = 64;
    private static final int LAST = 0x01;
    private static final int FIRST = 0x02;

    private static final PacketOutcome NO_DATA = PacketOutcome.other("SCTP without data");

    private final LayerStack layers;
    private final Payload chunk = new Payload();
    private final SctpAssociations associations;

    public SctpLayer(LayerStack layers) {
        this.layers = layers;
        this.associations = new SctpAssociations(layers.output, layers.applications);
    }

    public PacketOutcome decode(Payload payload, Envelope packet) {
        if (payload.length() < HEADER) {
            return layers.tooShort("SCTP", HEADER, payload, packet);
        }
        packet.ports(Transport.SCTP, payload.u16(0), payload.u16(2));
        layers.output.nat().translate(packet);
        if (payload.firstFragmentOnly) {
            associations.lost(Hole.Cause.FRAGMENT, packet);
            return PacketOutcome.TRUNCATED;
        }
        int tag = payload.i32(4);
        int wireEnd = payload.end + payload.missing;
        PacketOutcome outcome = NO_DATA;
        for (int at = payload.at + HEADER, length; at + 4 <= wireEnd; at += (length + 3) & ~3) {
            int type = at + 4 <= payload.end ? Bytes.u8(payload.bytes, at) : DATA;
            if (at + (type == DATA ? DATA_HEADER : 4) > payload.end && payload.missing > 0) {
                associations.lost(Hole.Cause.SNAP_LENGTH, packet);
                return outcome.equals(PacketOutcome.HELD) ? outcome : PacketOutcome.TRUNCATED;
            }
            length = Bytes.u16(payload.bytes, at + 2);
            if (length < (type == DATA ? DATA_HEADER : 4) || at + length > wireEnd) {
                associations.lost(Hole.Cause.UNDECODABLE, packet);
                return PacketOutcome.undecoded("SCTP chunk with an impossible length");
            }
            chunk.set(payload.bytes, at, payload.end, 0).limit(length);
            outcome = mostImportant(outcome, decodeChunk(type, tag, packet));
        }
        return outcome;
    }

    /** A packet with several chunks is counted once, under the most important of their outcomes. */
    private static PacketOutcome mostImportant(PacketOutcome a, PacketOutcome b) {
        return a.equals(NO_DATA) || (!b.equals(NO_DATA) && b.kind().compareTo(a.kind()) < 0) ? b : a;
    }

    private PacketOutcome decodeChunk(int type, int tag, Envelope packet) {
        if (type == DATA) {
            return data(tag, packet);
        }
        packet.stream = Envelope.ABSENT;
        packet.payloadId = Envelope.ABSENT;
        if (type == INTERLEAVED_DATA) {
            associations.lost(Hole.Cause.UNDECODABLE, packet);
            return PacketOutcome.undecoded("SCTP I-DATA (try --tshark)");
        }
        ApplicationProtocol events =
                SctpAssociations.EVENTS.contains(type) ? layers.applications.named("sctp.chunk") : null;
        // This comes first, as it may show that the association is known under other addresses.
        boolean copy = events != null && layers.output.isDuplicate(packet, chunk.bytes, chunk.at, chunk.end);
        if ((type == INIT || type == INIT_ACK) && chunk.length() >= 20) {
            associations.initiate(packet, type == INIT, chunk.i32(4), chunk.i32(16));
        } else if ((type == SACK || type == SHUTDOWN) && chunk.length() >= 8) {
            associations.acknowledge(packet, tag, chunk.i32(4));
        }
        if (events == null) {
            return NO_DATA;
        }
        return copy ? PacketOutcome.DUPLICATE : events.deliver(packet, chunk);
    }

    private PacketOutcome data(int tag, Envelope packet) {
        int flags = chunk.u8(1);
        int sequence = chunk.i32(4);
        packet.stream = chunk.u16(8);
        packet.payloadId = chunk.i32(12) & 0xffffffffL;
        chunk.skip(DATA_HEADER);
        long digest = chunk.missing > 0 ? 0 : layers.output.digest(chunk.bytes, chunk.at, chunk.end) | 1;
        SctpSenderState sender = associations.data(packet, tag, sequence, digest);
        if (sender == null) {
            return SctpAssociations.RETRANSMITTED;
        }
        Envelope sent = sender.asSent(packet);
        boolean first = (flags & FIRST) != 0;
        boolean last = (flags & LAST) != 0;
        Payload message =
                first && last ? chunk : sender.fragments().add(sender.position(sequence), first, last, chunk, sent);
        if (message == null) {
            associations.holdsFragment(packet);
            return sender.carries() != null ? PacketOutcome.DECODED : PacketOutcome.other("SCTP fragments");
        }
        PacketOutcome outcome = layers.datagram(message, sent);
        sender.delivered(layers.applications.lastRecognised(), outcome);
        return outcome;
    }

    public void finish() {
        associations.finish();
    }
}
