package dev.lookback.input.pdml;

import dev.lookback.input.pdml.PdmlPacket.Item;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recovers a message's bytes from PDML, so that lookback's own dissector can read them and a capture and its PDML give
 * the same messages. They are in the carrying layer's payload field or, failing that, in pieces in the message's own.
 */
public final class MessageByteExtractor {
    public static final Set<String> CARRIERS = Set.of("udp.payload", "tcp.payload", "tcp.reassembled.data");

    private static final int MTP2_CHECKSUM = 2;

    private MessageByteExtractor() {}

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
            boolean transparent = between.name.equals(layer.name) || between.name.equals("fake-field-wrapper");
            if (between.parent == null && !transparent) {
                return false;
            }
        }
        return true;
    }

    /** The layer's bytes, or null if the PDML does not have them. */
    static byte @Nullable [] of(PdmlPacket packet, Layer layer, boolean text) {
        Item carrier = carrier(packet, layer);
        if (carrier == null) {
            return new PacketByteAssembler(packet.itemsOf(layer), layer.position, layer.size).filledIn(text);
        }
        int from = 2 * (layer.position - carrier.position());
        // Wireshark ends a malformed datagram's layer where it gave up, but the rest is part of the message.
        boolean datagram = carrier.name().startsWith("udp") && from == 0;
        return parse(carrier.hex(), from, datagram ? carrier.hex().length() : from + 2 * layer.size);
    }

    /** The bytes of a binary message and of what it carries, which in SS7 are the layers after it. */
    static Payload ofBinary(PdmlMessageBuilder.Element element, MessageEncoding encoding) {
        Layer layer = element.layer();
        Item carrier = carrier(element.pdml(), layer);
        int from = carrier == null ? 0 : 2 * (layer.position - carrier.position());
        boolean datagram = carrier != null && carrier.name().startsWith("udp");
        boolean carries = !encoding.carries().isEmpty();
        int size = layer.size;
        int end = layer.end;
        for (Layer later : carries ? element.around() : List.<Layer>of()) {
            if (later.first >= layer.first) {
                size = Math.max(size, later.position + later.size - layer.position);
                end = Math.max(end, later.end);
            }
        }
        if (carrier == null) {
            return new PacketByteAssembler(element.pdml().items.subList(layer.first, end), layer.position, size)
                    .withTrailer(layer.name.equals("mtp2") && size > layer.size + MTP2_CHECKSUM ? MTP2_CHECKSUM : 0)
                    .asFarAsKnown(element.missing());
        }
        int to = carrier.hex().length() & ~1;
        byte[] bytes = parse(carrier.hex(), from, datagram || carries ? to : from + 2 * size);
        if (bytes == null) {
            return new Payload();
        }
        int length = carries && !datagram ? encoding.length(bytes, 0, bytes.length) : 0;
        return Payload.of(bytes, 0, length > 0 ? Math.min(length, bytes.length) : bytes.length, element.missing());
    }

    /**
     * Wireshark shows nothing of the bytes that a sender leaves after an ASN.1 message. If it shows the whole message, as
     * in {@code ngap.NGAP_PDU}, those bytes are there to be counted, and nothing is cut off.
     */
    static Payload withUnshownTail(Payload pieced, PdmlMessageBuilder.Element element) {
        if (pieced.missing == 0 || pieced.firstFragmentOnly || element.missing() > 0) {
            return pieced;
        }
        Layer layer = element.layer();
        Item message = element.pdml().find(layer, layer.name + "." + layer.name.toUpperCase(Locale.ROOT) + "_PDU");
        boolean whole = message != null
                && message.size() > 0
                && message.size() <= pieced.length()
                && element.around().stream().noneMatch(other -> other.name.endsWith("malformed"));
        return whole ? Payload.of(pieced.bytes, pieced.at, pieced.bytes.length, 0) : pieced;
    }

    public static byte @Nullable [] parse(String hex, int from, int to) {
        try {
            return HexFormat.of().parseHex(hex, from, to);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** Whether the text that a field shows is not in the bytes, as after a search and replace that anonymises a file. */
    static boolean contradicts(Item item, Layer layer, byte[] bytes) {
        int from = item.position() - layer.position;
        String show = item.show().strip();
        boolean inside = item.size() != 0 && from >= 0 && from + item.size() <= bytes.length;
        boolean comparable = inside && show.chars().allMatch(c -> c > ' ' && c < 127 && c != '\\');
        return comparable && Bytes.search(bytes, from, from + item.size(), Bytes.of(show)) < 0;
    }
}
