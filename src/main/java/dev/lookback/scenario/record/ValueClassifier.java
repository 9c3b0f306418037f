package dev.lookback.scenario.record;

import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.connection.ConnectionRules;
import dev.lookback.protocol.flow.FlowLayout;
import dev.lookback.scenario.record.RecordedMessage.Item;
import dev.lookback.verdict.MessageWithFields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts the values of one session into constants, correlations and noise. */
final class ValueClassifier {
    private static final int LONGEST_VALUE = 200;
    private static final int MAX_VALUES = 24;
    private static final List<String> ROLES = List.of("client", "server");

    private final ProtocolCatalog catalog;
    private final Set<String> addresses = new HashSet<>();
    private final Set<String> ports = new HashSet<>();
    private final Map<String, String> roles = new HashMap<>();
    private final boolean byPort;
    private final boolean noNewFields;

    private ValueClassifier(List<MessageWithFields> session, ProtocolCatalog catalog, boolean noNewFields) {
        this.noNewFields = noNewFields;
        this.catalog = catalog;
        boolean loopback = false;
        for (MessageWithFields listed : session) {
            Message message = listed.message();
            loopback |= message.source().shown().equals(message.destination().shown());
            for (Endpoint end : List.of(message.source(), message.destination())) {
                if (end.address() != null && end.address().isIp()) {
                    addresses.add(end.address().toString());
                    ports.add(Integer.toString(end.port()));
                }
            }
        }
        this.byPort = loopback;
    }

    static List<RecordedMessage> of(List<MessageWithFields> session, ProtocolCatalog catalog, boolean noNewFields) {
        ValueClassifier classifier = new ValueClassifier(session, catalog, noNewFields);
        List<RecordedMessage> recorded =
                session.stream().map(classifier::classify).toList();
        RedundantFields.removeCollections(session, recorded);
        return recorded;
    }

    private RecordedMessage classify(MessageWithFields listed) {
        Message message = listed.message();
        Protocol protocol = catalog.protocol(message.type().protocol());
        boolean nameable =
                (protocol == null || protocol.naming().knows(message.type().name()))
                        && message.type().name().matches("[^\\s$\\p{Cntrl}][^\\s\\p{Cntrl}]*");
        RecordedMessage.Shape shape = new RecordedMessage.Shape(
                message.type().protocol(),
                nameable ? message.type().name() : "",
                role(message.source()),
                role(message.destination()));
        Map<Field, List<Item>> fields = new LinkedHashMap<>();
        if (protocol != null && protocol.encoding() instanceof FlowLayout) {
            // A flow's fields are measurements, which no two runs share.
            return new RecordedMessage(shape, fields, List.of(message.clock()));
        }
        int sourcePort = message.source().port();
        int destinationPort = message.destination().port();
        if (byPort && sourcePort != Endpoint.NO_PORT && destinationPort != Endpoint.NO_PORT) {
            fields.put(BuiltinField.SPORT.field(), List.of(new Item("port " + sourcePort, true)));
            fields.put(BuiltinField.DPORT.field(), List.of(new Item("port " + destinationPort, true)));
        }
        listed.fields().forEach((name, values) -> {
            Field field = protocol == null
                    ? Field.undeclared(name)
                    : protocol.fields().get(name);
            List<String> texts = values.stream().map(Value::text).toList();
            if (field == null
                    || BuiltinField.named(name) != null
                    || !name.matches("[\\w.-]+")
                    || texts.size() > MAX_VALUES
                    || !texts.stream().allMatch(ValueClassifier::isWritable)) {
                return;
            }
            if (protocol != null && protocol.varying().contains(name)) {
                // An alias marks a field as worth correlating, but ports and plain numbers are often equal by chance.
                if (protocol.sessions().isIdentifier(field)
                        || (!field.label().equals(name) && !name.matches(".*\\.(port|number)"))) {
                    fields.put(
                            field,
                            texts.stream()
                                    .map(text -> correlation(field, text, protocol, message))
                                    .toList());
                }
            } else if (!(nameable && decidesName(protocol, field))
                    && texts.stream()
                            .noneMatch(text -> isLocal(field, text)
                                    || text.endsWith(" " + message.type().label()))) {
                fields.put(
                        field, texts.stream().map(text -> new Item(text, false)).toList());
            }
        });
        RedundantFields.removeParts(fields);
        if (noNewFields && protocol != null && !message.isTruncated()) {
            absent(protocol, listed).forEach(field -> fields.put(field, List.of()));
        }
        return new RecordedMessage(shape, fields, List.of(message.clock()));
    }

    /** The declared fields that a message lacks. Naming them, and not the others, keeps the scenario valid when a definition grows. */
    private static List<Field> absent(Protocol protocol, MessageWithFields listed) {
        return protocol.fields().values().stream()
                .filter(field -> !listed.fields().containsKey(field.name())
                        && field.name().matches("[\\w.-]+"))
                .toList();
    }

    private String role(Endpoint end) {
        if (end.name() != null || end.address() == null) {
            return Objects.requireNonNullElse(end.name(), "");
        }
        int number = roles.size();
        return roles.computeIfAbsent(
                end.shown() + (byPort ? " " + end.port() : ""),
                key -> "@" + (number < ROLES.size() ? ROLES.get(number) : "node" + (number + 1)));
    }

    private static boolean decidesName(@Nullable Protocol protocol, Field field) {
        return protocol != null
                && protocol.naming().tables().stream()
                        .anyMatch(table -> table.by().contains(field));
    }

    private static boolean isWritable(String text) {
        return text.length() <= LONGEST_VALUE && text.chars().noneMatch(c -> Character.isISOControl(c) || c >= 0xfffd);
    }

    /** Whether a value holds an address or port of this session, which would differ in another lab. */
    private boolean isLocal(Field field, String text) {
        return addresses.stream().anyMatch(text::contains) || (field.name().endsWith("port") && ports.contains(text));
    }

    /**
     * A long value is correlated wherever it appears. A short one, such as a sequence number, may be equal by chance, so
     * it is correlated only within one field of one side's requests and the responses to them.
     */
    private static Item correlation(Field field, String text, Protocol protocol, Message message) {
        if (isDistinctive(text) && !text.contains(":")) {
            return new Item(text, true);
        }
        boolean answers = message.type().names().stream().anyMatch(name -> name.matches("response|answer|outcome"));
        Endpoint requester = answers ? message.destination() : message.source();
        boolean echoed =
                protocol.sessions().isIdentifier(field) || namesConnection(field, protocol) || isDistinctive(text);
        String exchange = echoed
                ? ""
                : requester.shown() + " " + requester.port()
                        + (field.name().toLowerCase(Locale.ROOT).contains("length") ? " " + message.frame() : "");
        return new Item(field.name() + " " + exchange + " " + text, true);
    }

    private static boolean namesConnection(Field field, Protocol protocol) {
        ConnectionRules.Own own = protocol.connections().own();
        return Stream.concat(
                        protocol.connections().inherited().stream(),
                        Stream.ofNullable(own).map(ConnectionRules.Own::field))
                .anyMatch(other -> other.name().equals(field.name()));
    }

    /** Whether a value is long enough that two messages do not have it by chance. */
    private static boolean isDistinctive(String value) {
        return value.length() >= 6;
    }
}
