package dev.lookback.generate;

import dev.lookback.protocol.Catalog;
import dev.lookback.protocol.binary.ElementSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The values and elements of a binary message, or of one element, which its protocol's definition turns into bytes.
 * Lengths, counts and types come from the definition; a value that is not set takes the definition's default.
 */
public final class Draft implements Content {
    final String protocol;
    /** The message's name, or the element's, with {@code :instance} if it has one. */
    final String name;

    final Map<String, List<String>> values = new LinkedHashMap<>();
    final List<Draft> elements = new ArrayList<>();
    final List<String> ids = new ArrayList<>();

    @Nullable
    Draft carried;

    /** What the definition has for an element of this name, once it has been encoded. */
    ElementSet.@Nullable Kind kind;

    String variant = "";
    int lengthError;
    /** Whether the last byte is left off, for a message that has no length of its own to get wrong. */
    boolean shortened;

    private Draft(String protocol, String name) {
        this.protocol = protocol;
        this.name = name;
    }

    /** A message with the values that its name stands for. The name is empty for a protocol that names none. */
    public static Draft message(String protocol, String name) {
        return new Draft(protocol, name);
    }

    /** An element, named as in a path: {@code F-TEID} or {@code F-TEID:1}. */
    public static Draft element(String name) {
        return new Draft("", name);
    }

    /** Gives a field or variable one more value. One that the layout reads more often than that keeps its last. */
    public Draft set(String field, String value) {
        values.computeIfAbsent(field, f -> new ArrayList<>()).add(value);
        return this;
    }

    public Draft set(String field, long value) {
        return set(field, Long.toString(value));
    }

    /** As {@link #set}, for a value that ties this message to others, and so can be made a wrong id. */
    public Draft id(String field, String value) {
        ids.add(field);
        return set(field, value);
    }

    public Draft id(String field, long value) {
        return id(field, Long.toString(value));
    }

    public Draft add(Draft... more) {
        elements.addAll(List.of(more));
        return this;
    }

    /** Adds an element that has a single value. */
    public Draft add(String element, String field, String value) {
        return add(element(element).set(field, value));
    }

    public Draft add(String element, String field, long value) {
        return add(element(element).set(field, value));
    }

    /** Makes this the carrier of another protocol's message. */
    public Draft carrying(Draft inner) {
        carried = inner;
        return this;
    }

    /** Writes this message, and all that it carries, in a variant such as {@code ansi}. */
    public Draft in(String chosenVariant) {
        variant = chosenVariant;
        return this;
    }

    Draft innermost() {
        Draft inner = carriedAnywhere();
        return inner == null ? this : inner.innermost();
    }

    private @Nullable Draft carriedAnywhere() {
        return carried != null
                ? carried
                : elements.stream()
                        .map(Draft::carriedAnywhere)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    Draft copy() {
        Draft copy = new Draft(protocol, name);
        values.forEach((field, list) -> copy.values.put(field, new ArrayList<>(list)));
        elements.forEach(element -> copy.elements.add(element.copy()));
        copy.ids.addAll(ids);
        copy.carried = carried == null ? null : carried.copy();
        copy.variant = variant;
        return copy;
    }

    @Override
    public String name() {
        Draft message = innermost();
        return message.name.isEmpty() ? message.protocol : message.name;
    }

    @Override
    public byte[] encode(Catalog catalog) {
        return DraftSupply.encode(this, catalog, variant);
    }

    @Override
    public @Nullable Damage plant(Fault fault, Catalog catalog, Random random) {
        return new DraftFaults(this, catalog, random).plant(fault);
    }
}
