package dev.lookback.jsonl;

import dev.lookback.event.Address;
import dev.lookback.event.Builtin;
import dev.lookback.event.Bytes;
import dev.lookback.event.Envelope;
import dev.lookback.event.Fate;
import dev.lookback.event.Field;
import dev.lookback.event.Field.Depth;
import dev.lookback.event.FieldsBuilder;
import dev.lookback.event.Intake;
import dev.lookback.event.MessageType;
import dev.lookback.event.Slots;
import dev.lookback.event.Transport;
import dev.lookback.event.Value;
import dev.lookback.protocol.Catalog;
import dev.lookback.protocol.Decoder;
import dev.lookback.protocol.Dispatcher;
import dev.lookback.protocol.MessageMaker;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns lines into messages, with the types and class names of the protocol's definition if it has one. */
public final class LineDecoder {
    private static final int MOST_CACHED = 4096;

    private final Intake intake;
    private final Catalog catalog;
    private final Dispatcher dispatcher;
    private final boolean wantsEveryField;
    private final Map<List<String>, MessageType> types = new HashMap<>();
    private final Map<String, Address> addresses = new HashMap<>();

    public LineDecoder(Intake intake, Catalog catalog, Dispatcher dispatcher, boolean wantsEveryField) {
        this.intake = intake;
        this.catalog = catalog;
        this.dispatcher = dispatcher;
        this.wantsEveryField = wantsEveryField;
    }

    public Fate decode(Line line, Envelope packet) {
        address(line, packet);
        Decoder decoder = dispatcher.decoder(line.protocol);
        if (decoder == null) {
            // Logs write SIP and Diameter.
            decoder = dispatcher.decoder(line.protocol.toLowerCase(Locale.ROOT));
            line.protocol = decoder == null ? line.protocol : decoder.protocol().name();
        }
        MessageMaker maker = decoder == null ? null : decoder.maker();
        FieldsBuilder fields = intake.start();
        long digest = Bytes.mix(line.protocol.hashCode(), line.name.hashCode());
        for (Map.Entry<String, Value> entry : line.values) {
            Field declared = maker == null ? null : maker.protocol().field(entry.getKey());
            add(declared != null ? declared.name() : entry.getKey(), entry.getValue(), fields, packet);
            if (intake.wantsIdentity()) {
                byte[] bytes = Bytes.of(entry.getValue().text());
                digest = Bytes.mix(Bytes.mix(digest, entry.getKey().hashCode()), intake.digest(bytes, 0, bytes.length));
            }
        }
        Depth intact = line.truncated ? Depth.START : Depth.BODY;
        MessageType type = type(line, maker, maker == null ? null : maker.typeOf(fields));
        return maker == null
                ? intake.message(type, packet, intact, 0, digest | 2)
                : maker.emit(type, fields, packet, intact, digest);
    }

    private void address(Line line, Envelope packet) {
        Address source = address(line.source);
        Address destination = address(line.destination);
        packet.addresses(
                source != null && source.isIp() ? source : null,
                destination != null && destination.isIp() ? destination : null);
        packet.source = source;
        packet.destination = destination;
        packet.ports(Transport.NONE, line.sourcePort, line.destinationPort);
    }

    private @Nullable Address address(@Nullable String text) {
        if (addresses.size() > MOST_CACHED) {
            addresses.clear();
        }
        return text == null ? null : addresses.computeIfAbsent(text, Address::parse);
    }

    private void add(String name, Value value, FieldsBuilder fields, Envelope packet) {
        if (name.equals(Builtin.TRANSPORT.field().name())) {
            packet.transport = Objects.requireNonNullElse(Transport.named(value.text()), Transport.NONE);
        }
        int slot = intake.slots().find(name);
        if (slot == Slots.NONE && wantsEveryField) {
            slot = intake.slots().want(Objects.requireNonNullElse(catalog.field(name), Field.undeclared(name)));
        }
        if (slot != Slots.NONE) {
            Field.Type type = intake.slots().field(slot).type();
            fields.parse(
                    slot, value.isNumber() && type == Field.Type.UNDECLARED ? Field.Type.NUMBER : type, value.text());
        }
    }

    /** The line's own name is the one shown; the definition adds the classes, from the fields or else from that name. */
    private MessageType type(Line line, @Nullable MessageMaker maker, @Nullable MessageType byFields) {
        if (byFields != null && (line.name.isEmpty() || byFields.name().equals(line.name))) {
            return byFields;
        }
        if (types.size() > MOST_CACHED) {
            types.clear();
        }
        String name = line.name.isEmpty() ? line.protocol : line.name;
        return types.computeIfAbsent(List.of(line.protocol, name, byFields == null ? "" : byFields.label()), key -> {
            if (maker == null) {
                return MessageType.of(line.protocol, name);
            }
            MessageType known =
                    byFields != null ? byFields : maker.protocol().naming().typeOf(name);
            List<String> names = Stream.concat(Stream.of(name), known.names().stream())
                    .distinct()
                    .toList();
            return new MessageType(
                    line.protocol, names, known.names().contains(name) ? known.label() : name, known.repeatWindow());
        });
    }
}
