package dev.lookback.input.pdml;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.MessageType;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a message of one protocol element, from its bytes if the protocol has a definition, else from its fields. */
final class PdmlMessageBuilder {
    private final StreamBuilder intake;
    private final ProtocolCatalog catalog;
    private final Map<String, MessageType> types = new HashMap<>();

    /**
     * A protocol element in its packet.
     *
     * @param around the layers that carried it and those that it carries, whose fields it has too
     * @param missing how many bytes the snap length cut off the packet
     */
    record Found(PdmlPacket pdml, Layer layer, List<Layer> around, int missing) {
        List<Item> items() {
            List<Item> items = new ArrayList<>();
            for (Item item : pdml.items) {
                if (item.layer() == layer || item.layer().isInside(layer) || around.contains(item.layer())) {
                    items.add(item);
                }
            }
            return items;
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

    PdmlMessageBuilder(StreamBuilder intake, ProtocolCatalog catalog) {
        this.intake = intake;
        this.catalog = catalog;
    }

    /** Decodes a text message from its bytes; null if they are not to be had. */
    @Nullable
    PacketOutcome fromText(Found found, ProtocolDecoder decoder, Envelope packet) {
        MessageEncoding encoding = decoder.protocol().encoding();
        byte[] bytes = MessageByteExtractor.of(found.pdml(), found.layer(), true);
        if (bytes == null || bytes.length == 0 || isEdited(found, decoder.protocol(), bytes)) {
            return null;
        }
        Payload payload = Payload.of(bytes, 0, bytes.length, found.missing());
        return encoding.fits(payload) ? deliver(List.of(found), decoder, packet, payload) : null;
    }

    /**
     * Decodes a payload, and adds Wireshark's values of the fields that no definition has.
     *
     * @param elements those of the messages in the payload, the first of which starts it
     */
    PacketOutcome deliver(List<Found> elements, ProtocolDecoder decoder, Envelope packet, Payload payload) {
        int start = elements.get(0).layer().position - payload.at;
        intake.supplement(fields -> {
            // By now the payload has moved past the message.
            Found current = elements.get(0);
            for (Found element : elements) {
                current = element.layer().position < start + payload.at ? element : current;
            }
            add(current, fields, name -> catalog.field(name) == null);
        });
        PacketOutcome fate = decoder.deliver(packet, payload);
        intake.supplement(null);
        return fate;
    }

    static boolean isEdited(Found found, Protocol protocol, byte[] bytes) {
        for (Item item : found.pdml().itemsOf(found.layer())) {
            Field field = protocol.fields().get(item.name());
            if (field != null
                    && protocol.encoding().isText()
                    && MessageByteExtractor.contradicts(item, found.layer(), bytes)) {
                return true;
            }
        }
        return false;
    }

    /** Makes the message of what Wireshark shows. */
    PacketOutcome fromFields(Found found, @Nullable ProtocolDecoder decoder, Envelope packet) {
        MessageBuilder maker = decoder == null ? null : decoder.maker();
        FieldValuesBuilder fields = intake.start();
        add(found, fields, name -> BuiltinField.named(name) == null);
        if (found.around().stream().anyMatch(layer -> layer.name.endsWith("malformed")) || hasMalformedPart(found)) {
            fields.add(intake.slots().find(BuiltinField.MALFORMED), "Wireshark finds it malformed");
        }
        // Wireshark has no fields for much of what a binary definition declares, so their absence proves nothing.
        boolean binary = decoder != null && !decoder.protocol().encoding().isText();
        Depth intact = found.missing() > 0 || binary ? Depth.START : Depth.BODY;
        byte[] content = intake.wantsIdentity() ? found.content() : new byte[0];
        long digest = intake.digest(content, 0, content.length);
        if (maker == null) {
            MessageType type = types.computeIfAbsent(found.layer().name, name -> MessageType.of(name, name));
            return intake.message(type, packet, intact, 0, digest | 2);
        }
        MessageType type = maker.typeOf(fields);
        if (type == null
                && decoder != null
                && !maker.protocol().naming().tables().isEmpty()) {
            // Wireshark makes an element even of the rest of a message whose start it missed.
            decoder.lost(
                    found.missing() > 0 ? Hole.Cause.SNAP_LENGTH : Hole.Cause.UNDECODABLE,
                    packet.clock,
                    packet.clock,
                    packet);
            return found.missing() > 0
                    ? PacketOutcome.TRUNCATED
                    : PacketOutcome.undecoded("malformed " + found.layer().name);
        }
        return maker.emit(type != null ? type : maker.unnamed(), fields, packet, intact, digest);
    }

    private static boolean hasMalformedPart(Found found) {
        return found.pdml().layers.stream()
                .anyMatch(layer -> layer.name.endsWith("malformed") && layer.isInside(found.layer()));
    }

    private void add(Found found, FieldValuesBuilder fields, Predicate<String> taken) {
        FieldSlots slots = intake.slots();
        for (Item item : found.items()) {
            int slot = slots.find(item.name());
            if (slot != FieldSlots.NONE && taken.test(item.name())) {
                fields.parse(slot, slots.field(slot).type(), text(item));
            }
        }
        // A protocol's name is a field too, so that a filter can ask whether the message holds or came over it.
        for (Layer layer : found.pdml().layers) {
            if (slots.find(layer.name) != FieldSlots.NONE
                    && taken.test(layer.name)
                    && (layer.isInside(found.layer()) || found.around().contains(layer))) {
                fields.add(slots.find(layer.name), layer.name);
            }
        }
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
