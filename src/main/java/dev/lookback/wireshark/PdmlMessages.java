package dev.lookback.wireshark;

import dev.lookback.event.Builtin;
import dev.lookback.event.Bytes;
import dev.lookback.event.Envelope;
import dev.lookback.event.Fate;
import dev.lookback.event.Field;
import dev.lookback.event.Field.Depth;
import dev.lookback.event.FieldsBuilder;
import dev.lookback.event.Hole;
import dev.lookback.event.Intake;
import dev.lookback.event.MessageType;
import dev.lookback.event.Slots;
import dev.lookback.protocol.Catalog;
import dev.lookback.protocol.Decoder;
import dev.lookback.protocol.MessageMaker;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.spi.Encoding;
import dev.lookback.transport.Payload;
import dev.lookback.wireshark.PdmlPacket.Item;
import dev.lookback.wireshark.PdmlPacket.Layer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a message of one protocol element, from its bytes if the protocol has a definition, else from its fields. */
final class PdmlMessages {
    private final Intake intake;
    private final Catalog catalog;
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
    }

    PdmlMessages(Intake intake, Catalog catalog) {
        this.intake = intake;
        this.catalog = catalog;
    }

    /** Decodes a text message from its bytes; null if they are not to be had. */
    @Nullable
    Fate fromText(Found found, Decoder decoder, Envelope packet) {
        Encoding encoding = decoder.protocol().encoding();
        byte[] bytes = MessageBytes.of(found.pdml(), found.layer(), true);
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
    Fate deliver(List<Found> elements, Decoder decoder, Envelope packet, Payload payload) {
        int start = elements.get(0).layer().position - payload.at;
        intake.supplement(fields -> {
            // By now the payload has moved past the message.
            Found current = elements.get(0);
            for (Found element : elements) {
                current = element.layer().position < start + payload.at ? element : current;
            }
            add(current, fields, name -> catalog.field(name) == null);
        });
        Fate fate = decoder.deliver(packet, payload);
        intake.supplement(null);
        return fate;
    }

    static boolean isEdited(Found found, Protocol protocol, byte[] bytes) {
        for (Item item : found.pdml().itemsOf(found.layer())) {
            Field field = protocol.fields().get(item.name());
            if (field != null && protocol.encoding().isText() && MessageBytes.contradicts(item, found.layer(), bytes)) {
                return true;
            }
        }
        return false;
    }

    /** Makes the message of what Wireshark shows. */
    Fate fromFields(Found found, @Nullable Decoder decoder, Envelope packet) {
        MessageMaker maker = decoder == null ? null : decoder.maker();
        FieldsBuilder fields = intake.start();
        add(found, fields, name -> Builtin.named(name) == null);
        if (found.around().stream().anyMatch(layer -> layer.name.endsWith("malformed")) || hasMalformedPart(found)) {
            fields.add(intake.slots().find(Builtin.MALFORMED), "Wireshark finds it malformed");
        }
        // Wireshark has no fields for much of what a binary definition declares, so their absence proves nothing.
        boolean binary = decoder != null && !decoder.protocol().encoding().isText();
        Depth intact = found.missing() > 0 || binary ? Depth.START : Depth.BODY;
        long digest = intake.wantsIdentity() ? digest(found) : 0;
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
            return found.missing() > 0 ? Fate.TRUNCATED : Fate.undecoded("malformed " + found.layer().name);
        }
        return maker.emit(type != null ? type : maker.unnamed(), fields, packet, intact, digest);
    }

    private static boolean hasMalformedPart(Found found) {
        return found.pdml().layers.stream()
                .anyMatch(layer -> layer.name.endsWith("malformed") && layer.isInside(found.layer()));
    }

    private void add(Found found, FieldsBuilder fields, Predicate<String> taken) {
        Slots slots = intake.slots();
        for (Item item : found.items()) {
            int slot = slots.find(item.name());
            if (slot != Slots.NONE && taken.test(item.name())) {
                fields.parse(slot, slots.field(slot).type(), text(item));
            }
        }
        // A protocol's name is a field too, so that a filter can ask whether the message holds or came over it.
        for (Layer layer : found.pdml().layers) {
            if (slots.find(layer.name) != Slots.NONE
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
        return item.show().isEmpty() && MessageBytes.CARRIERS.contains(item.name()) ? item.hex() : item.show();
    }

    long digest(Found found) {
        byte[] bytes = MessageBytes.of(found.pdml(), found.layer(), false);
        long digest = bytes == null ? 0 : intake.digest(bytes, 0, bytes.length);
        for (Item item : found.pdml().itemsOf(found.layer())) {
            // A field of no size is Wireshark's own remark, such as that this is a retransmission.
            digest = bytes == null || item.size() > 0
                    ? Bytes.mix(digest, item.show().hashCode())
                    : digest;
        }
        return digest;
    }
}
