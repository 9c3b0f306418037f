package dev.lookback.scenario.record;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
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

    private ValueClassifier(List<MessageWithFields> session, ProtocolCatalog catalog) {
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

    static List<RecordedMessage> of(List<MessageWithFields> session, ProtocolCatalog catalog) {
        ValueClassifier classifier = new ValueClassifier(session, catalog);
        return session.stream().map(classifier::classify).toList();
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
                    && texts.stream().noneMatch(text -> isLocal(field, text))) {
                fields.put(
                        field, texts.stream().map(text -> new Item(text, false)).toList());
            }
        });
        fields.keySet()
                .removeAll(fields.keySet().stream()
                        .filter(field -> isPartOfAnother(field, fields))
                        .toList());
        return new RecordedMessage(shape, fields);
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
        boolean echoed = protocol.sessions().isIdentifier(field) || isDistinctive(text);
        String exchange = echoed
                ? ""
                : requester.shown() + " " + requester.port()
                        + (field.name().toLowerCase(Locale.ROOT).contains("length") ? " " + message.frame() : "");
        return new Item(field.name() + " " + exchange + " " + text, true);
    }

    /** Whether a field only repeats part of a related field, as a URI's user does. */
    private static boolean isPartOfAnother(Field field, Map<Field, List<Item>> fields) {
        String own = onlyConstant(requireNonNull(fields.get(field)));
        String name = field.name().toLowerCase(Locale.ROOT);
        String family = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        if (own == null || field.type() != Field.Type.TEXT || !family.contains(".")) {
            return false;
        }
        return fields.entrySet().stream()
                .filter(other -> other.getKey().name().toLowerCase(Locale.ROOT).startsWith(family))
                .map(other -> onlyConstant(other.getValue()))
                .anyMatch(whole -> whole != null && whole.length() > own.length() && whole.contains(own));
    }

    private static @Nullable String onlyConstant(List<Item> items) {
        return items.size() == 1 && !items.get(0).correlated() ? items.get(0).text() : null;
    }

    /** Whether a value is long enough that two messages do not have it by chance. */
    private static boolean isDistinctive(String value) {
        return value.length() >= 6;
    }
}
