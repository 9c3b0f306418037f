package dev.lookback.protocol.binary.decode;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.MessageType;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.binary.layout.ElementPath;
import dev.lookback.protocol.binary.layout.ElementSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells which of a message's mandatory elements are missing or incorrect, and which elements of any kind are invalid.
 * Of an element that is repeated only the first counts, as a receiver ignores the others (TS 29.274 §7.7.10).
 */
final class MandatoryElementChecker {
    private record FaultSlots(int ofName, int ofType, int ofWhy) {
        FaultSlots(FieldSlots slots, BuiltinField name, BuiltinField type) {
            this(slots.find(name), slots.find(type), name.why() == null ? FieldSlots.NONE : slots.find(name.why()));
        }

        boolean isWanted() {
            return ofName != FieldSlots.NONE || ofType != FieldSlots.NONE || ofWhy != FieldSlots.NONE;
        }

        void add(String name, ElementSet.Kind kind, FieldValuesBuilder into) {
            into.add(ofName, name);
            into.add(ofType, kind.type());
        }

        void add(String name, ElementTable.Row row, FieldValuesBuilder into) {
            add(name, requireNonNull(row.kind), into);
            into.add(ofWhy, row.fault);
        }
    }

    private final Map<String, List<ElementPath>> mandatory;
    private final FaultSlots missing;
    private final FaultSlots incorrect;
    private final FaultSlots invalid;
    private final IdentityHashMap<MessageType, ElementPath[]> byType = new IdentityHashMap<>();

    MandatoryElementChecker(Map<String, List<ElementPath>> mandatory, FieldSlots slots) {
        this.mandatory = mandatory;
        this.missing = new FaultSlots(slots, BuiltinField.MISSING, BuiltinField.MISSING_TYPE);
        this.incorrect = new FaultSlots(slots, BuiltinField.INCORRECT, BuiltinField.INCORRECT_TYPE);
        this.invalid = new FaultSlots(slots, BuiltinField.INVALID, BuiltinField.INVALID_TYPE);
    }

    boolean isWanted() {
        return missing.isWanted() || incorrect.isWanted() || invalid.isWanted();
    }

    void check(MessageType type, ElementTable table, boolean whole, FieldValuesBuilder into) {
        for (ElementPath path : pathsOf(type)) {
            check(path, 0, ElementTable.TOP, table, whole, into);
        }
        for (int index = 0; table.anyInvalid() && index < table.size(); index++) {
            ElementTable.Row row = table.row(index);
            if (row.invalid) {
                invalid.add(pathTo(index, table), row, into);
            }
        }
    }

    /** A message has the lists of its name and of each of its classes. */
    private ElementPath[] pathsOf(MessageType type) {
        ElementPath[] paths = byType.get(type);
        if (paths == null) {
            Map<String, ElementPath> all = new LinkedHashMap<>();
            for (String name : type.names()) {
                for (ElementPath path : mandatory.getOrDefault(name, List.of())) {
                    all.put(path.text(), path);
                }
            }
            paths = all.values().toArray(new ElementPath[0]);
            if (byType.size() > 10_000) {
                byType.clear();
            }
            byType.put(type, paths);
        }
        return paths;
    }

    private void check(
            ElementPath path, int depth, int parent, ElementTable table, boolean whole, FieldValuesBuilder into) {
        ElementPath.Step step = path.steps().get(depth);
        int index = table.first(parent, step);
        if (depth + 1 < path.steps().size()) {
            for (; index >= 0; index = table.next(index, step)) {
                check(path, depth + 1, index, table, whole, into);
            }
        } else if (index < 0 && whole && !table.isUnfinished(parent)) {
            missing.add(path.text(), step.kinds().get(0), into);
        } else if (index >= 0 && table.row(index).invalid) {
            incorrect.add(path.text(), table.row(index), into);
        }
    }

    private static String pathTo(int index, ElementTable table) {
        ElementTable.Row row = table.row(index);
        String step = requireNonNull(row.kind).name() + (row.instance == 0 ? "" : ":" + row.instance);
        return row.parent == ElementTable.TOP ? step : pathTo(row.parent, table) + "/" + step;
    }
}
