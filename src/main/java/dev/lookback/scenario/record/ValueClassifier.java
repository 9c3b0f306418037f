package dev.lookback.scenario.record;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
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

    private ValueClassifier(List<MessageWithFields> session, ProtocolCatalog catalog) {
        this.catalog = catalog;
        this.byPort = session.stream()
                .map(MessageWithFields::message)
                .anyMatch(message ->
                        message.source().shown().equals(message.destination().shown()));
        session.stream()
                .flatMap(listed ->
                        Stream.of(listed.message().source(), listed.message().destination()))
                .forEach(end -> {
                    if (end.address() != null && end.address().isIp()) {
                        addresses.add(end.address().toString());
                        ports.add(Integer.toString(end.port()));
                    }
                });
    }

    static List<RecordedMessage> of(List<MessageWithFields> session, ProtocolCatalog catalog) {
        ValueClassifier abstraction = new ValueClassifier(session, catalog);
        return session.stream().map(abstraction::seen).toList();
    }

    private RecordedMessage seen(MessageWithFields listed) {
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
        Map<Field, List<RecordedMessage.Item>> fields = new LinkedHashMap<>();
        if (byPort
                && message.source().port() != Endpoint.NO_PORT
                && message.destination().port() != Endpoint.NO_PORT) {
            fields.put(
                    BuiltinField.SPORT.field(),
                    List.of(new RecordedMessage.Item("port " + message.source().port(), true)));
            fields.put(
                    BuiltinField.DPORT.field(),
                    List.of(new RecordedMessage.Item(
                            "port " + message.destination().port(), true)));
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
                if (protocol.session().contains(field) || !field.label().equals(name)) {
                    fields.put(
                            field,
                            texts.stream()
                                    .map(text -> correlation(field, text, protocol, message))
                                    .toList());
                }
            } else if (!(nameable && names(protocol, field))
                    && texts.stream().noneMatch(text -> isLocal(field, text))) {
                fields.put(
                        field,
                        texts.stream()
                                .map(text -> new RecordedMessage.Item(text, false))
                                .toList());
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

    private static boolean names(@Nullable Protocol protocol, Field field) {
        return protocol != null
                && protocol.naming().tables().stream()
                        .anyMatch(table -> table.by().contains(field));
    }

    private static boolean isWritable(String text) {
        return text.length() <= LONGEST_VALUE && text.chars().noneMatch(c -> Character.isISOControl(c) || c >= 0xfffd);
    }

    /** Whether a value holds an address or port of this very lab, which roles stand for. */
    private boolean isLocal(Field field, String text) {
        return addresses.stream().anyMatch(text::contains) || (field.name().endsWith("port") && ports.contains(text));
    }

    /**
     * A distinctive value ties together wherever it turns up. A short one, such as a sequence number, may be equal by
     * chance, so it ties only in the same field of the same side's exchanges: its requests and the responses to them.
     */
    private static RecordedMessage.Item correlation(Field field, String text, Protocol protocol, Message message) {
        if (SessionFinder.isDistinctive(text) && !text.contains(":")) {
            return new RecordedMessage.Item(text, true);
        }
        boolean answers = message.type().names().stream().anyMatch(name -> name.matches("response|answer|outcome"));
        Endpoint asker = answers ? message.destination() : message.source();
        boolean echoed = protocol.session().contains(field) || SessionFinder.isDistinctive(text);
        String exchange = echoed
                ? ""
                : asker.shown() + " " + asker.port()
                        + (field.name().toLowerCase(Locale.ROOT).contains("length") ? " " + message.frame() : "");
        return new RecordedMessage.Item(field.name() + " " + exchange + " " + text, true);
    }

    /** Such as a URI's user beside the URI. */
    private static boolean isPartOfAnother(Field field, Map<Field, List<RecordedMessage.Item>> fields) {
        List<RecordedMessage.Item> own = requireNonNull(fields.get(field));
        String family = field.name()
                .substring(0, Math.max(0, field.name().lastIndexOf('.')))
                .toLowerCase(Locale.ROOT);
        return field.type() == Field.Type.TEXT
                && family.contains(".")
                && own.size() == 1
                && !own.get(0).tied()
                && fields.entrySet().stream()
                        .anyMatch(other ->
                                other.getKey().name().toLowerCase(Locale.ROOT).startsWith(family)
                                        && other.getValue().size() == 1
                                        && !other.getValue().get(0).tied()
                                        && other.getValue().get(0).text().length()
                                                > own.get(0).text().length()
                                        && other.getValue()
                                                .get(0)
                                                .text()
                                                .contains(own.get(0).text()));
    }
}
