package dev.lookback.protocol.binary.decode;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.binary.layout.ElementPath;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.MessageStructure;
import java.util.IdentityHashMap;

/** Tests the condition under which an element is required, by reading again the element that the condition is about. */
final class ConditionTester {
    private final DecodeCursor cursor;
    private final DecodePlanCompiler compiler;
    private final IdentityHashMap<ElementSet.Kind, DecodePlan> plans = new IdentityHashMap<>();

    ConditionTester(MessageStructure structure, DecodeCursor cursor) {
        this.cursor = cursor;
        this.compiler = new DecodePlanCompiler(structure, name -> FieldSlots.NONE, false);
    }

    /** Whether a path is required inside {@code parent}, the element that would hold its last step. */
    boolean applies(ElementPath path, int parent) {
        return path.condition() == null || holds(path.condition(), 0, parent);
    }

    private boolean holds(ElementPath.Condition condition, int depth, int parent) {
        ElementTable table = cursor.elements;
        ElementPath.Step step = condition.steps().get(depth);
        boolean last = depth + 1 == condition.steps().size();
        for (int index = table.first(parent, step); index >= 0; index = table.next(index, step)) {
            if (last ? passes(condition, index) : holds(condition, depth + 1, index)) {
                return true;
            }
        }
        return false;
    }

    private boolean passes(ElementPath.Condition condition, int index) {
        ElementTable.Row row = cursor.elements.row(index);
        if (row.invalid) {
            return false;
        }
        cursor.peeking = true;
        cursor.state = DecodeCursor.State.READING;
        cursor.element = index;
        cursor.at = row.from;
        cursor.end = row.to;
        plans.computeIfAbsent(requireNonNull(row.kind), kind -> compiler.compile(kind.parts()))
                .run(cursor);
        cursor.peeking = false;
        return cursor.state == DecodeCursor.State.READING && cursor.test(condition.where());
    }
}
