package dev.lookback.event.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The fields that a run needs, each with a number, its <em>slot</em>. Decoders extract no other fields.
 *
 * <p>Only the reading thread adds fields. Other threads may {@link #find} any, and {@link #want} those that are there.
 */
public final class FieldSlots {
    /** The slot of a field that nobody wants. Adding a value to it does nothing. */
    public static final int NONE = -1;

    private final Map<String, Integer> byName = new ConcurrentHashMap<>();
    private final Set<String> protocols = new HashSet<>();
    private final List<Field> fields = new ArrayList<>();
    private final Set<String> protocolsFound = new HashSet<>();
    private Consumer<Collection<String>> onNewProtocols = found -> {};
    private boolean deliveryErrors;
    private boolean promptMessages;

    /** The field's slot, which this call creates if need be. */
    public synchronized int want(Field field) {
        Integer known = byName.putIfAbsent(field.name(), fields.size());
        if (known != null) {
            return known;
        }
        fields.add(field);
        return fields.size() - 1;
    }

    /** The field's slot, or {@link #NONE}. */
    public int find(String name) {
        return byName.getOrDefault(name, NONE);
    }

    public int find(BuiltinField builtin) {
        return find(builtin.field().name());
    }

    /** Asks for the messages of a protocol even where they only carry those of another. */
    public void wantProtocol(String protocol) {
        protocols.add(protocol);
    }

    /** New slots that ask for the same messages, and for no field yet. */
    public FieldSlots withProtocolsOnly() {
        FieldSlots other = new FieldSlots();
        other.protocols.addAll(protocols);
        return other;
    }

    public boolean wantsProtocol(String protocol) {
        return protocols.contains(protocol);
    }

    /** Asks for the errors that the network sends back about messages that it cannot deliver. */
    public void wantDeliveryErrors() {
        deliveryErrors = true;
    }

    public boolean wantsDeliveryErrors() {
        return deliveryErrors;
    }

    /** Asks that messages do not wait for a flow's last packet to be known as such, as a live trace needs. */
    public void wantPromptMessages() {
        promptMessages = true;
    }

    public boolean wantsPromptMessages() {
        return promptMessages;
    }

    public Field field(int slot) {
        return fields.get(slot);
    }

    public int size() {
        return fields.size();
    }

    /** Adds a listener that may ask for more fields just before the first message of some protocols is decoded. */
    public void onNewProtocols(Consumer<Collection<String>> listener) {
        onNewProtocols = onNewProtocols.andThen(listener);
    }

    /** Says that messages of these protocols are about to be decoded. */
    public void found(Collection<String> names) {
        if (protocolsFound.addAll(names)) {
            onNewProtocols.accept(names);
        }
    }

    public Set<String> protocolsFound() {
        return Collections.unmodifiableSet(protocolsFound);
    }
}
