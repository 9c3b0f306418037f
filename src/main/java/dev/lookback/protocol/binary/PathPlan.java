package dev.lookback.protocol.binary;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Slots;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Gives one path field its values, by reading again the elements at its paths. */
final class PathPlan {
    private final PathField field;
    private final int slot;
    private final IdentityHashMap<ElementSet.Kind, Plan> storing = new IdentityHashMap<>();
    private final IdentityHashMap<ElementSet.Kind, Plan> trying = new IdentityHashMap<>();

    PathPlan(PathField field, int slot, Structure structure) {
        this.field = field;
        this.slot = slot;
        PlanCompiler stores =
                new PlanCompiler(structure, name -> name.equals(field.of()) ? slot : Slots.NONE, false, Set.of());
        PlanCompiler tries = new PlanCompiler(structure, name -> Slots.NONE, false, Set.of());
        for (ElementPath path : field.paths()) {
            for (ElementSet.Kind kind : path.last().kinds()) {
                List<Part> own = kind.parts().stream()
                        .filter(part -> !(part instanceof Part.Elements))
                        .toList();
                storing.put(
                        kind,
                        field.of().isEmpty() ? cursor -> cursor.into.add(slot, kind.type()) : stores.compile(own));
                trying.put(kind, tries.compile(own));
            }
        }
    }

    void run(Cursor cursor) {
        for (int i = 0; i < field.paths().size(); i++) {
            descend(cursor, field.paths().get(i).steps(), 0, ElementTable.TOP);
        }
    }

    private void descend(Cursor cursor, List<ElementPath.Step> steps, int depth, int parent) {
        ElementTable table = cursor.elements;
        for (int index = parent + 1;
                (index = table.find(parent, index, steps.get(depth))) >= 0;
                index = table.row(index).next) {
            if (!field.field().many() && cursor.into.has(slot)) {
                return;
            }
            if (depth + 1 < steps.size()) {
                descend(cursor, steps, depth + 1, index);
            } else if (field.where() == null
                    || (read(cursor, index, trying) && field.where().of(cursor.variables) != 0)) {
                var unused = read(cursor, index, storing);
            }
        }
    }

    private static boolean read(Cursor cursor, int index, IdentityHashMap<ElementSet.Kind, Plan> plans) {
        ElementTable.Row row = cursor.elements.row(index);
        cursor.state = Cursor.State.GOING;
        cursor.element = index;
        cursor.at = row.from;
        cursor.end = row.to;
        requireNonNull(plans.get(row.kind)).run(cursor);
        return cursor.state == Cursor.State.GOING;
    }
}
