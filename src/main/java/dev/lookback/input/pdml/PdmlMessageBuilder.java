package dev.lookback.input.pdml;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Address;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.input.pdml.PdmlPacket.Item;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.protocol.MessageBuilder;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolDecoder;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a message of one protocol element, from its bytes if the protocol has a definition, else from its fields. */
final class PdmlMessageBuilder {
    private final StreamBuilder output;
    private final ProtocolCatalog catalog;
    private final Set<String> ofEnclosed;
    private final Map<String, MessageType> types = new HashMap<>();

    /**
     * A protocol element in its packet.
     *
     * @param around the layers that carried it and those that it carries, whose fields it has too
     * @param missing how many bytes the snap length cut off the packet
     */
    record Element(PdmlPacket pdml, Layer layer, List<Layer> around, int missing) {
        /** Whether the fields of a layer count as the element's. */
        boolean has(Layer other) {
            return other == layer || other.isInside(layer) || around.contains(other);
        }

        /** What a copy of the element has too: its bytes if the PDML has them, and the text of its fields. */
        byte[] content() {
            byte[] bytes = MessageByteExtractor.of(pdml, layer, false);
            StringBuilder text =
                    new StringBuilder(bytes == null ? "" : HexFormat.of().formatHex(bytes));
            for (Item item : pdml.itemsOf(layer)) {
                // A field of no size is Wireshark's own remark, such as that this is a retransmission.
                if (bytes == null || item.size() > 0) {
                    text.append('\0').append(item.show());
                }
            }
            return Bytes.of(text.toString());
        }
    }

    /** {@code ofEnclosed} names the fields of enclosed messages that rules ask of their carriers. */
    PdmlMessageBuilder(StreamBuilder output, ProtocolCatalog catalog, Set<String> ofEnclosed) {
        this.ofEnclosed = ofEnclosed;
        this.output = output;
        this.catalog = catalog;
    }

    /** Decodes a text message from its bytes; null if the PDML does not have them. */
    @Nullable
    PacketOutcome fromText(Element element, ProtocolDecoder decoder, Envelope packet) {
        MessageEncoding encoding = decoder.protocol().encoding();
        byte[] bytes = MessageByteExtractor.of(element.pdml(), element.layer(), true);
        if (bytes == null || bytes.length == 0 || isEdited(element, decoder.protocol(), bytes)) {
            return null;
        }
        Payload payload = Payload.of(bytes, 0, bytes.length, element.missing());
        return encoding.fits(payload) ? deliver(List.of(element), decoder, packet, payload) : null;
    }

    /**
     * Decodes a payload, and adds Wireshark's values of the fields that no definition has.
     *
     * @param elements those of the messages in the payload, the first of which starts it
     */
    PacketOutcome deliver(List<Element> elements, ProtocolDecoder decoder, Envelope packet, Payload payload) {
        int start = elements.get(0).layer().position - payload.at;
        output.supplement((type, fields) -> {
            // By now the payload has moved past the message.
            Element current = elements.get(0);
            for (Element later : elements) {
                current = later.layer().position < start + payload.at ? later : current;
            }
            boolean isCarrier = type.protocol().equals(decoder.protocol().name());
            add(current, fields, name -> catalog.field(name) == null || (isCarrier && ofEnclosed.contains(name)));
        });
        PacketOutcome outcome = decoder.deliver(packet, payload);
        output.supplement(null);
        return outcome;
    }

    static boolean isEdited(Element element, Protocol protocol, byte[] bytes) {
        for (Item item : element.pdml().itemsOf(element.layer())) {
            boolean text = protocol.fields().containsKey(item.name())
                    && protocol.encoding().isText();
            if (text && MessageByteExtractor.contradicts(item, element.layer(), bytes)) {
                return true;
            }
        }
        return false;
    }

    /** Without the bytes of a message of SS7, not even its ends are known, so it is a hole. Null for any other. */
    @Nullable
    PacketOutcome lostWithoutBytes(Element element, ProtocolDecoder decoder, Envelope packet) {
        if (element.pdml().withoutBytes.isEmpty()
                || catalog.withCarried(decoder.protocol()).stream()
                        .noneMatch(protocol -> protocol.encoding().hasOwnAddresses())) {
            return null;
        }
        decoder.lost(Hole.Cause.UNDECODABLE, packet);
        return PacketOutcome.undecoded(element.layer().name + " without its bytes");
    }

