package dev.lookback.protocol.binary.decode;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.binary.layout.ElementPath;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.LayoutFormula;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.MessageStructure;
import dev.lookback.protocol.binary.layout.PathField;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives one path field its values, by reading again the elements at its paths. */
final class PathFieldDecoder {
    private final ElementPath.Step[][] paths;
    private final @Nullable LayoutFormula where;
    private final boolean many;
    private final int slot;

    /** The bits of the kinds of element that its paths start with. */
    private final long firstKinds;

    /** Empty if the value is the element's type. */
    private final IdentityHashMap<ElementSet.Kind, DecodePlan> storing = new IdentityHashMap<>(4);

    private final IdentityHashMap<ElementSet.Kind, DecodePlan> trying = new IdentityHashMap<>(4);

    PathFieldDecoder(PathField field, int slot, MessageStructure structure) {
        this.paths = new ElementPath.Step[field.paths().size()][];
        this.where = field.where();
        this.many = field.field().many();
        this.slot = slot;
        DecodePlanCompiler stores =
                new DecodePlanCompiler(structure, name -> name.equals(field.of()) ? slot : FieldSlots.NONE, false);
        DecodePlanCompiler tries = new DecodePlanCompiler(structure, name -> FieldSlots.NONE, false);
        long first = 0;
        for (int i = 0; i < paths.length; i++) {
            paths[i] = field.paths().get(i).steps().toArray(new ElementPath.Step[0]);
            first |= paths[i][0].bits();
            for (ElementSet.Kind kind : field.paths().get(i).last().kinds()) {
                List<LayoutPart> own = kind.parts().stream()
                        .filter(part -> !(part instanceof LayoutPart.Elements))
                        .toList();
                if (!field.of().isEmpty()) {
                    storing.put(kind, stores.compileUpToLastWanted(own));
                }
                if (where != null) {
                    trying.put(kind, tries.compile(own));
                }
            }
        }
        this.firstKinds = first;
    }

    void run(DecodeCursor cursor) {
        if (cursor.elements.mayHave(firstKinds)) {
            for (ElementPath.Step[] path : paths) {
                descend(cursor, path, 0, ElementTable.TOP);
            }
        }
    }

    private void descend(DecodeCursor cursor, ElementPath.Step[] steps, int depth, int parent) {
        ElementTable table = cursor.elements;
        for (int index = table.first(parent, steps[depth]); index >= 0; index = table.next(index, steps[depth])) {
            if (!many && cursor.into.has(slot)) {
                return;
            }
            if (depth + 1 < steps.length) {
                descend(cursor, steps, depth + 1, index);
            } else if (where == null || (read(cursor, index, trying) && cursor.test(where))) {
                store(cursor, index);
            }
        }
    }

    private void store(DecodeCursor cursor, int index) {
        if (storing.isEmpty()) {
            cursor.add(slot, requireNonNull(cursor.elements.row(index).kind).type());
        } else {
            var unused = read(cursor, index, storing);
        }
    }

    private static boolean read(DecodeCursor cursor, int index, IdentityHashMap<ElementSet.Kind, DecodePlan> plans) {
        ElementTable.Row row = cursor.elements.row(index);
        cursor.state = DecodeCursor.State.READING;
        cursor.element = index;
        cursor.at = row.from;
        cursor.end = row.to;
        requireNonNull(plans.get(row.kind)).run(cursor);
        return cursor.state == DecodeCursor.State.READING;
    }
}
