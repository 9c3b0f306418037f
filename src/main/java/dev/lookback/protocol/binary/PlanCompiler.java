package dev.lookback.protocol.binary;

import dev.lookback.event.Slots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Compiles parts into plans that store the wanted fields, and pass over the elements that hold none. */
final class PlanCompiler {
    private final Structure structure;
    private final ToIntFunction<String> slots;
    private final boolean checking;
    private final Set<String> sought;
    private final Map<String, ElementsPlan> sets = new HashMap<>();
    private final Map<String, Boolean> setsOfUse = new HashMap<>();

    /**
     * Prepares to compile.
     *
     * @param slots the slot of each field, or {@link Slots#NONE}
     * @param checking whether every part is to be read, to find what is wrong with it
     * @param sought the names of the elements that paths lead through
     */
    PlanCompiler(Structure structure, ToIntFunction<String> slots, boolean checking, Set<String> sought) {
        this.structure = structure;
        this.slots = slots;
        this.checking = checking;
        this.sought = sought;
    }

    Plan compile(List<Part> parts) {
        return compile(parts, Plan.NOTHING);
    }

    /** Compiles from the last part to the first, since each plan holds the one that follows it. */
    private Plan compile(List<Part> parts, Plan after) {
        Plan plan = after;
        for (int end = parts.size(); end > 0; ) {
            List<NumberPlan> run = new ArrayList<>();
            for (int bits = 0; end > 0 && NumberRun.takes(parts.get(end - 1), bits); ) {
                Part.Int number = (Part.Int) parts.get(--end);
                run.add(0, number(number));
                bits += number.bits();
            }
            plan = run.isEmpty() ? compile(parts.get(--end), plan) : Plan.of(new NumberRun(run), plan);
        }
        return plan;
    }

    /** Leaves out the parts after the last that gives anything. */
    Plan compileAsFarAsOfUse(List<Part> parts) {
        int end = parts.size();
        while (end > 0 && !isOfUse(parts.subList(end - 1, end))) {
            end--;
        }
        return compile(parts.subList(0, end));
    }

    private boolean isOfUse(List<Part> parts) {
        for (Part part : Part.flatten(parts)) {
            if (isOfUse(part)) {
                return true;
            }
        }
        return false;
    }

    private Plan compile(Part part, Plan next) {
        if (part instanceof Part.Check check) {
            return Plan.either(check.test(), next, Plan.of(cursor -> cursor.fault(check.fault()), next));
        } else if (part instanceof Part.Choice choice) {
            Plan plan = next;
            for (int i = choice.branches().size() - 1; i >= 0; i--) {
                Part.Branch branch = choice.branches().get(i);
                plan = Plan.either(branch.test(), compile(branch.parts(), next), plan);
            }
            return plan;
        }
        return Plan.of(move(part), next);
    }

    private Plan.Move move(Part part) {
        if (part instanceof Part.Int number) {
            return number(number);
        } else if (part instanceof Part.Data data) {
            return new DataPlan(data, slotsOf(data), checking);
        } else if (part instanceof Part.Let let) {
            NumberPlan.Target target = target(let, let.role());
            return cursor -> target.put(cursor, let.value().of(cursor.variables), false);
        } else if (part instanceof Part.IfMore more) {
            return Steering.ifMore(compile(more.parts()));
        } else if (part instanceof Part.Repeat repeat) {
            return Steering.repeat(repeat.count(), compile(repeat.parts()));
        } else if (part instanceof Part.Sized sized) {
            return Steering.sized(sized.length(), number(sized.length()), compile(sized.parts()));
        } else if (part instanceof Part.Pointer pointer) {
            return Steering.pointer(pointer.offset(), number(pointer.offset()), compile(pointer.parts()));
        } else if (part instanceof Part.LsbFirst group) {
            return Steering.lsbFirst(compile(group.parts()));
        } else if (part instanceof Part.Peek peek) {
            return Steering.peek(compile(peek.parts()));
        } else if (part instanceof Part.Elements elements) {
            return isOfUse(elements) ? elements(structure.set(elements.set())) : cursor -> cursor.at = cursor.end;
        } else if (part instanceof Part.Carries carries) {
            return Steering.carries(carries);
        }
        return switch ((Part.Mark) part) {
            case ALIGN -> Cursor::align;
            case END -> Cursor::expectEnd;
            case IGNORE -> cursor -> cursor.state = Cursor.State.IGNORED;
        };
    }

    private NumberPlan number(Part.Int number) {
        return new NumberPlan(number, target(number, number.role()));
    }

    private NumberPlan.Target target(Part part, Part.Role role) {
        return new NumberPlan.Target(slotsOf(part), structure.variables().find(part.names()), role);
    }

    private int[] slotsOf(Part part) {
        return part.names().stream()
                .filter(name -> name.contains("."))
                .mapToInt(slots)
                .filter(slot -> slot != Slots.NONE)
                .toArray();
    }

    private ElementsPlan elements(ElementSet set) {
        ElementsPlan plan = sets.get(set.name());
        if (plan == null) {
            plan = new ElementsPlan(set);
            sets.put(set.name(), plan);
            plan.link(
                    this::compile,
                    this::idleSizes,
                    kind -> isOfUse(kind.parts()) ? compile(kind.parts()) : Plan.NOTHING);
        }
        return plan;
    }

    /** The sizes in bytes at which reading a value is sure to give nothing and to find nothing wrong; perhaps none. */
    private Ranges.Range idleSizes(ElementSet.Kind kind) {
        long bits = 0;
        for (int i = 0; i < kind.parts().size(); i++) {
            Part part = kind.parts().get(i);
            boolean last = i + 1 == kind.parts().size();
            if (last && part == Part.Mark.END) {
                return new Ranges.Range((bits + 7) / 8, (bits + 7) / 8);
            } else if (NumberRun.takes(part, 0) && !number((Part.Int) part).isOfUse()) {
                bits += ((Part.Int) part).bits();
            } else if (!(last && part instanceof Part.Data data && slotsOf(data).length == 0 && data.takesAnyRest())) {
                return new Ranges.Range(1, 0);
            }
        }
        return new Ranges.Range((bits + 7) / 8, Long.MAX_VALUE);
    }

    /** Whether reading a part gives anything that is wanted. Variables count only within their own element. */
    private boolean isOfUse(Part part) {
        if (checking || !(part instanceof Part.Elements elements)) {
            return checking || givesSomething(part);
        }
        return setsOfUse.computeIfAbsent(
                elements.set(),
                name -> structure.reachable(List.of(part)).stream()
                        .anyMatch(inner -> givesSomething(inner)
                                || (inner instanceof Part.Elements list
                                        && structure.set(list.set()).kinds().stream()
                                                .anyMatch(kind -> sought.contains(kind.name())))));
    }

    private boolean givesSomething(Part part) {
        return part instanceof Part.Carries
                || slotsOf(part).length > 0
                || Structure.hasRole(List.of(part), Part.Role.SOURCE);
    }
}
