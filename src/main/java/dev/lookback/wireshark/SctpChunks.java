package dev.lookback.wireshark;

import dev.lookback.event.Envelope;
import dev.lookback.event.Fate;
import dev.lookback.event.Intake;
import dev.lookback.event.Numbers;
import dev.lookback.transport.Application;
import dev.lookback.transport.Applications;
import dev.lookback.transport.Associations;
import dev.lookback.transport.SctpSender;
import dev.lookback.wireshark.PdmlPacket.Item;
import dev.lookback.wireshark.PdmlPacket.Layer;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Feeds the SCTP chunks of PDML to the same bookkeeping that captures have, for retransmissions, gaps and multi-homing. */
final class SctpChunks {
    static final Set<String> FIELDS = Set.of(
            "sctp.verification_tag",
            "sctp.chunk_type",
            "sctp.data_tsn",
            "sctp.data_tsn_raw",
            "sctp.init_initiate_tag",
            "sctp.initack_initiate_tag",
            "sctp.init_initial_tsn",
            "sctp.initack_initial_tsn",
            "sctp.sack_cumulative_tsn_ack",
            "sctp.sack_cumulative_tsn_ack_raw");

    private final Associations associations;
    private int tag;
    private @Nullable SctpSender sender;

    SctpChunks(Intake intake, Applications applications) {
        associations = new Associations(intake, applications);
    }

    /** Takes the chunks of one layer, and returns false if the last DATA chunk among them was seen before. */
    boolean enter(PdmlPacket pdml, Layer layer, Envelope packet) {
        boolean fresh = true;
        int peerTag = 0;
        for (Item item : pdml.itemsOf(layer)) {
            // The value is the number on the wire, even where Wireshark shows a relative one.
            int raw = item.hex().length() == 8 && Numbers.areDigits(item.hex(), 0, 8, 16)
                    ? HexFormat.fromHexDigits(item.hex())
                    : (int) item.number();
            switch (item.name()) {
                case "sctp.verification_tag" -> tag = raw;
                case "sctp.init_initiate_tag", "sctp.initack_initiate_tag" -> peerTag = raw;
                case "sctp.init_initial_tsn" -> associations.initiate(packet, true, peerTag, raw);
                case "sctp.initack_initial_tsn" -> associations.initiate(packet, false, peerTag, raw);
                case "sctp.sack_cumulative_tsn_ack" -> associations.acknowledge(packet, tag, raw);
                case "sctp.data_tsn" -> {
                    sender = associations.data(packet, tag, raw, 0);
                    fresh = sender != null;
                }
                case "sctp.data_sid" -> packet.stream = (int) item.number();
                case "sctp.data_payload_proto_id" -> packet.payloadId = item.number();
                default -> {}
            }
        }
        return fresh;
    }

    /** Notes which protocol the last DATA chunk was of. */
    void carried(@Nullable Application protocol) {
        if (sender != null) {
            sender.delivered(protocol, Fate.DECODED);
        }
    }

    void finish() {
        associations.finish();
    }
}
