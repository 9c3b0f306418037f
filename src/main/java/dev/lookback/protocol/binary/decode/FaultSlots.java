package dev.lookback.protocol.binary.decode;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.binary.layout.ElementSet;

/** The slots of the fields that tell one kind of fault in elements: their paths, their types, and why. */
record FaultSlots(int ofName, int ofType, int ofWhy) {
    static final FaultSlots NONE = new FaultSlots(FieldSlots.NONE, FieldSlots.NONE, FieldSlots.NONE);

    FaultSlots(FieldSlots slots, BuiltinField name, BuiltinField type) {
        this(slots.find(name), slots.find(type), name.why() == null ? FieldSlots.NONE : slots.find(name.why()));
    }

    boolean isWanted() {
        return ofName != FieldSlots.NONE || ofType != FieldSlots.NONE || ofWhy != FieldSlots.NONE;
    }

    void add(String name, ElementSet.Kind kind, String why, DecodeCursor into) {
        into.add(ofName, name);
        into.add(ofType, kind.type());
        into.add(ofWhy, why);
    }

    void add(String name, ElementTable.Row row, DecodeCursor into) {
        add(name, requireNonNull(row.kind), row.empty ? "it is empty" : row.fault, into);
    }
}
