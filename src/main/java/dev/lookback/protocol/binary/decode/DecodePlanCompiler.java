package dev.lookback.protocol.binary.decode;

import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.LayoutFormula;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.MessageStructure;
import dev.lookback.protocol.binary.layout.NumberRanges;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Compiles a layout into plans. A plan stores only the wanted fields, but checks every part, so what is found wrong
 * with a message does not depend on the rules.
 */
final class DecodePlanCompiler {
    private final MessageStructure structure;
    private final ToIntFunction<String> slots;
    private final boolean entersLists;
    private final Map<String, ElementListDecoder> sets = new HashMap<>();

    /**
     * Prepares to compile.
     *
     * @param slots the slot of each field, or {@link FieldSlots#NONE}
     * @param entersLists false for plans that read one element again, and must skip the elements inside it
     */
    DecodePlanCompiler(MessageStructure structure, ToIntFunction<String> slots, boolean entersLists) {
        this.structure = structure;
        this.slots = slots;
        this.entersLists = entersLists;
    }

    DecodePlan compile(List<LayoutPart> parts) {
        return compile(parts, DecodePlan.NOTHING);
    }

    /** Compiles from the last part to the first, since each plan holds the one that follows it. */
    private DecodePlan compile(List<LayoutPart> parts, DecodePlan after) {
        DecodePlan plan = after;
        for (int end = parts.size(); end > 0; ) {
            List<NumberDecoder> run = new ArrayList<>();
            for (int bits = 0; end > 0 && NumberGroupDecoder.fitsInGroup(parts.get(end - 1), bits); ) {
                LayoutPart.Int number = (LayoutPart.Int) parts.get(--end);
                run.add(0, number(number));
                bits += number.bits();
            }
            plan = run.isEmpty() ? compile(parts.get(--end), plan) : DecodePlan.of(new NumberGroupDecoder(run), plan);
        }
        return plan;
    }

    /** Compiles the parts up to the last one that has a wanted field. */
    DecodePlan compileUpToLastWanted(List<LayoutPart> parts) {
        int end = parts.size();
        while (end > 0
                && LayoutPart.flatten(parts.subList(end - 1, end)).stream()
                        .allMatch(part -> slotsOf(part).length == 0)) {
            end--;
        }
        return compile(parts.subList(0, end));
    }

    private DecodePlan compile(LayoutPart part, DecodePlan next) {
        if (part instanceof LayoutPart.Check check) {
            return DecodePlan.either(check.test(), next, DecodePlan.of(cursor -> cursor.fault(check.fault()), next));
        } else if (part instanceof LayoutPart.Choice choice) {
            DecodePlan plan = next;
            for (int i = choice.branches().size() - 1; i >= 0; i--) {
                LayoutPart.Branch branch = choice.branches().get(i);
                plan = DecodePlan.either(branch.test(), compile(branch.parts(), next), plan);
            }
            return plan;
        }
        return DecodePlan.of(decoder(part), next);
    }

    private DecodePlan.PartDecoder decoder(LayoutPart part) {
        if (part instanceof LayoutPart.Int number) {
            return number(number);
        } else if (part instanceof LayoutPart.Data data) {
            return new DataDecoder(data, slotsOf(data));
        } else if (part instanceof LayoutPart.Let let) {
            NumberDecoder.Target target = target(let, let.role());
            return cursor -> {
                LayoutFormula origin = cursor.recorder == null ? null : cursor.recorder.originOf(let.value());
                target.put(cursor, let.value().of(cursor.variables), origin, false);
            };
        } else if (part instanceof LayoutPart.IfMore more) {
            return ControlFlowDecoders.ifMore(compile(more.parts()));
        } else if (part instanceof LayoutPart.Repeat repeat) {
            return ControlFlowDecoders.repeat(repeat.count(), compile(repeat.parts()));
        } else if (part instanceof LayoutPart.Sized sized) {
            return ControlFlowDecoders.sized(sized.length(), number(sized.length()), compile(sized.parts()));
        } else if (part instanceof LayoutPart.Pointer pointer) {
            return ControlFlowDecoders.pointer(pointer.offset(), number(pointer.offset()), compile(pointer.parts()));
        } else if (part instanceof LayoutPart.LsbFirst group) {
            return ControlFlowDecoders.lsbFirst(compile(group.parts()));
        } else if (part instanceof LayoutPart.Peek peek) {
            return ControlFlowDecoders.peek(compile(peek.parts()));
        } else if (part instanceof LayoutPart.Elements elements) {
            return entersLists ? elements(structure.set(elements.set())) : cursor -> cursor.at = cursor.end;
        } else if (part instanceof LayoutPart.Carries carries) {
            return ControlFlowDecoders.carries(carries);
        } else if (part instanceof LayoutPart.Encloses encloses) {
            return entersLists ? ControlFlowDecoders.encloses(encloses) : DecodeCursor::align;
        } else if (part instanceof LayoutPart.Segment segment) {
            return ControlFlowDecoders.segment(segment);
        } else if (part instanceof LayoutPart.Ciphered ciphered) {
            return ControlFlowDecoders.ciphered(ciphered, target(ciphered, LayoutPart.Role.NONE));
        } else if (part instanceof LayoutPart.ScatteredDigits digits) {
            return new ScatteredDigitsDecoder(digits, slotsOf(digits));
        } else if (part instanceof LayoutPart.Required required) {
            return new NamedPartDecoders(this, slots).required(required);
        } else if (part instanceof LayoutPart.Options options) {
            return new NamedPartDecoders(this, slots).options(options);
        }
        return switch ((LayoutPart.Mark) part) {
            case ALIGN -> DecodeCursor::align;
            case END -> DecodeCursor::expectEnd;
            case IGNORE -> cursor -> cursor.state = DecodeCursor.State.IGNORED;
        };
    }

    private NumberDecoder number(LayoutPart.Int number) {
        return new NumberDecoder(number, target(number, number.role()));
    }

    private NumberDecoder.Target target(LayoutPart part, LayoutPart.Role role) {
        return new NumberDecoder.Target(slotsOf(part), structure.variables().find(part.names()), role);
    }

    private int[] slotsOf(LayoutPart part) {
        return part.names().stream()
                .filter(name -> name.contains("."))
                .mapToInt(slots)
                .filter(slot -> slot != FieldSlots.NONE)
                .toArray();
    }

    private ElementListDecoder elements(ElementSet set) {
        ElementListDecoder plan = sets.get(set.name());
        if (plan == null) {
            plan = new ElementListDecoder(set);
            sets.put(set.name(), plan);
            plan.link(this);
        }
        return plan;
    }

    /** The sizes in bytes at which an element can be skipped, as it has no wanted field and cannot be invalid. */
    NumberRanges.Range skippableSizes(ElementSet.Kind kind) {
        long bits = 0;
        for (int i = 0; i < kind.parts().size(); i++) {
            LayoutPart part = kind.parts().get(i);
            boolean last = i + 1 == kind.parts().size();
            if (last && part == LayoutPart.Mark.END) {
                return new NumberRanges.Range((bits + 7) / 8, (bits + 7) / 8);
            } else if (NumberGroupDecoder.fitsInGroup(part, 0)
                    && !number((LayoutPart.Int) part).isUsed()) {
                bits += ((LayoutPart.Int) part).bits();
            } else if (!(last
                    && part instanceof LayoutPart.Data data
                    && slotsOf(data).length == 0
                    && data.takesAnyRest())) {
                return new NumberRanges.Range(1, 0);
            }
        }
        return new NumberRanges.Range((bits + 7) / 8, Long.MAX_VALUE);
    }
}
