package dev.lookback.run.evidence;

import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import java.util.ArrayList;
import java.util.List;

/** Tells what a message shares with the others of its session, from its protocol's {@code session} fields. */
final class SessionIdentifiers {
    /** Text this long, such as a Call-ID or an IMSI, is taken to mean one session wherever it turns up. */
    private static final int UNIQUE_TEXT = 8;
    /** A number this long means the same in any field, as one end's local reference is the other's remote one. */
    private static final int UNIQUE_NUMBER = 5;

    private static final int ANNOUNCED_NUMBER = 7;

    /** A value that identifies a session on one link and in one field. An empty link or field means any. */
    record SessionId(String link, String field, String value) {
        /** Whether it only says that the message is on some link and in no session. */
        boolean isLinkOnly() {
            return value.isEmpty();
        }
    }

    private final ProtocolCatalog catalog;
    private final FieldSlots slots;
    private final ValueList view = new ValueList();

    SessionIdentifiers(ProtocolCatalog catalog, FieldSlots slots) {
        this.catalog = catalog;
        this.slots = slots;
    }

    List<SessionId> of(Message message) {
        Protocol protocol = catalog.protocol(message.type().protocol());
        String link = link(message);
        List<SessionId> ids = new ArrayList<>();
        for (Field field : protocol == null ? List.<Field>of() : protocol.session()) {
            for (Value value : values(message, field.name())) {
                int length = value.text().length();
                if (!value.isNumber() && length >= UNIQUE_TEXT) {
                    ids.add(new SessionId("", "", value.text()));
                } else if (length > 0) {
                    ids.add(new SessionId(link, length >= UNIQUE_NUMBER ? "" : field.name(), value.text()));
                }
            }
        }
        // Beside another identifier, zero means "not assigned yet".
        List<SessionId> assigned =
                ids.stream().filter(id -> !id.value().equals("0")).toList();
        return !assigned.isEmpty() ? assigned : !ids.isEmpty() ? ids : List.of(new SessionId(link, "", ""));
    }

    /**
     * The long numbers in a message's other fields, where the protocol has several identifiers. One of them may be how
     * it announces the identifier of later messages, as an F-TEID does.
     */
    List<SessionId> announced(Message message) {
        Protocol protocol = catalog.protocol(message.type().protocol());
        if (protocol == null || protocol.session().size() < 2) {
            return List.of();
        }
        String link = link(message);
        return protocol.fields().values().stream()
                .filter(field -> field.type() == Field.Type.NUMBER)
                .flatMap(field -> values(message, field.name()).stream())
                .filter(value -> value.text().length() >= ANNOUNCED_NUMBER)
                .map(value -> new SessionId(link, "", value.text()))
                .toList();
    }

    private static String link(Message message) {
        return message.type().protocol() + " " + message.nodes();
    }

    List<Value> values(Message message, String field) {
        int slot = slots.find(field);
        return slot == FieldSlots.NONE || !message.fields().has(slot)
                ? List.of()
                : message.fields().read(slot, view).toList();
    }
}
