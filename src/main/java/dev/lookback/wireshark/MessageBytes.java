package dev.lookback.wireshark;

import dev.lookback.event.Bytes;
import dev.lookback.wireshark.PdmlPacket.Item;
import dev.lookback.wireshark.PdmlPacket.Layer;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recovers a message's bytes from PDML, so that lookback's own dissector can read them and a capture and its PDML give
 * the same messages. They are in the carrying layer's payload field or, failing that, in pieces in the message's own.
 */
final class MessageBytes {
    static final Set<String> CARRIERS = Set.of("udp.payload", "tcp.payload", "tcp.reassembled.data");

    private static final int LONGEST = 4 << 20;

    private MessageBytes() {}

    /** The payload field that holds this layer, among those read so far. */
    static @Nullable Item carrier(PdmlPacket packet, Layer layer) {
        for (int i = layer.first - 1; i >= 0; i--) {
            Item item = packet.items.get(i);
            boolean holds = CARRIERS.contains(item.name())
                    && layer.position >= item.position()
                    && layer.position + layer.size
                            <= item.position() + item.hex().length() / 2;
            // Reassembled data counts from 0 as the frame does, so only the first message in it can be told for sure.
            if (holds && (item.position() > 0 || layer.position == 0) && isDirectlyOn(packet, item, layer)) {
                return item;
            }
        }
        return null;
    }

    /** A layer in between, such as TLS or WebSocket, has a buffer of its own that positions count from. */
    private static boolean isDirectlyOn(PdmlPacket packet, Item carrier, Layer layer) {
        int to = packet.layers.lastIndexOf(layer);
        for (Layer between : packet.layers.subList(packet.layers.lastIndexOf(carrier.layer()) + 1, to)) {
            if (between.parent == null
                    && !between.name.equals(layer.name)
                    && !between.name.equals("fake-field-wrapper")) {
                return false;
            }
        }
        return true;
    }

    /** The layer's bytes, or null if the PDML does not have them. */
    static byte @Nullable [] of(PdmlPacket packet, Layer layer, boolean text) {
        Item carrier = carrier(packet, layer);
        if (carrier == null) {
            return layer.size > LONGEST ? null : piece(packet, layer, text);
        }
        int from = 2 * (layer.position - carrier.position());
        // Wireshark ends a malformed datagram's layer where it gave up, but the rest is part of the message.
        boolean datagram = carrier.name().startsWith("udp") && from == 0;
        return parse(carrier.hex(), from, datagram ? carrier.hex().length() : from + 2 * layer.size);
    }

    static byte @Nullable [] parse(String hex, int from, int to) {
        try {
            return HexFormat.of().parseHex(hex, from, to);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static byte @Nullable [] piece(PdmlPacket packet, Layer layer, boolean text) {
        byte[] bytes = new byte[layer.size];
        BitSet known = new BitSet();
        for (Item item : packet.itemsOf(layer)) {
            int at = item.position() - layer.position;
            boolean fits =
                    at >= 0 && at + item.size() <= bytes.length && item.hex().length() == 2 * item.size();
            byte[] piece = fits && known.nextClearBit(at) < at + item.size()
                    ? parse(item.hex(), 0, item.hex().length())
                    : null;
            for (int i = 0; piece != null && i < piece.length; i++) {
                bytes[at + i] = known.get(at + i) ? bytes[at + i] : piece[i];
                known.set(at + i);
            }
        }
        if (!known.get(0)) {
            return null;
        }
        for (int from = known.nextClearBit(0); text && from < bytes.length; ) {
            int next = known.nextSetBit(from);
            int to = next < 0 ? bytes.length : next;
            fillWithLineEnds(bytes, from, to);
            from = known.nextClearBit(to);
        }
        return bytes;
    }

    /** What Wireshark shows no field for in a text message is the ends of its lines. */
    private static void fillWithLineEnds(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            bytes[at] = (byte) ((to - at) % 2 == 1 ? '\n' : '\r');
        }
    }

    /** Whether the text that a field shows is not in the bytes, as after a search and replace that anonymises a file. */
    static boolean contradicts(Item item, Layer layer, byte[] bytes) {
        int from = item.position() - layer.position;
        String show = item.show().strip();
        if (item.size() == 0
                || from < 0
                || from + item.size() > bytes.length
                || !show.chars().allMatch(c -> c > ' ' && c < 127 && c != '\\')) {
            return false;
        }
        return Bytes.search(bytes, from, from + item.size(), Bytes.of(show)) < 0;
    }
}
