package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.MessageType;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.ValueList;
import dev.lookback.protocol.connection.ConnectionRules;
import dev.lookback.protocol.connection.Link;
import dev.lookback.protocol.connection.LinkTable;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.protocol.spi.Dissector.Enclosed;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.Payload;
import dev.lookback.xml.SourceText;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One protocol's part where messages enclose others, as NGAP encloses NAS. Unlike a layer of SS7, the outer message stays
 * a message, may hold several, and gives them only the fields that they inherit. They follow it in the stream.
 */
final class EnclosureDecoder {
    /** A message this deep inside others encloses no further ones. */
    private static final int MAX_DEPTH = 4;

    private static final long NO_ID = -1;

    /** Where an enclosed message is: in which connection, and inside how many messages. */
    private record Place(Link link, long id, FieldValues outerFields, int depth) {}

    private final ProtocolDecoder owner;
    private final StreamBuilder output;
    private final Function<String, @Nullable ProtocolDecoder> decoders;
    private final ConnectionRules rules;
    private final int[] inheritedSlots;
    private final int idSlot;
    private int connectionSlot = FieldSlots.NONE;
    private final Set<String> names;
    private final Set<String> enclosedProtocols;
    private final PacketOutcome encrypted;
    private final LinkTable links = new LinkTable();
    private final ValueList view = new ValueList();

    /** Asks for the fields that it needs, so it must be made before the dissectors that give them. */
    EnclosureDecoder(
            ProtocolDecoder owner, StreamBuilder output, Function<String, @Nullable ProtocolDecoder> decoders) {
        Protocol protocol = owner.protocol();
        this.owner = owner;
        this.output = output;
        this.decoders = decoders;
        this.rules = protocol.connections();
        this.inheritedSlots =
                rules.inherited().stream().mapToInt(output.slots()::want).toArray();
        this.idSlot = rules.own() == null
                ? FieldSlots.NONE
                : output.slots().want(rules.own().id());
        this.names = protocol.naming().all();
        this.enclosedProtocols =
                protocol.encoding().encloses().stream().map(SourceText::value).collect(Collectors.toUnmodifiableSet());
        this.encrypted = PacketOutcome.encrypted("ciphered " + protocol.name());
    }

    /** Sends on an outer message, whose fields are in the builder, and then the messages inside it. */
    PacketOutcome emit(
            MessageType type, FieldValuesBuilder fields, Envelope packet, Dissector.Result result, long digest) {
        ConnectionRules.Own own = rules.own();
        Link link = links.unnumbered();
        long id = NO_ID;
        if (own != null && fields.has(idSlot)) {
            link = links.of(packet);
            id = Long.parseUnsignedLong(fields.first(idSlot));
            name(link, id, own, fields, packet);
            if (opens(type, own)) {
                link.opened(id);
            }
        }
        List<Enclosed> inside = owner.dissector().enclosed();
        Place place = inside.isEmpty() ? null : new Place(link, id, fields.build(), 1);
        PacketOutcome outcome = owner.builder().emit(type, fields, packet, result.intact(), digest);
        if (own != null && result.intact() != Depth.BODY) {
            output.hole(Hole.Cause.SNAP_LENGTH, packet.clock, packet.clock, packet, enclosedProtocols);
        }
        return place == null ? outcome : decodeAll(inside, packet, place, outcome);
    }

    private static boolean opens(MessageType type, ConnectionRules.Own own) {
        for (int i = 0; i < type.names().size(); i++) {
            if (own.openedBy().contains(type.names().get(i))) {
                return true;
            }
        }
        return false;
    }

    private void name(Link link, long id, ConnectionRules.Own own, FieldValuesBuilder fields, Envelope packet) {
        if (link.number() > 0) {
            connectionSlot = connectionSlot != FieldSlots.NONE
                    ? connectionSlot
                    : output.slots().find(own.field().name());
            fields.add(connectionSlot, link.number() + "/" + id);
        } else {
            output.warn(
                    packet.file,
                    "there are more than " + LinkTable.MAX_LINKS + " links of "
                            + owner.protocol().name()
                            + ", and connections are not followed on the later ones; check a shorter trace");
        }
    }

    private PacketOutcome decodeAll(List<Enclosed> inside, Envelope packet, Place place, PacketOutcome ofOuter) {
        PacketOutcome outcome = ofOuter;
        for (int i = 0; i < inside.size(); i++) {
            Enclosed enclosed = inside.get(i);
            PacketOutcome inner = requireNonNull(decoders.apply(enclosed.protocol()))
                    .enclosures()
                    .decode(enclosed, packet, place);
            outcome = inner.kind() == PacketOutcome.Kind.ENCRYPTED ? inner : outcome;
        }
        return outcome;
    }

    /** Decodes a message of a protocol that is usually enclosed, outside any connection. */
    PacketOutcome decodeAlone(Enclosed message, Envelope packet) {
        return decode(
                message,
                packet,
                new Place(links.unnumbered(), NO_ID, output.start().build(), 0));
    }

