package dev.lookback.event.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The fields that one run wants, each with its place in every message. Nothing else is extracted.
 *
 * <p>Once the rules are compiled, only the reading thread adds fields, and others only ask {@link #want} for old ones.
 */
public final class FieldSlots {
    /** The slot of a field that nobody wants. Adding a value to it does nothing. */
    public static final int NONE = -1;

    private final Map<String, Integer> byName = new HashMap<>();
    private final Set<String> protocols = new HashSet<>();
    private final List<Field> fields = new ArrayList<>();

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

    public boolean wantsProtocol(String protocol) {
        return protocols.contains(protocol);
    }

    public Field field(int slot) {
        return fields.get(slot);
    }

    public int size() {
        return fields.size();
    }
}