    /** Makes the message of what Wireshark shows. */
    PacketOutcome fromFields(Element element, @Nullable ProtocolDecoder decoder, Envelope packet) {
        MessageBuilder builder = decoder == null ? null : decoder.builder();
        FieldValuesBuilder fields = output.start();
        add(element, fields, name -> BuiltinField.named(name) == null);
        boolean shownOnly = decoder != null && !element.pdml().withoutBytes.isEmpty();
        if (!shownOnly
                && element.pdml().layers.stream()
                        .anyMatch(layer -> layer.name.endsWith("malformed") && element.has(layer))) {
            fields.add(output.slots().find(BuiltinField.MALFORMED), "Wireshark finds it malformed");
        }
        // Wireshark has no fields for much of what a binary definition declares, so their absence proves nothing.
        boolean binary = decoder != null && !decoder.protocol().encoding().isText();
        boolean cut = element.missing() > 0;

        Depth intact = cut || binary || shownOnly ? Depth.START : Depth.BODY;
        byte[] content = output.wantsIdentity() ? element.content() : new byte[0];
        long digest = output.digest(content, 0, content.length);
        if (builder == null) {
            MessageType type = types.computeIfAbsent(element.layer().name, name -> MessageType.of(name, name));
            return output.message(type, packet, intact, digest | 2);
        }
        MessageType type = builder.typeOf(fields);
        if (type == null
                && decoder != null
                && !builder.protocol().naming().tables().isEmpty()) {
            // Wireshark makes an element even of the rest of a message whose start it missed.
            decoder.lost(cut ? Hole.Cause.SNAP_LENGTH : Hole.Cause.UNDECODABLE, packet);
            return cut ? PacketOutcome.TRUNCATED : PacketOutcome.undecoded("malformed " + element.layer().name);
        }
        return builder.emit(type != null ? type : builder.unnamed(), fields, packet, intact, digest);
    }

    private void add(Element element, FieldValuesBuilder fields, Predicate<String> taken) {
        FieldSlots slots = output.slots();
        for (Item item : element.pdml().items) {
            int slot = element.has(item.layer()) ? slots.find(item.name()) : FieldSlots.NONE;
            if (slot != FieldSlots.NONE && taken.test(item.name())) {
                add(item, slot, slots.field(slot).type(), fields);
            }
        }
        // A protocol's name is a field too, so that a filter can ask whether the message holds or came over it.
        for (Layer layer : element.pdml().layers) {
            if (slots.find(layer.name) != FieldSlots.NONE && taken.test(layer.name) && element.has(layer)) {
                fields.add(slots.find(layer.name), layer.name);
            }
        }
    }

    private static void add(Item item, int slot, Field.Type type, FieldValuesBuilder fields) {
        String text = text(item);
        if (type != Field.Type.UNDECLARED || !isBinary(item, text)) {
            fields.parse(slot, type, text);
        } else {
            fields.addBinary(slot, text.matches("\\d+") ? text.replaceAll("..(?!$)", "$0:") : text);
        }
    }

    /** PDML gives no types. Bytes and addresses are told from text by what a field's bytes in the packet are. */
    private static boolean isBinary(Item item, String shown) {
        String hex = item.hex();
        if (shown.equals(hex)) {
            return hex.length() == 2 || MessageByteExtractor.CARRIERS.contains(item.name());
        }
        boolean byteString = shown.indexOf(':') == 2 && Bytes.fromHex(shown) != null;
        return (byteString || Address.parse(shown).isIp())
                && !hex.contains(HexFormat.of().formatHex(Bytes.of(shown)));
    }

    /** From 4.2 on, Wireshark shows a flag as True or False where it showed 1 or 0. */
    private static String text(Item item) {
        boolean flag = item.show().equals("True") || item.show().equals("False");
        boolean spelledOut = item.hex().endsWith("54727565") || item.hex().endsWith("46616c7365");
        if (flag && !spelledOut) {
            return item.show().equals("True") ? "1" : "0";
        }
        return item.show().isEmpty() && MessageByteExtractor.CARRIERS.contains(item.name()) ? item.hex() : item.show();
    }
}
