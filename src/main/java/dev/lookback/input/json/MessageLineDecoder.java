package dev.lookback.input.json;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.MessageType;
import dev.lookback.event.Transport;
import dev.lookback.event.address.Address;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.Value;
import dev.lookback.protocol.MessageBuilder;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolDecoder;
import dev.lookback.protocol.ProtocolDispatcher;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.SipHash;
import dev.lookback.transport.AddressCache;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns lines into messages, with the types and class names of the protocol's definition if it has one. */
public final class MessageLineDecoder {
    private static final int MAX_CACHED = 4096;
    private static final Pattern WITH_PORT =
            Pattern.compile("(?:\\[([^]]+)]|([^:\\s]*[.\\p{Alpha}][^:\\s]*))(?::(\\d{1,5}))?");

    private final StreamBuilder output;
    private final ProtocolCatalog catalog;
    private final ProtocolDispatcher dispatcher;
    private final boolean wantsEveryField;
    private final SipHash digester = new SipHash();
    private final Map<List<String>, MessageType> types = new HashMap<>();
    private final AddressCache addresses = new AddressCache();
    private final Map<String, Spellings> spellings = new HashMap<>();

    public MessageLineDecoder(
            StreamBuilder output, ProtocolCatalog catalog, ProtocolDispatcher dispatcher, boolean wantsEveryField) {
        this.output = output;
        this.catalog = catalog;
        this.dispatcher = dispatcher;
        this.wantsEveryField = wantsEveryField;
    }

    public PacketOutcome decode(MessageLine line, Envelope packet) {
        address(line, packet);
        ProtocolDecoder decoder = dispatcher.decoder(line.protocol);
        if (decoder == null) {
            // Logs write SIP and Diameter.
            decoder = dispatcher.decoder(line.protocol.toLowerCase(Locale.ROOT));
            line.protocol = decoder == null ? line.protocol : decoder.protocol().name();
        }
        MessageBuilder builder = decoder == null ? null : decoder.builder();
        FieldValuesBuilder fields = output.start();

        for (Map.Entry<String, Value> entry : line.values) {
            Field declared = builder == null ? null : declared(builder.protocol(), entry.getKey());
            add(declared != null ? declared.name() : entry.getKey(), entry.getValue(), fields, packet);
        }
        if (builder != null) {
            respell(line, builder.protocol(), fields, packet);
        }
        long digest = (builder == null ? output.wantsIdentity() : builder.wantsDigest()) ? digest(line) : 0;
        Depth intact = line.truncated ? Depth.START : Depth.BODY;
        MessageType type = type(line, builder, builder == null ? null : builder.typeOf(fields));
        return builder == null
                ? output.message(type, packet, intact, digest | 2)
                : builder.emit(type, fields, packet, intact, digest);
    }

    private Spellings spellings(Protocol protocol) {
        return spellings.computeIfAbsent(protocol.name(), name -> new Spellings(protocol));
    }

    /** A rule that asks for a field by the log's own spelling gets it under that. */
    private @Nullable Field declared(Protocol protocol, String name) {
        Field exact = protocol.field(name);
        return exact != null || output.slots().find(name) != FieldSlots.NONE
                ? exact
                : spellings(protocol).field(name);
    }

    /** Gives a line the definition's name for its message, and the values that a name such as "200 OK" spells out. */
    private void respell(MessageLine line, Protocol protocol, FieldValuesBuilder fields, Envelope packet) {
        String name = spellings(protocol).name(line.name);
        if (!name.equals(line.name)) {
            line.name = name;
            protocol.naming().valuesOf(name).forEach((field, value) -> {
                if (!fields.has(output.slots().find(field.name())) && !value.contains("..")) {
                    add(field.name(), new Value(value, false), fields, packet);
                }
            });
        }
    }

    private long digest(MessageLine line) {
        digester.add(line.protocol).add(line.name);
        line.values.forEach(
                entry -> digester.add(entry.getKey()).add(entry.getValue().text()));
        return digester.finish();
    }

    private void address(MessageLine line, Envelope packet) {
        Matcher from = withPort(line.source);
        Matcher to = withPort(line.destination);
        Address source = addresses.parse(from == null ? line.source : host(from));
        Address destination = addresses.parse(to == null ? line.destination : host(to));
        packet.addresses(
                source != null && source.isIp() ? source : null,
                destination != null && destination.isIp() ? destination : null);
        packet.source = source;
        packet.destination = destination;
        packet.ports(Transport.NONE, port(from, line.sourcePort), port(to, line.destinationPort));
    }

    /** The parts of an end such as {@code 10.0.0.1:5060} or {@code [::1]:5060}; null for any other. */
    private static @Nullable Matcher withPort(@Nullable String end) {
        Matcher parts = end == null || end.indexOf(':') < 0 ? null : WITH_PORT.matcher(end);
        boolean valid = parts != null && parts.matches() && port(parts, Envelope.ABSENT) <= 0xffff;
        // In "cell:1" and "cell:2", the number is part of the name.
        return valid && (host(requireNonNull(parts)).matches(".*[.:].*") || port(parts, 0) >= 1024) ? parts : null;
    }

    private static String host(Matcher parts) {
        return parts.group(1) != null ? parts.group(1) : parts.group(2);
    }

    private static int port(@Nullable Matcher parts, int given) {
        return given > 0 || parts == null || parts.group(3) == null ? given : Integer.parseInt(parts.group(3));
    }

    private void add(String name, Value value, FieldValuesBuilder fields, Envelope packet) {
        String text = value.text();
        if (name.equals(BuiltinField.TRANSPORT.field().name())) {
            text = text.toLowerCase(Locale.ROOT);
            packet.transport = Objects.requireNonNullElse(Transport.named(text), Transport.NONE);
        }
        int slot = output.slots().find(name);
        if (slot == FieldSlots.NONE && wantsEveryField) {
            slot = output.slots().want(Objects.requireNonNullElse(catalog.field(name), Field.undeclared(name)));
        }
        if (slot != FieldSlots.NONE) {
            Field.Type type = output.slots().field(slot).type();
            fields.parse(slot, value.isNumber() && type == Field.Type.UNDECLARED ? Field.Type.NUMBER : type, text);
        }
    }

    /** The line's own name is the one shown; the definition adds the classes, from the fields or else from that name. */
    private MessageType type(MessageLine line, @Nullable MessageBuilder builder, @Nullable MessageType byFields) {
        if (byFields != null && (line.name.isEmpty() || byFields.name().equals(line.name))) {
            return byFields;
        }
        if (types.size() > MAX_CACHED) {
            types.clear();
        }
        String name = line.name.isEmpty() ? line.protocol : line.name;
        return types.computeIfAbsent(List.of(line.protocol, name, byFields == null ? "" : byFields.label()), key -> {
            if (builder == null) {
                return MessageType.of(line.protocol, name);
            }
            MessageType known =
                    byFields != null ? byFields : builder.protocol().naming().typeOf(name);
            List<String> names = Stream.concat(Stream.of(name), known.names().stream())
                    .distinct()
                    .toList();
            return new MessageType(
                    line.protocol, names, known.names().contains(name) ? known.label() : name, known.repeatWindow());
        });
    }
}