    private PacketOutcome decode(Enclosed message, Envelope packet, Place place) {
        Dissector dissector = owner.dissector();
        MessageBuilder builder = owner.builder();
        FieldValuesBuilder fields = start(place);
        Dissector.Result result = dissector.dissect(bytesOf(message), "", message.told(), fields);
        MessageType type = builder.typeOf(fields);
        if (result.ignored()) {
            return PacketOutcome.other("traffic beside " + owner.protocol().name());
        }
        Dissector.Ciphering ciphering = dissector.ciphering();
        boolean named = type != null && names.contains(type.name());
        if (ciphering.bytes() > 0 && !place.link().isReadable(place.id(), named, ciphering, result.faults())) {
            return hide(message, packet, place);
        }
        if (result.intact() == Depth.NOTHING || (type == null && result.intact() != Depth.BODY)) {
            owner.lost(Hole.Cause.SNAP_LENGTH, packet);
            return PacketOutcome.TRUNCATED;
        }
        if (ciphering.chosen() >= 0) {
            place.link().uses(place.id(), ciphering.chosen() == 0);
        }
        type = type != null ? type : builder.unnamed();
        dissector.review(type, fields);
        List<Enclosed> inside = place.depth() == MAX_DEPTH ? List.of() : dissector.enclosed();
        boolean tooDeep = place.depth() == MAX_DEPTH && !dissector.enclosed().isEmpty();
        Payload bytes = message.payload();
        long digest = builder.wantsDigest() ? output.digest(bytes.bytes, bytes.at, bytes.end) : 0;
        PacketOutcome outcome = builder.emit(type, fields, packet, result.intact(), digest);
        if (tooDeep || (result.intact() != Depth.BODY && !enclosedProtocols.isEmpty())) {
            holeLike(fields, tooDeep ? Hole.Cause.LIMIT : Hole.Cause.SNAP_LENGTH, packet, place);
        }
        return inside.isEmpty()
                ? outcome
                : decodeAll(
                        inside,
                        packet,
                        new Place(place.link(), place.id(), place.outerFields(), place.depth() + 1),
                        outcome);
    }

    /** What is in the clear is a message, and what is ciphered is a hole in this connection only. */
    private PacketOutcome hide(Enclosed message, Envelope packet, Place place) {
        FieldValuesBuilder fields = start(place);
        owner.dissector().dissectClearPart(bytesOf(message), message.told(), fields);
        MessageType type = owner.builder().typeOf(fields);
        PacketOutcome outcome =
                owner.builder().emit(type != null ? type : owner.builder().unnamed(), fields, packet, Depth.BODY, 0);
        if (outcome.kind() == PacketOutcome.Kind.IGNORED) {
            return outcome;
        }
        shadowHole(fields.build(), Hole.Cause.ENCRYPTED, packet);
        return encrypted;
    }

    /** A hole for whatever may be inside the message that was just sent on: it shares that one's ends and connection. */
    private void holeLike(FieldValuesBuilder sent, Hole.Cause cause, Envelope packet, Place place) {
        FieldValues all = sent.build();
        FieldValuesBuilder known = start(place);
        copy(all, output.slots().find(BuiltinField.SRC), known);
        copy(all, output.slots().find(BuiltinField.DST), known);
        shadowHole(known.build(), cause, packet);
    }

    /** Reports a hole whose hidden messages are known to have these values, apart from their names. */
    private void shadowHole(FieldValues values, Hole.Cause cause, Envelope packet) {
        FieldSlots slots = output.slots();
        FieldValuesBuilder known = output.start();
        int name = slots.find(BuiltinField.NAME);
        int repeat = slots.find(BuiltinField.REPEAT);
        IntStream.range(0, slots.size())
                .filter(slot -> slot != name && slot != repeat)
                .forEach(slot -> copy(values, slot, known));
        output.narrowHole(cause, packet, Set.of(owner.protocol().name()), known.build());
    }

    private FieldValuesBuilder start(Place place) {
        FieldValuesBuilder fields = output.start();
        for (int slot : inheritedSlots) {
            copy(place.outerFields(), slot, fields);
        }
        return fields;
    }

    /** Copies the first value of a slot, if it has one. */
    private void copy(FieldValues from, int slot, FieldValuesBuilder into) {
        if (from.has(slot) && from.read(slot, view).isInteger(0)) {
            into.add(slot, view.integer(0));
        } else if (from.has(slot)
                && from.shape().count(slot) == 1
                && output.slots().field(slot).type() == Field.Type.TEXT) {
            into.add(slot, from, slot);
        } else if (from.has(slot)) {
            into.parse(slot, output.slots().field(slot).type(), view.string(0));
        }
    }

    /** A dissector moves the start of its payload, so each reading has its own. */
    private static Payload bytesOf(Enclosed message) {
        Payload bytes = message.payload();
        return Payload.of(bytes.bytes, bytes.at, bytes.end, bytes.missing);
    }
}
