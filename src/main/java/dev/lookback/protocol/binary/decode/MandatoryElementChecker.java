package dev.lookback.protocol.binary.decode;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.MessageType;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.binary.layout.ElementGrammar;
import dev.lookback.protocol.binary.layout.ElementPath;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.MessageStructure;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Tells which of a message's mandatory elements are missing or incorrect, and which elements of any kind are invalid.
 * Of an element that is repeated only the first counts, as a receiver ignores the others (TS 29.274 §7.7.10).
 */
final class MandatoryElementChecker {
    private static final ElementPath[] NO_PATHS = {};

    private final ElementGrammar.Lists mandatory;
    private final ConditionTester conditions;
    private final FaultSlots missing;
    private final FaultSlots incorrect;
    private final FaultSlots invalid;
    private final IdentityHashMap<MessageType, ElementPath[]> byType = new IdentityHashMap<>();
    private final IdentityHashMap<ElementSet.Kind, ElementPath[]> byGroup = new IdentityHashMap<>();
    /** The kind bits of the groups that have a list. */
    private long groupBits;

    static MandatoryElementChecker ofMandatory(
            ElementGrammar grammar, MessageStructure structure, ConditionTester conditions, FieldSlots slots) {
        return new MandatoryElementChecker(
                grammar.mandatory(),
                structure,
                conditions,
                new FaultSlots(slots, BuiltinField.MISSING, BuiltinField.MISSING_TYPE),
                new FaultSlots(slots, BuiltinField.INCORRECT, BuiltinField.INCORRECT_TYPE),
                new FaultSlots(slots, BuiltinField.INVALID, BuiltinField.INVALID_TYPE));
    }

    /** A checker that tells only which conditional elements are needed and absent. */
    static MandatoryElementChecker ofConditional(
            ElementGrammar grammar, MessageStructure structure, ConditionTester conditions, FieldSlots slots) {
        FaultSlots omitted = new FaultSlots(slots, BuiltinField.OMITTED, BuiltinField.OMITTED_TYPE);
        return new MandatoryElementChecker(
                grammar.conditional(), structure, conditions, omitted, FaultSlots.NONE, FaultSlots.NONE);
    }

    private MandatoryElementChecker(
            ElementGrammar.Lists mandatory,
            MessageStructure structure,
            ConditionTester conditions,
            FaultSlots missing,
            FaultSlots incorrect,
            FaultSlots invalid) {
        this.mandatory = mandatory;
        this.conditions = conditions;
        this.missing = missing;
        this.incorrect = incorrect;
        this.invalid = invalid;
        for (ElementSet set : structure.sets().values()) {
            for (ElementSet.Kind kind : set.kinds()) {
                List<ElementPath> paths = mandatory.ofGroup(kind.name());
                if (!paths.isEmpty()) {
                    byGroup.put(kind, paths.toArray(NO_PATHS));
                    groupBits |= kind.bit();
                }
            }
        }
    }

    boolean isWanted() {
        return missing.isWanted() || incorrect.isWanted() || invalid.isWanted();
    }

    void check(MessageType type, ElementTable table, boolean whole, DecodeCursor into) {
        for (ElementPath path : pathsOf(type)) {
            check(ElementTable.TOP, path, 0, ElementTable.TOP, table, whole, into);
        }
        for (int index = 0; table.mayHave(groupBits) && index < table.size(); index++) {
            ElementSet.Kind kind = requireNonNull(table.row(index).kind);
            for (ElementPath path : (kind.bit() & groupBits) == 0 ? NO_PATHS : byGroup.getOrDefault(kind, NO_PATHS)) {
                check(index, path, 0, index, table, whole, into);
            }
        }
        for (int index = 0; table.anyInvalid() && index < table.size(); index++) {
            ElementTable.Row row = table.row(index);
            if (row.invalid) {
                invalid.add(table.pathTo(index), row, into);
            }
        }
    }

    private ElementPath[] pathsOf(MessageType type) {
        ElementPath[] paths = byType.get(type);
        if (paths == null) {
            paths = mandatory.ofMessage(type.names()).toArray(NO_PATHS);
            if (byType.size() > 10_000) {
                byType.clear();
            }
            byType.put(type, paths);
        }
        return paths;
    }

    /** Follows a path that starts in {@code owner}, from its step number {@code depth} in {@code parent}. */
    private void check(
            int owner, ElementPath path, int depth, int parent, ElementTable table, boolean whole, DecodeCursor into) {
        ElementPath.Step step = path.steps().get(depth);
        int index = table.first(parent, step);
        if (depth + 1 < path.steps().size()) {
            for (; index >= 0; index = table.next(index, step)) {
                check(owner, path, depth + 1, index, table, whole, into);
            }
        } else if (index < 0 && whole && !table.isUnfinished(parent) && conditions.applies(path, parent)) {
            String because = path.condition() == null ? "" : path.condition().because();
            missing.add(nameOf(owner, path, table), step.kinds().get(0), because, into);
        } else if (index >= 0
                && (table.row(index).invalid || table.row(index).empty)
                && conditions.applies(path, parent)) {
            incorrect.add(nameOf(owner, path, table), table.row(index), into);
        }
    }

    private static String nameOf(int owner, ElementPath path, ElementTable table) {
        return owner == ElementTable.TOP ? path.text() : table.pathTo(owner) + "/" + path.text();
    }
}
