package dev.lookback.generate;

import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.binary.layout.ElementSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The values and elements of a binary message, or of one element, which its protocol's definition turns into bytes.
 * Lengths, counts and types come from the definition; a value that is not set takes the definition's default.
 */
public final class BinaryDraft implements GeneratedMessage {
    final String protocol;
    /** The message's name, or the element's, with {@code :instance} if it has one. */
    final String name;

    final Map<String, List<String>> values = new LinkedHashMap<>();
    final List<BinaryDraft> elements = new ArrayList<>();
    final List<String> ids = new ArrayList<>();

    @Nullable
    BinaryDraft carried;

    /** The definition's kind and instance for this element. They are set when the draft is encoded. */
    ElementSet.@Nullable Kind kind;

    int instance;

    String variant = "";
    int lengthError;
    /** Whether to drop the last byte. This is the bad-length fault of a message that has no length field. */
    boolean shortened;

    private BinaryDraft(String protocol, String name) {
        this.protocol = protocol;
        this.name = name;
    }

    /** A message with the values that its name stands for. The name is empty for a protocol that names none. */
    public static BinaryDraft message(String protocol, String name) {
        return new BinaryDraft(protocol, name);
    }

    /** An element, named as in a path: {@code F-TEID} or {@code F-TEID:1}. */
    public static BinaryDraft element(String name) {
        return new BinaryDraft("", name);
    }

    /** Adds a value to a field or variable. If the layout needs more values than were given, the last is reused. */
    public BinaryDraft set(String field, String value) {
        values.computeIfAbsent(field, f -> new ArrayList<>()).add(value);
        return this;
    }

    public BinaryDraft set(String field, long value) {
        return set(field, Long.toString(value));
    }

    /** Like {@link #set}, for an id that links this message to others. A wrong-id fault may change it. */
    public BinaryDraft id(String field, String value) {
        ids.add(field);
        return set(field, value);
    }

    public BinaryDraft id(String field, long value) {
        return id(field, Long.toString(value));
    }

    public BinaryDraft add(BinaryDraft... more) {
        elements.addAll(List.of(more));
        return this;
    }

    /** Adds an element that has a single value. */
    public BinaryDraft add(String element, String field, String value) {
        return add(element(element).set(field, value));
    }

    public BinaryDraft add(String element, String field, long value) {
        return add(element(element).set(field, value));
    }

    /** Makes this carry or enclose another message. Faults of form are planted in the innermost. */
    public BinaryDraft carrying(BinaryDraft inner) {
        carried = inner;
        return this;
    }

    /** Writes this message, and all that it carries, in a variant such as {@code ansi}. */
    public BinaryDraft in(String chosenVariant) {
        variant = chosenVariant;
        return this;
    }

    BinaryDraft innermost() {
        BinaryDraft inner = carriedAnywhere();
        return inner == null ? this : inner.innermost();
    }

    private @Nullable BinaryDraft carriedAnywhere() {
        BinaryDraft found = carried;
        for (int i = 0; found == null && i < elements.size(); i++) {
            found = elements.get(i).carriedAnywhere();
        }
        return found;
    }

    BinaryDraft copy() {
        BinaryDraft copy = new BinaryDraft(protocol, name);
        values.forEach((field, list) -> copy.values.put(field, new ArrayList<>(list)));
        elements.forEach(element -> copy.elements.add(element.copy()));
        copy.ids.addAll(ids);
        copy.carried = carried == null ? null : carried.copy();
        copy.variant = variant;
        return copy;
    }

    @Override
    public String name() {
        BinaryDraft message = innermost();
        return message.name.isEmpty() ? message.protocol : message.name;
    }

    @Override
    public byte[] encode(ProtocolCatalog catalog) {
        return DraftValueSource.encode(this, catalog, variant);
    }

    @Override
    public @Nullable Damage plant(FaultKind fault, ProtocolCatalog catalog, Random random) {
        return new BinaryFaultPlanter(this, catalog, random).plant(fault);
    }
}
