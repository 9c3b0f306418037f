package dev.lookback.protocol.http;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.http.api.Operation;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.protocol.http.wire.HttpMessage;
import dev.lookback.support.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Fills {@code msg.malformed}, {@code msg.missing}, {@code msg.incorrect} and {@code msg.invalid} for an HTTP message. */
final class ApiChecker {
    private final int malformed;
    private final int missing;
    private final int incorrect;
    private final int incorrectWhy;
    private final int invalid;
    private final int invalidWhy;

    ApiChecker(FieldSlots slots) {
        malformed = slots.find(BuiltinField.MALFORMED);
        missing = slots.find(BuiltinField.MISSING);
        incorrect = slots.find(BuiltinField.INCORRECT);
        incorrectWhy = slots.find(BuiltinField.INCORRECT_WHY);
        invalid = slots.find(BuiltinField.INVALID);
        invalidWhy = slots.find(BuiltinField.INVALID_WHY);
    }

    boolean isWanted() {
        return List.of(malformed, missing, incorrect, incorrectWhy, invalid, invalidWhy).stream()
                .anyMatch(slot -> slot != FieldSlots.NONE);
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
        json.invalid.forEach((path, why) -> {
            into.add(invalid, path);
            into.add(invalidWhy, why);
            String[] steps = path.split("\\.", -1);
            if (steps.length <= 2 && required.contains(steps[0])) {
                into.add(incorrect, path);
                into.add(incorrectWhy, why);
            }
        });
        Set<String> given = new HashSet<>();
        if (operation != null
                && read.isRequest()
                && (!operation.query().isEmpty() || read.content().json() == null)) {
            Uris.parameters(parameters, (name, value) -> given.add(name));
            operation.query().stream()
                    .filter(name -> !given.contains(name))
                    .forEach(name -> into.add(missing, "?" + name));
        }
        if (!whole || !fault.isEmpty()) {
            return;
        }
        for (String name : required) {
            // An empty list has no item that could lack a member.
            boolean present = json.top.contains(name) || (name.startsWith("[].") && json.top.contains("[]"));
            if (!present && !(read.content().json() == null && given.contains(name))) {
                into.add(missing, name);
            }
        }
        // A patch holds only what changes.
        if (!(read.isRequest() && request.operation.method().equals("PATCH"))) {
            json.missing.forEach(path -> into.add(missing, path));
        }
        for (String id : json.references) {
            if (read.content().parts().stream().noneMatch(part -> part.id().equals(id))) {
                into.add(missing, "part " + id);
            }
        }
    }

    /** The members that the content must have at its top. */
    private static List<String> required(ReadMessage read, Operation operation) {
        boolean empty = read.content().form() == Content.Form.EMPTY;
        if (read.isRequest()) {
            return empty && !operation.needsBody() ? List.of() : operation.requires();
        }
        int status = Numbers.natural(Objects.requireNonNullElse(read.message().header(":status"), ""));
        return empty ? List.of() : operation.returns().getOrDefault(status, List.of());
    }
}
