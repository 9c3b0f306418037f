package dev.lookback.protocol.http;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.http.api.Operation;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.protocol.http.json.JsonReader;
import dev.lookback.protocol.http.wire.HttpMessage;
import dev.lookback.support.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Fills {@code msg.malformed}, {@code msg.missing}, {@code msg.incorrect} and {@code msg.invalid} for an HTTP message. */
final class ApiChecker {
    private final int malformed;
    private final int missing;
    private final int incorrect;
    private final int incorrectWhy;
    private final int invalid;
    private final int invalidWhy;
    private final boolean wanted;

    ApiChecker(FieldSlots slots) {
        malformed = slots.find(BuiltinField.MALFORMED);
        missing = slots.find(BuiltinField.MISSING);
        incorrect = slots.find(BuiltinField.INCORRECT);
        incorrectWhy = slots.find(BuiltinField.INCORRECT_WHY);
        invalid = slots.find(BuiltinField.INVALID);
        invalidWhy = slots.find(BuiltinField.INVALID_WHY);
        wanted = IntStream.of(malformed, missing, incorrect, incorrectWhy, invalid, invalidWhy)
                .anyMatch(slot -> slot != FieldSlots.NONE);
    }

    boolean isWanted() {
        return wanted;
    }

    /** Nothing is reported missing from a body that is not {@code whole}, or that cannot be read to its end. */
    void check(ReadMessage read, JsonReader json, boolean whole, String parameters, FieldValuesBuilder into) {
        HttpMessage message = read.message();
        String fault = !message.fault.isEmpty() || !whole
                ? message.fault
                : !read.content().fault().isEmpty() ? read.content().fault() : json.fault;
        if (!fault.isEmpty()) {
            into.add(malformed, fault);
        }
        Operation operation = read.checked();
        HttpMessage request = read.request();
        if (request == null || request.operation == null) {
            return;
        }
        List<String> required = operation == null ? List.of() : required(read, operation);
        if (!json.invalid.isEmpty()) {
            addInvalid(json, required, into);
        }
        boolean asksParameters = operation != null
                && read.isRequest()
                && (!operation.query().isEmpty() || (read.content().json() == null && !required.isEmpty()));
        Set<String> given = operation != null && asksParameters ? checkQuery(operation, parameters, into) : Set.of();
        if (!whole || !fault.isEmpty()) {
            return;
        }
        for (int i = 0; i < required.size(); i++) {
            String name = required.get(i);
            // An empty list has no item that could lack a member.
            boolean present = json.hasAtTop(name) || (name.startsWith("[].") && json.isEmptyList());
            if (!present && !(read.content().json() == null && given.contains(name))) {
                into.add(missing, name);
            }
        }
        // A patch holds only what changes.
        if (!json.missing.isEmpty()
                && !(read.isRequest() && request.operation.method().equals("PATCH"))) {
            json.missing.forEach(path -> into.add(missing, path));
        }
        for (int i = 0; i < json.references.size(); i++) {
            String id = Content.id(json.references.get(i));
            if (!read.content().hasPart(id)) {
                into.add(missing, "part " + id);
            }
        }
    }

    private void addInvalid(JsonReader json, List<String> required, FieldValuesBuilder into) {
        json.invalid.forEach((path, why) -> {
            into.add(invalid, path);
            into.add(invalidWhy, why);
            String[] steps = path.split("\\.", -1);
            if (steps.length <= 2 && required.contains(steps[0])) {
                into.add(incorrect, path);
                into.add(incorrectWhy, why);
            }
        });
    }

    /** Returns the names of the parameters that are given. */
    private Set<String> checkQuery(Operation operation, String parameters, FieldValuesBuilder into) {
        Set<String> given = new HashSet<>();
        Uris.parameters(parameters, (name, value) -> given.add(name));
        for (String name : operation.query()) {
            if (!given.contains(name)) {
                into.add(missing, "?" + name);
            }
        }
        return given;
    }

    /** The members that the content must have at its top. */
    private static List<String> required(ReadMessage read, Operation operation) {
        boolean empty = read.content().form() == Content.Form.EMPTY;
        if (read.isRequest()) {
            return empty && !operation.needsBody() ? List.of() : operation.requires();
        }
        int status = Numbers.natural(Objects.requireNonNullElse(read.message().status, ""));
        return empty ? List.of() : operation.returns().getOrDefault(status, List.of());
    }
}
