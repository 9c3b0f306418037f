package dev.lookback.input.pdml.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookback.input.pdml.FieldSelection;
import dev.lookback.input.pdml.MessageByteExtractor;
import dev.lookback.input.pdml.PdmlPacket;
import dev.lookback.input.pdml.PdmlPacket.Item;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.protocol.ProtocolDecoder;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import dev.lookback.transport.sctp.SctpAssociations;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a packet of tshark's JSON into what its PDML would be. JSON has no positions, so they are worked out from the
 * payloads of UDP and TCP, or from the bytes that {@code -x} adds.
 */
final class JsonPacketBuilder {
    /** The fields that are needed here and for SCTP, beyond those that PDML always keeps. */
    static final Set<String> FIELDS = PdmlPacket.fieldNames("""
            frame.protocols sctp.verification_tag sctp.chunk_type sctp.chunk_flags sctp.chunk_length sctp.data_tsn
            sctp.data_tsn_raw sctp.data_b_bit sctp.data_e_bit sctp.fragments sctp.init_initiate_tag
            sctp.init_initial_tsn sctp.initack_initiate_tag sctp.initack_initial_tsn sctp.sack_cumulative_tsn_ack
            sctp.sack_cumulative_tsn_ack_raw sctp.shutdown_cumulative_tsn_ack sip.Request-Line sip.Status-Line sip.msg_hdr
            """);

    /** Where a payload starts. Reassembled data starts at 0. */
    private static final int PAYLOAD = 1;

    /** Where a layer starts that brings its own bytes: past any payload. */
    private static final int OWN = 1 << 28;

    private static final int COMMON_HEADER = 12;
    private static final int DATA_HEADER = 16;

    private final FieldSelection selection;
    private final List<JsonLayer> layers;
    private final PdmlPacket packet = new PdmlPacket();

    /** How far into the frame's hexadecimal digits the bytes have been given to layers. */
    private int searched;

    JsonPacketBuilder(FieldSelection selection, List<JsonLayer> layers) {
        this.selection = selection;
        this.layers = layers;
    }

    PdmlPacket build() {
        List<JsonLayer> real = layers.stream()
                .filter(layer -> !layer.name.equals(JsonDissections.WRAPPER))
                .toList();
        for (int i = 1; i < real.size(); i++) {
            JsonLayer below = real.get(i - 1);
            JsonLayer layer = real.get(i);
            if (below.name.equals("udp") || below.name.equals("tcp")) {
                List<JsonLayer> messages = real.subList(i, real.size()).stream()
                        .filter(later -> later.name.equals(layer.name))
                        .toList();
                placeIn(below, messages);
            }
            if (layer.position == JsonLayer.NOWHERE) {
                placeAlone(layer, below);
            }
        }
        layers.forEach(layer -> add(layer, null));
        return packet;
    }

    private void placeIn(JsonLayer transport, List<JsonLayer> messages) {
        byte[] payload = bytes(transport.hex(transport.name + ".payload"));
        ProtocolDecoder protocol = selection.decoderOf(messages.get(0).name);
        if (transport.name.equals("udp") || protocol == null) {
            boolean whole = payload.length > 0 && (transport.name.equals("udp") || messages.size() == 1);
            for (int i = 0; whole && i < messages.size(); i++) {
                place(messages.get(i), i == 0 ? PAYLOAD : PAYLOAD + payload.length, i == 0 ? payload.length : 0);
            }
            return;
        }
        byte[] reassembled = bytes(layers.stream()
                .map(layer -> layer.hex("tcp.reassembled.data"))
                .filter(hex -> !hex.isEmpty())
                .findFirst()
                .orElse(""));
        int at = 0;
        if (reassembled.length > 0) {
            int length = protocol.length(reassembled, 0, reassembled.length);
            place(messages.get(0), 0, length > 0 ? Math.min(length, reassembled.length) : reassembled.length);
            at = transport.hex("tcp.segment_data").length() / 2;
        }
        for (JsonLayer message : messages.subList(reassembled.length > 0 ? 1 : 0, messages.size())) {
            int start = at < payload.length ? protocol.find(payload, at, payload.length) : -1;
            if (start < 0) {
                return;
            }
            at = start + Math.min(protocol.length(payload, start, payload.length), payload.length - start);
            place(message, PAYLOAD + start, at - start);
        }
    }

