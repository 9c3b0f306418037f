package dev.lookback.protocol.binary.decode;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.MessageType;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.binary.layout.ElementFlags;
import dev.lookback.protocol.binary.layout.ElementGrammar;
import dev.lookback.protocol.binary.layout.ElementPath;
import dev.lookback.protocol.binary.layout.ElementSet;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which known elements do not belong where they stand, are there too often, are out of order, or have wrong flags. */
final class SurplusElementChecker {
    /** One place in a grammar: the top of a message or group, or an element that a path leads to. */
    private static final class Place {
        final ElementPath.@Nullable Step step;
        final IdentityHashMap<ElementSet.Kind, Place[]> children = new IdentityHashMap<>(2);
        /** Whether its children are all that it may hold. */
        boolean closed;

        boolean once;
        /** Its number in the order of its list, from 1; 0 if it may stand anywhere. */
        int rank;

        int flags = ElementFlags.ANY;
        /** The number of the last walk over a list in which this place was filled. */
        long lastFilled;

        Place(ElementPath.@Nullable Step step) {
            this.step = step;
        }

        Place child(ElementPath.Step next) {
            for (Place child : children.getOrDefault(next.kinds().get(0), NO_PLACES)) {
                if (requireNonNull(child.step).text().equals(next.text())) {
                    return child;
                }
            }
            Place child = new Place(next);
            for (ElementSet.Kind kind : next.kinds()) {
                Place[] others = children.getOrDefault(kind, NO_PLACES);
                Place[] all = Arrays.copyOf(others, others.length + 1);
                all[others.length] = child;
                children.put(kind, all);
            }
            return child;
        }

        /** Adds the places along a path, and returns the last. */
        Place add(ElementPath path, boolean closesParent) {
            Place parent = this;
            for (ElementPath.Step next : path.steps().subList(0, path.steps().size() - 1)) {
                parent = parent.child(next);
            }
            parent.closed |= closesParent;
            return parent.child(path.last());
        }
    }

    private static final Place[] NO_PLACES = {};

    private final ElementGrammar grammar;
    private final FaultSlots unexpected;
    private final FaultSlots duplicate;
    private final FaultSlots misplaced;
    private final FaultSlots misflagged;
    private final IdentityHashMap<MessageType, Place> byType = new IdentityHashMap<>();
    private final IdentityHashMap<ElementSet.Kind, Place> byGroup = new IdentityHashMap<>();
    private long walks;

    SurplusElementChecker(ElementGrammar grammar, FieldSlots slots) {
        this.grammar = grammar;
        this.unexpected = new FaultSlots(slots, BuiltinField.UNEXPECTED, BuiltinField.UNEXPECTED_TYPE);
        this.duplicate = new FaultSlots(slots, BuiltinField.DUPLICATE, BuiltinField.DUPLICATE_TYPE);
        this.misplaced = new FaultSlots(slots, BuiltinField.MISPLACED, BuiltinField.MISPLACED_TYPE);
        this.misflagged = new FaultSlots(slots, BuiltinField.MISFLAGGED, BuiltinField.MISFLAGGED_TYPE);
    }

    boolean isWanted() {
        return unexpected.isWanted() || duplicate.isWanted() || misplaced.isWanted() || misflagged.isWanted();
    }

    void check(MessageType type, ElementTable table, DecodeCursor into) {
        walk(placeOf(type), ElementTable.TOP, table, into);
        for (int index = 0; index < table.size(); index++) {
            ElementTable.Row row = table.row(index);
            if (row.next > index + 1) {
                walk(placeOf(requireNonNull(row.kind)), index, table, into);
            }
        }
    }

    private void walk(Place place, int parent, ElementTable table, DecodeCursor into) {
        if (!place.closed && place.children.isEmpty()) {
            return;
        }
        long walk = ++walks;
        int lastRank = 0;
        int end = parent == ElementTable.TOP ? table.size() : table.row(parent).next;
        for (int index = parent + 1; index < end; index = table.row(index).next) {
            ElementTable.Row row = table.row(index);
            boolean listed = false;
            for (Place child : place.children.getOrDefault(row.kind, NO_PLACES)) {
                if (requireNonNull(child.step).matches(row.kind, row.instance)) {
                    if (child.once && child.lastFilled == walk) {
                        duplicate.add(table.pathTo(index), row, into);
                    } else if (child.rank > 0) {
                        if (child.rank < lastRank) {
                            misplaced.add(table.pathTo(index), row, into);
                        }
                        lastRank = child.rank;
                    }
                    if (child.flags != ElementFlags.ANY && child.flags != row.flags && misflagged.isWanted()) {
                        misflagged.add(
                                table.pathTo(index),
                                requireNonNull(row.kind),
                                grammar.flags().complaint(row.flags, child.flags),
                                into);
                    }
                    listed = true;
                    child.lastFilled = walk;
                    walk(child, index, table, into);
                }
            }
            if (!listed && place.closed) {
                unexpected.add(table.pathTo(index), row, into);
            }
        }
    }

    private Place placeOf(MessageType type) {
        Place top = byType.get(type);
        if (top == null) {
            List<String> names = type.names();
            top = places(
                    grammar.mandatory().ofMessage(names),
                    grammar.optional().ofMessage(names),
                    grammar.once().ofMessage(names),
                    grammar.order().ofMessage(names));
            top.closed |= names.stream().anyMatch(grammar.optional().ofMessages()::containsKey);
            if (byType.size() > 10_000) {
                byType.clear();
            }
            byType.put(type, top);
        }
        return top;
    }

    private Place placeOf(ElementSet.Kind group) {
        Place top = byGroup.get(group);
        if (top == null) {
            String name = group.name();
            top = places(
                    grammar.mandatory().ofGroup(name),
                    grammar.optional().ofGroup(name),
                    grammar.once().ofGroup(name),
                    grammar.order().ofGroup(name));
            top.closed |= grammar.optional().ofGroups().containsKey(name);
            byGroup.put(group, top);
        }
        return top;
    }

    private Place places(
            List<ElementPath> mandatory, List<ElementPath> optional, List<ElementPath> once, List<ElementPath> order) {
        Place top = new Place(null);
        for (ElementPath path : mandatory) {
            var unused = top.add(path, false);
        }
        for (ElementPath path : optional) {
            var unused = top.add(path, true);
        }
        for (ElementPath path : once) {
            top.add(path, false).once = true;
        }
        for (int i = 0; i < order.size(); i++) {
            Place place = top.add(order.get(i), true);
            place.once = true;
            place.rank = i + 1;
            place.flags = grammar.flags().due(order.get(i));
        }
        return top;
    }
}
