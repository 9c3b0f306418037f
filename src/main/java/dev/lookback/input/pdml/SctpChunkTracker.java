package dev.lookback.input.pdml;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.input.pdml.PdmlPacket.Item;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Numbers;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.Payload;
import dev.lookback.transport.sctp.SctpAssociations;
import dev.lookback.transport.sctp.SctpSenderState;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Feeds the SCTP chunks of PDML to the same bookkeeping that captures have, for retransmissions, gaps and multi-homing. */
final class SctpChunkTracker {
    private static final int DATA_HEADER = 16;

    private final StreamBuilder output;
    private final SctpAssociations associations;
    private int tag;
    private @Nullable SctpSenderState sender;
    private boolean fresh;

    /** The user message that the last layer ended with, if it ended with a new one. */
    @Nullable
    Payload message;

    SctpChunkTracker(StreamBuilder output, ApplicationProtocols applications) {
        this.output = output;
        associations = new SctpAssociations(output, applications);
    }

    /**
     * Takes the chunks of one layer, and returns false if the last DATA chunk among them was seen before.
     *
     * @param carried the fields of the layers that Wireshark found in that chunk
     * @param events takes each chunk that starts or ends an association
     */
    boolean enter(PdmlPacket pdml, Layer layer, List<Item> carried, Envelope packet, Consumer<Payload> events) {
        List<Item> items = pdml.itemsOf(layer);
        tag = pdml.find(layer, "sctp.verification_tag") == null ? tag : raw(items, "sctp.verification_tag");
        fresh = true;
        sender = null;
        message = null;
        int[] starts = IntStream.range(0, items.size())
                .filter(i -> items.get(i).name().equals("sctp.chunk_type"))
                .toArray();
        for (int i = 0; i < starts.length; i++) {
            boolean last = i == starts.length - 1;
            List<Item> chunk = items.subList(starts[i], last ? items.size() : starts[i + 1]);
            if (message != null) {
                // Wireshark ends the layer with a chunk that it dissects, so it shows nothing of the one before.
                associations.lost(Hole.Cause.UNDECODABLE, packet);
                message = null;
            }
            int type = raw(chunk, "sctp.chunk_type");
            if (type == 0) {
                data(chunk, last ? carried : List.of(), packet);
                continue;
            }
            control(type, chunk, packet);
            if (SctpAssociations.EVENTS.contains(type)) {
                // The field before the type holds the whole chunk.
                List<Item> whole = items.subList(Math.max(0, starts[i] - 1), starts[i] + chunk.size());
                events.accept(new PacketByteAssembler(whole, chunk.get(0).position(), raw(chunk, "sctp.chunk_length"))
                        .asFarAsKnown(0));
            }
        }
        return fresh;
    }

    private void control(int type, List<Item> chunk, Envelope packet) {
        packet.stream = Envelope.ABSENT;
        packet.payloadId = Envelope.ABSENT;
        switch (type) {
            case 1, 2 -> {
                String prefix = type == 1 ? "sctp.init_" : "sctp.initack_";
                associations.initiate(
                        packet, type == 1, raw(chunk, prefix + "initiate_tag"), raw(chunk, prefix + "initial_tsn"));
            }
            case 3, 7 -> {
                String name = type == 3 ? "sctp.sack_cumulative_tsn_ack" : "sctp.shutdown_cumulative_tsn_ack";
                if (find(chunk, name) != null) {
                    associations.acknowledge(packet, tag, raw(chunk, name));
                }
            }
            default -> {}
        }
    }

    private void data(List<Item> chunk, List<Item> carried, Envelope packet) {
        if (find(chunk, "sctp.data_payload_proto_id") == null) {
            associations.lost(Hole.Cause.SNAP_LENGTH, packet);
            return;
        }
        packet.stream = raw(chunk, "sctp.data_sid");
        packet.payloadId = Integer.toUnsignedLong(raw(chunk, "sctp.data_payload_proto_id"));
        boolean first = raw(chunk, "sctp.data_b_bit") == 1;
        boolean whole = first && raw(chunk, "sctp.data_e_bit") == 1;
        Payload payload = null;
        if (find(chunk, "sctp.fragments") != null) {
            int size = chunk.stream()
                    .filter(item -> item.name().equals("sctp.fragment"))
                    .mapToInt(Item::size)
                    .sum();
            payload = new PacketByteAssembler(carried, 0, size).asFarAsKnown(0);
        } else if (whole || (first && !carried.isEmpty())) {
            int size = raw(chunk, "sctp.chunk_length") - DATA_HEADER;
            payload = new PacketByteAssembler(carried, chunk.get(0).position() + DATA_HEADER, size).asFarAsKnown(0);
            payload.firstFragmentOnly = !whole;
        }
        long digest = !whole || payload == null || payload.missing > 0
                ? 0
                : output.digest(payload.bytes, payload.at, payload.end) | 1;
        sender = associations.data(packet, tag, raw(chunk, "sctp.data_tsn"), digest);
        fresh = sender != null;
        message = fresh ? payload : null;
        if (sender != null) {
            packet.set(sender.asSent(packet));
        }
    }

    /** A number that Wireshark may show as a relative one is also there under its name plus {@code _raw}. */
    private static @Nullable Item find(List<Item> items, String name) {
        String raw = name + "_raw";
        return items.stream()
                .filter(item -> item.name().equals(name) || item.name().equals(raw))
                .findFirst()
                .orElse(null);
    }

    /** The number on the wire, or 0 if the field is not there. */
    private static int raw(List<Item> items, String name) {
        Item item = find(items, name);
        if (item == null) {
            return 0;
        }
        return item.hex().length() == 8 && Numbers.areDigits(item.hex(), 0, 8, 16)
                ? HexFormat.fromHexDigits(item.hex())
                : item.show().equals("True") ? 1 : (int) item.number();
    }

    /** Notes which protocol that message was of. */
    void carried(@Nullable ApplicationProtocol protocol, PacketOutcome outcome) {
        if (sender != null) {
            sender.delivered(protocol, outcome);
        }
    }

    void finish() {
        associations.finish();
    }
}