    private void placeAlone(JsonLayer layer, JsonLayer below) {
        ProtocolDecoder protocol = selection.decoderOf(layer.name);
        if (protocol == null && !below.name.equals("sctp") && !layer.name.startsWith("icmp")) {
            return;
        }
        boolean reassembled =
                below.name.equals("sctp") && !below.all("sctp.fragments").isEmpty();
        if (layer.raw.isEmpty() && layer.name.equals("data")) {
            layer.raw = layer.hex("data.data");
        } else if (layer.raw.isEmpty()
                && protocol != null
                && protocol.protocol().encoding().isText()) {
            layer.raw = textOf(layer, protocol);
        } else if (below.name.equals("sctp") && !reassembled) {
            List<String> lengths = below.all("sctp.chunk_length");
            extend(layer, lengths.isEmpty() ? 0 : Numbers.natural(lengths.get(lengths.size() - 1)) - DATA_HEADER);
        } else if (protocol != null
                && !reassembled
                && !below.hasOwnBytes
                && !protocol.protocol().encoding().carries().isEmpty()) {
            extend(layer, Integer.MAX_VALUE / 2);
        }
        if (!layer.raw.isEmpty()) {
            place(layer, reassembled ? 0 : OWN, layer.raw.length() / 2);
            layer.hasOwnBytes = true;
            if (reassembled) {
                int declared = protocol == null ? 0 : protocol.length(bytes(layer.raw), 0, bytes(layer.raw).length);
                below.reassembled = Math.max(declared, layer.size);
            }
        } else if (protocol != null && packet.withoutBytes.isEmpty()) {
            packet.withoutBytes = layer.name;
        }
    }

    /** A layer of SS7 ends where what it carries begins. The rest, up to a length, follows it in the frame. */
    private void extend(JsonLayer layer, int length) {
        String frame = layers.get(0).raw;
        int at = layer.raw.isEmpty() ? -1 : frame.indexOf(layer.raw, searched);
        if (at >= 0 && at % 2 == 0 && 2 * length >= layer.raw.length()) {
            searched = at + Math.min(2 * length, frame.length() - at);
            layer.raw = frame.substring(at, searched);
        }
    }

    /** Wireshark shows the start line of a text message, and the text from its headers on. */
    private static String textOf(JsonLayer layer, ProtocolDecoder protocol) {
        String start = layer.first(layer.name + ".Request-Line") + layer.first(layer.name + ".Status-Line");
        byte[] text = (start + "\r\n" + layer.first(layer.name + ".msg_hdr")).getBytes(UTF_8);
        int length = protocol.length(text, 0, text.length);
        boolean exact = length > 0
                && length <= text.length
                && layer.first(layer.name + ".msg_hdr").indexOf('\uFFFD') < 0;
        return exact ? HexFormat.of().formatHex(text, 0, length) : "";
    }

    private static void place(JsonLayer layer, int position, int size) {
        layer.position = position;
        layer.size = size;
    }

    private static byte[] bytes(String hex) {
        return Objects.requireNonNullElse(MessageByteExtractor.parse(hex, 0, hex.length()), new byte[0]);
    }

    private void add(JsonLayer source, @Nullable Layer parent) {
        Layer layer = new Layer(source.name, parent, source.position, source.size, packet.items.size());
        packet.layers.add(layer);
        if (source.hasOwnBytes) {
            packet.items.add(new Item("", layer, "", source.raw, source.position, source.size));
        }
        int chunk = source.first("sctp.srcport").isEmpty() ? 0 : COMMON_HEADER;
        for (JsonLayer.Field field : source.fields) {
            if (field.name().equals("sctp.chunk_type")) {
                chunk = addChunk(source, field.show(), chunk, layer);
            }
            packet.items.add(item(field, layer));
        }
        if (source.reassembled > 0) {
            packet.items.add(new Item("sctp.fragment", layer, "", "", 0, source.reassembled));
        }
        source.nested.forEach(nested -> add(nested, layer));
        layer.end = packet.items.size();
    }

    /** Adds the bytes of a chunk that is a message itself. Returns the offset of the next chunk. */
    private int addChunk(JsonLayer sctp, String type, int offset, Layer layer) {
        byte[] chunks = bytes(sctp.raw);
        int length = offset + 4 <= chunks.length ? Bytes.u16(chunks, offset + 2) : 0;
        if (SctpAssociations.EVENTS.contains(Numbers.natural(type))) {
            if (length > 0 && offset + length <= chunks.length) {
                String hex = HexFormat.of().formatHex(chunks, offset, offset + length);
                packet.items.add(new Item("", layer, "", hex, OWN - DATA_HEADER, length));
            } else {
                packet.withoutBytes = "sctp";
            }
        }
        return offset + ((length + 3) & ~3);
    }

    private static Item item(JsonLayer.Field field, Layer layer) {
        String name = field.name();
        if (MessageByteExtractor.CARRIERS.contains(name) || name.equals("tcp.segment_data")) {
            String hex = field.show().replace(":", "");
            return new Item(name, layer, "", hex, name.endsWith(".payload") ? PAYLOAD : 0, hex.length() / 2);
        }
        int offset = List.of("sctp.chunk_type", "sctp.chunk_flags", "sctp.chunk_length")
                .indexOf(name);
        Item plain = new Item(name, layer, field.show(), "", 0, 0);
        if (offset < 0) {
            return plain;
        }
        // The header of a chunk is all that is known of its bytes.
        int size = offset == 2 ? 2 : 1;
        String hex = HexFormat.of().toHexDigits(plain.number(), 2 * size);
        return new Item(name, layer, field.show(), hex, OWN - DATA_HEADER + offset, size);
    }
}
